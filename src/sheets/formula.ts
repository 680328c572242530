import { a1, type Area } from "./address";

/** Excel refuses a formula with a longer string between one pair of quotes. */
const LONGEST_LITERAL = 255;

/** Text as an expression inside a formula, whatever it holds: `a"b` becomes `"a""b"`. */
export function quoteText(text: string): string {
  const pieces = [""];
  for (const character of text) {
    const escaped = character === '"' ? '""' : character;
    const last = pieces.pop() ?? "";
    pieces.push(...(last.length + escaped.length > LONGEST_LITERAL ? [last, escaped] : [last + escaped]));
  }
  const joined = pieces.map((piece) => `"${piece}"`).join("&");
  return pieces.length > 1 ? `(${joined})` : joined;
}

/** A value as an expression inside a formula. */
export function literal(value: string | number | boolean): string {
  return typeof value === "string" ? quoteText(value) : String(value).toUpperCase();
}

/** `NAME(a,,c)` from expressions. An undefined argument is omitted; omitted ones at the end are dropped. */
export function call(name: string, ...expressions: (string | undefined)[]): string {
  const given = [...expressions];
  while (given.length > 0 && given.at(-1) === undefined) given.pop();
  return `${name}(${given.join(",")})`;
}

/** The sum of cells that users type in. SUM would pass over a `30㎥` that our functions do bill; this fails on it. */
export const sumOfInputs = (cells: Area): string => `SUMPRODUCT(${a1(cells)}*1)`;
