import type { Citation } from "../../engine/fact";
import { DEFINITION_FAULTS } from "../../messages/definition/faults";
import { marker } from "../../messages/definition/labels";
import type { Text } from "../../messages/terms";
import { CellError, type Cell, type Matrix } from "../cell";
import { LIMITS } from "../limits";
import { isBlank, keyOf, shown } from "../reading/values";
import { FORMAT, LABELS, type Label } from "./fields";

/** A row of a definition whose label is known. */
export interface Line extends Citation {
  /** Counted from 1 at the top of the range. */
  readonly row: number;
  readonly label: Label;
  readonly subject: Cell;
  readonly value: Cell;
}

export interface VersionLines {
  readonly lines: Line[];
  /** The tariff reader's notes on what it did not understand, less their mark. */
  readonly unread: { readonly row: number; readonly note: string }[];
}

/** `doubted` is the label that a faulty row has, or may have been meant to have. */
export type Report = (row: number, fault: Text, doubted?: Label) => void;

const MARKER = /^(?:ガス約款定義|gastariffdefinition)\(?(?:形式|format|v)(\d+)\)?$/;
const NOTE = /^[【※#]/;
const UNREAD = /^※(?:未反映|notread|\d+morepassages)/;
/** A range with more unknown labels is no definition, and the search would only slow its refusal. */
const MOST_SUGGESTIONS = 200;

/** The format that a heading cell declares. */
export function formatOf(cell: Cell | undefined): number | undefined {
  const [, format] = MARKER.exec(keyOf(cell)) ?? [];
  return format === undefined ? undefined : Number(format);
}

/** Words that look like one label and mean another, or none. */
const MISLEADING: readonly (readonly [RegExp, Label | undefined])[] = [
  [/^(調整|適用).*(単位料金|単価)$|下限$/, undefined],
  [/^(設備|機器|リース|警報)/, "extra"],
  [/^(昼間|夜間|最大需要)/, "quantityRate"],
];

function labelMeant(cell: Cell): Label | undefined {
  const known = MISLEADING.find(([pattern]) => pattern.test(keyOf(cell)));
  return known ? known[1] : LABELS.nearest(cell);
}

function citationOf(clause: Cell, note: Cell): Citation {
  const written = !isBlank(clause) && !(clause instanceof CellError);
  return {
    clause: written ? String(clause).trim().slice(0, LIMITS.textLength) : "",
    standing: /^(仮定|assum)/.test(keyOf(note)) ? "assumed" : "stated",
  };
}

/** The lines of each version. A version begins at a heading row, or at a second 約款ID. */
export function versionLines(range: Matrix, report: Report): VersionLines[] {
  if (formatOf(range[0]?.[0]) === undefined) {
    report(1, DEFINITION_FAULTS.notDefinition(marker(FORMAT)));
    return [];
  }
  const versions: VersionLines[] = [];
  let { lines, unread }: VersionLines = { lines: [], unread: [] };
  let unknown = 0;
  for (const [
    index,
    [first = null, subject = null, value = null, clause = null, note = null],
  ] of range.entries()) {
    const [row, format, label] = [index + 1, formatOf(first), LABELS.find(first)];
    if (format !== undefined && (format < 1 || format > FORMAT)) {
      report(row, DEFINITION_FAULTS.newerFormat(format, FORMAT));
      return [];
    }
    if (format !== undefined || (label === "id" && lines.some((line) => line.label === "id")))
      versions.push({ lines: (lines = []), unread: (unread = []) });

    if (label) lines.push({ row, label, subject, value, ...citationOf(clause, note) });
    else if (isBlank(first)) {
      if (!isBlank(subject) || !isBlank(value)) report(row, DEFINITION_FAULTS.noLabel);
    } else if (UNREAD.test(keyOf(first))) {
      unread.push({ row, note: String(first).trim().slice(1).trim() });
    } else if (format === undefined && !NOTE.test(keyOf(first))) {
      const nearest = unknown++ < MOST_SUGGESTIONS ? labelMeant(first) : undefined;
      report(row, DEFINITION_FAULTS.unknownLabel(shown(first), nearest && LABELS.names[nearest]), nearest);
    }
  }
  return versions.filter((version) => version.lines.length > 0);
}
