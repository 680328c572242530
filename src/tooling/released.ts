import * as api from "..";
import { CHECK_ITEMS, NOTICE_ITEMS, SCHEDULE_ITEMS } from "../analysis/filing/calls";
import { DRAFT_ITEMS } from "../analysis/what-if/draft";
import { CAP_ITEMS } from "../analysis/what-if/prices";
import { REVENUE_ITEMS } from "../analysis/what-if/revenue";
import { AIMS, LEVERS } from "../analysis/what-if/solve-rates";
import { DWELLINGS } from "../cells/calls/eligibility";
import { LAMP_ITEMS } from "../cells/calls/lamp";
import { SETTLEMENT_ITEMS } from "../cells/calls/settlement";
import { NOTE_ITEMS } from "../cells/calls/tariff-note";
import { PERIOD_KINDS } from "../cells/running/customer";
import { ITEMS } from "../cells/running/items";
import { OPTIONS } from "../cells/running/options";
import { versionId } from "../engine/versions";
import type { FunctionMetadata, ParameterMetadata } from "../functions/reference/metadata";
import { BUNDLED, fullName } from "../tariffs/catalogue";

const VOCABULARIES = {
  option: OPTIONS,
  "item of GASBILL": ITEMS,
  "item of GASCHECK": CHECK_ITEMS,
  "item of GASNOTICE": NOTICE_ITEMS,
  "item of GASSCHEDULE": SCHEDULE_ITEMS,
  "item of GASLAMPUSAGE": LAMP_ITEMS,
  "item of GASSETTLEMENT": SETTLEMENT_ITEMS,
  "item of GASTARIFFNOTE": NOTE_ITEMS,
  "item of GASCAPPRICE": CAP_ITEMS,
  "item of GASREVENUE": REVENUE_ITEMS,
  "item of a draft": DRAFT_ITEMS,
  "value of aim": AIMS,
  "value of lever": LEVERS,
  "value of dwelling": DWELLINGS,
  "value of periodKind": PERIOD_KINDS,
};

function parameterText({ name, optional, repeating }: ParameterMetadata): string {
  return repeating ? `...${name}` : optional ? `[${name}]` : name;
}

/** The names that a saved workbook or a program may depend on, one to a line. */
export function releasedNames(functions: readonly FunctionMetadata[]): string[] {
  return [
    ...functions.map(({ id, parameters }) => `function ${id}(${parameters.map(parameterText).join(", ")})`),
    ...Object.entries(VOCABULARIES).flatMap(([kind, { names }]) =>
      Object.values(names).map(({ ja, en }) => `${kind} ${en} ${ja}`),
    ),
    ...BUNDLED.tariffs.map((tariff) => `tariff ${versionId(tariff)} ${fullName(tariff)}`),
    ...Object.keys(api).map((name) => `export ${name}`),
  ];
}
