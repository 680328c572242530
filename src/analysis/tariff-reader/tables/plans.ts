// A text's tables, gathered into plans: one table, or one for each season.
import { bare, withFigures } from "../rules/matches";
import { DATE } from "../text/dates";
import { type Document, isOtherSubject } from "../text/document";
import type { Line } from "../text/lines";
import { type Charges, chargesOf } from "./columns";
import { linesOfTable, type Table, tablesOf } from "./grids";
import { rowsOf } from "./rows";
import { SEASON, TAX_WORDS, tokensOf } from "./tokens";

export interface PlanTables {
  /** As its caption gives it, or empty. */
  readonly name: string;
  readonly seasons: Charges[];
  /** Its tables with the words just above and below. */
  readonly lines: Line[];
}

const [LINES_ABOVE, LINES_BELOW] = [30, 8];
const NOT_NAME = new RegExp(
  `^\\(?\\d{1,2}[.) ]|^[IVX]{1,4} |別表第?\\d*|適用する(?=料金)|${DATE}|の?(?:ガス)?料金(?:一覧)?表 ?[夏冬]?[A-Z\\d]?|${SEASON}(?:の料金)?|[()「」〈〉<>【】■●◆・]|^[-ー ]+|[-ー ]+$`,
  "g",
);

function nameOf({ lead, plan, rows }: Table, document: Document): string {
  const key = rows[0]?.edges ? undefined : rows[0]?.name;
  // 「料金表1 小型空調契約1種に適用いたします。」
  const applied =
    key &&
    document.rules
      .map(
        ({ text }) =>
          new RegExp(`料金表${key}[はを]?、?([^、。]{2,30}?)(?:のお客さま)?に適用`).exec(text)?.[1],
      )
      .find(Boolean);
  if (applied) return applied;
  if (plan) {
    const written = lead.filter(({ kind }) => kind === "plan").at(-1)?.line.text ?? "";
    return new RegExp(`[^\\s\\d.()]{0,20} ?${plan}`).exec(written)?.[0].trim() ?? plan;
  }
  const captions = lead
    .filter(({ kind }) => kind === "caption")
    .map(({ text }) => text.replace(/\d+%/g, "").replace(TAX_WORDS, "").replace(NOT_NAME, "").trim());
  return (
    captions
      .filter(
        (name) =>
          name.length >= 2 &&
          name.length <= 40 &&
          !/算定|方法|:|現行|改定前|単位料金|㎥|^(?:ガス|金額|[^ ]{0,2}料金)$(?<!一般料金)/.test(name),
      )
      .at(-1) ?? ""
  );
}

/** Tables under one header have the same words above and below. */
function around(table: Table, lines: readonly Line[], all: readonly Table[]): Line[] {
  const places = (one: Table | undefined): number[] =>
    one ? linesOfTable(one).map((line) => lines.indexOf(line)) : [];
  const heading = table.lead.find(({ kind }) => kind === "role");
  const group = all.filter(
    (one) => one === table || (heading && (one.plan ?? table.plan) && one.lead.includes(heading)),
  );
  const own = [group[0], group.at(-1)].flatMap(places);
  const [first, last] = [Math.min(...own), Math.max(...own)];
  const before = Math.max(-1, ...places(all[all.indexOf(group[0] ?? table) - 1]).filter((at) => at < first));
  const next = all[all.indexOf(group.at(-1) ?? table) + 1]?.lead.find(({ kind }) => kind !== "stop")?.line;
  const end = next && lines.indexOf(next) > last ? lines.indexOf(next) : Infinity;
  return lines.slice(Math.max(before + 1, first - LINES_ABOVE), Math.min(end, last + 1 + LINES_BELOW));
}

/** 「基準単位料金は、A=197.01円、B=187.54円です」, under a table of adjusted rates, is one more column. */
function addBaseRates({ rows, lead }: Table, lines: readonly Line[]): void {
  const line = lines.find(({ text }) => /基準単位料金は.*[A-Z]\W{0,2}\d/.test(text));
  const isGiven = lead.some((token) => token.kind === "role" && token.role === "base");
  if (!line || isGiven || rows.some(({ cells }) => cells.some(({ heading }) => heading))) return;
  const stated = new Map(
    [...line.text.matchAll(withFigures(/([A-Z])[ =:はが]{0,2}#円/))].map(([, name, figure]) => [
      name,
      bare(figure),
    ]),
  );
  if (stated.size !== rows.length || !rows.every(({ name }) => stated.has(name))) return;
  const heading = { kind: "role", role: "base", line, text: "基準単位料金" } as const;
  for (const { name, cells } of rows) {
    const text = stated.get(name) ?? "";
    cells.push({ kind: "amount", value: Number(text), isSigned: false, line, text, heading });
  }
}

/** Undefined past `most` tables. */
export function plansOf(document: Document, most: number): PlanTables[] | undefined {
  const readable = document.passages
    .filter((passage) => passage.part !== "supplement" && !isOtherSubject(passage))
    .flatMap(({ lines }) => lines);
  const plans: PlanTables[] = [];
  let count = 0;
  for (const source of new Set(readable.map((line) => line.source))) {
    const lines = readable.filter((line) => line.source === source);
    const { rows, adjustments } = rowsOf(tokensOf(lines));
    const tables = tablesOf(rows);
    if ((count += tables.length) > most || tables.some((table) => table.rows.length > most)) return undefined;
    for (const { line, value } of adjustments) document.claim(line, Math.abs(value));
    for (const table of tables) {
      if (tables.length === 1) addBaseRates(table, lines);
      for (const { line, value } of [...table.shared, ...table.rows.flatMap(({ cells }) => cells)])
        document.claim(line, value);
      const seasons = chargesOf(table, adjustments.slice(0, most));
      const [plan, name] = [plans.at(-1), nameOf(table, document)];
      const isAnotherSeason = plan?.seasons.every(
        ({ season, table: earlier }) =>
          season &&
          seasons.every((one) => one.season && one.season !== season) &&
          (!table.plan || table.plan === earlier.plan),
      );
      if (plan && isAnotherSeason) {
        plan.seasons.push(...seasons);
        plan.lines.push(...around(table, lines, tables).filter((line) => !plan.lines.includes(line)));
      } else plans.push({ name, seasons, lines: around(table, lines, tables) });
    }
  }
  return plans;
}
