// A draft as a definition range, each value beside the passage that it came from.
import type { Result } from "../../cells/cell";
import { LABELS } from "../../cells/definition/fields";
import { readDefinitions } from "../../cells/definition/read";
import { headingRow, writeDefinitions } from "../../cells/definition/write";
import type { Tariff } from "../../engine/tariff";
import type { Language } from "../../messages/language";
import { NOTES } from "../../messages/tariff-reader";
import { ASSUMED } from "../../messages/terms";
import { type Draft, type Finding, keyOfRow } from "./draft";
import type { Origin } from "./text/document";

const LONGEST_QUOTE = 120;
const LONGEST_NOTE = 400;

const cut = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);

export const quoteOf = ({ lines }: Origin): string =>
  cut(lines.map(({ raw }) => raw.trim().replace(/\s+/g, " ")).join(" "), LONGEST_QUOTE);

export const lineOf = ({ lines: [first] }: Origin, language: Language): string =>
  first ? NOTES.line(first)[language] : "";

export const placeOf = (origin: Origin, language: Language): string =>
  [origin.clause, lineOf(origin, language)].filter(Boolean).join(" ");

function noteOn({ origin, value, assumed }: Finding, language: Language): string {
  const source = origin
    ? `${lineOf(origin, language)}「${quoteOf(origin)}」`
    : value && NOTES.answered[language];
  return [value === "" && NOTES.open[language], assumed && ASSUMED[language], source]
    .filter(Boolean)
    .join(" ");
}

const plainRows = (findings: readonly Finding[], language: Language): Result => [
  headingRow(language),
  ...findings.map((finding) => [
    LABELS.names[finding.label][language],
    finding.subject ?? "",
    finding.value,
    finding.origin?.clause ?? "",
    finding.label === "id" ? "" : noteOn(finding, language),
  ]),
];

/** The tariff, once nothing is open. Whatever else is amiss with its rows becomes a question too. */
export function tariffOf(draft: Draft): Tariff | undefined {
  const { rows } = draft;
  const { tariffs, faults } = readDefinitions(plainRows(rows, "ja"));
  if (draft.questions.some(({ isOpen }) => isOpen)) return undefined;
  for (const { row, text } of faults) {
    const { label, subject, origin } = rows[row - 2] ?? { label: "id" };
    draft.reopen({ label, subject, origin, text, choices: [] });
  }
  return faults.length === 0 ? tariffs[0] : undefined;
}

/** A whole tariff gains a row marked 仮定 for each default. A draft has only what was read, and blanks. */
export function rangeOf(
  draft: Draft,
  tariff: Tariff | undefined,
  notes: readonly string[],
  language: Language,
): Result {
  const { rows } = draft;
  const byRow = new Map(rows.map((finding) => [keyOfRow(finding), finding]));
  const withSource = (cells: Result[number]): Result[number] => {
    const label = LABELS.find(cells[0]);
    const subject = String(cells[1]);
    const finding =
      label &&
      label !== "id" &&
      (byRow.get(keyOfRow({ label, subject })) ??
        byRow.get(keyOfRow({ label, subject: subject.replace("料金表", "") })));
    return finding ? [...cells.slice(0, -1), noteOn(finding, language)] : cells;
  };
  const [heading = [], ...body] = tariff
    ? writeDefinitions([tariff], language).map(withSource)
    : plainRows(rows, language);
  return [heading, ...notes.map((note) => [`※ ${cut(note, LONGEST_NOTE)}`, "", "", "", ""]), ...body];
}
