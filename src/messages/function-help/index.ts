import { AUDIT_HELP } from "./audit";
import { BILLING_HELP } from "./billing";
import { CONTRACT_HELP } from "./contract";
import { FILING_HELP } from "./filing";
import { PAYMENT_HELP } from "./payment";
import { TARIFF_HELP } from "./tariffs";
import type { FunctionHelp } from "./types";
import { WHAT_IF_HELP } from "./what-if";

/** Every function's help under its id, in the reference's order. */
export const FUNCTION_HELP: Readonly<Record<string, FunctionHelp>> = {
  ...BILLING_HELP,
  ...PAYMENT_HELP,
  ...CONTRACT_HELP,
  ...TARIFF_HELP,
  ...WHAT_IF_HELP,
  ...FILING_HELP,
  ...AUDIT_HELP,
};
