import type { selfCheckWording } from "../../messages/pane/self-check";
import type { WorkbookError } from "../workbook";

type Wording = (typeof selfCheckWording)["ja"];
export type CaseId = keyof Wording["cases"];
export type ProbeId = keyof Wording["probes"];

/** Both as `shown` spells them. */
export interface Mismatch {
  readonly expected: string;
  readonly actual: string;
}

export interface Finding {
  readonly id: CaseId | ProbeId;
  /** "skipped": this host has no such feature. */
  readonly verdict: "passed" | "failed" | "skipped";
  readonly mismatch?: Mismatch;
  /** The host refused a request, where it should not have. */
  readonly error?: WorkbookError;
}

/** A value as it is compared and reported. Text is quoted, so that it never passes for a number or an error. */
export function shown(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(shown).join(", ")}]`;
  const { code } = Object(value) as { code?: string };
  return code ?? JSON.stringify(value ?? null);
}
