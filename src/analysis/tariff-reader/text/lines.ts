// A text's lines, without its contents page and page numbers.
import { canonical, plain } from "./normalise";

export interface Line {
  /** Which paste or file, counted from 0. */
  readonly source: number;
  /** Counted from 1. */
  readonly number: number;
  /** In a text whose pages are parted by form feeds, as a PDF's are. */
  readonly page: number | undefined;
  readonly raw: string;
  readonly text: string;
}

/** A longer line is read in pieces, so that no pattern ever runs far. */
const LONGEST_LINE = 2000;
const FULL_LINE = 16;
const PAGE_NUMBER =
  /^(?:- ?\d{1,3} ?-|\(\d{1,3}\)|\d{1,3} ?\/ ?\d{1,3}|\d{1,3} ?(?:ページ|頁)|[pP]\.? ?\d{1,3})$/;
const RULE = /^[-=_: ]{3,}$/;
const OPENS_CLAUSE =
  /^\d{1,2}(?:[ .](?![\d+×÷円%])|$)|^\d(?![円銭日月年位立])\p{sc=Han}{2}|^[一二三四五六七八九十]{1,3} /u;
const ENDS_IN_FIGURE = /[\d,.・〇一二三四五六七八九十百千万円銭第立方\p{sc=Kana}ー]$/u;
const REST_OF_FIGURE = /^[\d,.・〇一二三四五六七八九十百千万円銭厘立方%位\p{sc=Kana}ー]{1,20}/u;

export const isSentence = (text: string): boolean => /。|ます|です/.test(text);

/** A page's edge may cut a figure or its unit in two. The rest is moved up to it. */
function mendWraps(lines: { text: string }[]): void {
  lines.forEach((line, index) => {
    const next = lines[index + 1];
    const isWrapped =
      line.text.length >= FULL_LINE && /[のをにはが×]/.test(line.text) && !/ /.test(line.text.slice(-12));
    if (!next || !isWrapped || !ENDS_IN_FIGURE.test(line.text) || OPENS_CLAUSE.test(next.text)) return;
    const rest = REST_OF_FIGURE.exec(next.text)?.[0] ?? "";
    // Two whole amounts are two cells.
    if (line.text.endsWith("円") && !rest.includes("銭")) return;
    line.text += rest;
    next.text = next.text.slice(rest.length);
  });
}

const GLUED = /(?<![\d,.])(?:[1-9][\d,]{1,9}\.\d\d){2,8}(?![\d,.])/g;

/** A copy may lose what parts the cells. Amounts have two decimals, and an edge is known from the next band's. */
function partGlued(lines: { text: string }[]): void {
  lines.forEach((line, index) => {
    const next = Number(/(?<!\d)(\d+) ?(?:㎥|m3)? ?~/.exec(lines[index + 1]?.text ?? "")?.[1]);
    line.text = line.text.replace(GLUED, (run, at: number) => {
      const follows = /~ ?$/.test(line.text.slice(Math.max(0, at - 2), at));
      const edge = follows ? ([next - 1, next].map(String).find((one) => run.startsWith(one)) ?? "") : "";
      return `${edge}${edge && "㎥"} ${run.slice(edge.length).replace(/\.\d\d(?=\d)/g, "$& ")}`;
    });
  });
}

/** The contents run up to where their first entry comes again, or else to the heading of the first sentence. */
function withoutContents(lines: readonly Line[]): readonly Line[] {
  const start = lines.findIndex(({ text }) => /目次\)?$/.test(text));
  const prose = lines.findIndex(
    ({ text }, index) => index > start && (isSentence(text) || /は、/.test(text)),
  );
  if (start < 0 || prose < 0 || lines.slice(0, start).some(({ text }) => /円/.test(text))) return lines;
  const heading = lines
    .slice(0, prose + 1)
    .map(({ text }) => /^(?:第1(?![\d章節])|1\.)/.test(text))
    .lastIndexOf(true);
  const end =
    heading > start + 2 ? heading - Number(/^\(.*\)$/.test(lines[heading - 1]?.text ?? "")) : prose - 1;
  const holdsAmounts = lines.slice(start, end).some(({ text }) => /\d円/.test(text));
  return holdsAmounts ? lines : [...lines.slice(0, start), ...lines.slice(end)];
}

/** A short line that stands by a page number more than once is a running header. */
function withoutHeaders<Kept extends { text: string }>(lines: readonly Kept[]): Kept[] {
  const isByNumber = (index: number): boolean =>
    [lines[index - 1], lines[index + 1]].some((line) => line && /^- ?\d{1,3} ?-$/.test(line.text));
  const counts = new Map<string, number>();
  lines.forEach(({ text }, index) => {
    if (isByNumber(index) && /約款|規程/.test(text) && !isSentence(text))
      counts.set(text, (counts.get(text) ?? 0) + 1);
  });
  return lines.filter(({ text }, index) => !((counts.get(text) ?? 0) > 1 && index > 2 && isByNumber(index)));
}

export function linesOf(text: string, source: number): readonly Line[] {
  const pages = text.split("\f");
  const written = pages
    .flatMap((page, index) =>
      page
        .split(/\r\n?|[\n\u2028]/)
        .map((whole) => ({ whole, page: pages.length > 1 ? index + 1 : undefined })),
    )
    .flatMap(({ whole, page }, index) =>
      Array.from({ length: Math.ceil(whole.length / LONGEST_LINE) }, (_, piece) => {
        const raw = whole.slice(piece * LONGEST_LINE, (piece + 1) * LONGEST_LINE);
        return { source, number: index + 1, page, raw, text: plain(raw) };
      }),
    );
  const lines = withoutHeaders(written.filter(({ text }) => text !== "")).filter((line, index, all) => {
    // A bracketed number under an amount is its tax.
    const isTax =
      line.text.startsWith("(") &&
      /\d円?$/.test(all[index - 1]?.text ?? "") &&
      all[index - 1]?.number === line.number - 1;
    return !RULE.test(line.text) && (isTax || !PAGE_NUMBER.test(line.text));
  });
  mendWraps(lines);
  partGlued(lines);
  return withoutContents(
    lines.filter((line) => line.text !== "").map((line) => ({ ...line, text: canonical(line.text) })),
  );
}
