import type { Cell } from "../cell";
import { keyOf } from "./values";

/** A column heading in comparable form: `ご使用量 (m³)` has the name `ご使用量` and the qualifier `m3`. */
export interface Heading {
  readonly name: string;
  readonly qualifier: string;
}

const BRACKETED = /[([【〔<]([^)\]】〕>]*)[)\]】〕>]/g;

export function headingOf(cell: Cell | undefined): Heading {
  const key = keyOf(cell).replace(/^\ufeff|[_・:*※]/g, "");
  const qualifier = [...key.matchAll(BRACKETED)].map(([, inside]) => inside).join("");
  const name = key.replace(BRACKETED, "");
  return name ? { name, qualifier } : { name: qualifier, qualifier: "" };
}

/** How far down a header is looked for, below any title and blank rows. */
export const HEADER_SEARCH_ROWS = 30;

const TOTAL = /^(総?合計|[総小累集]?計|平均|(grand|sub)?total|sum|average)$/;

/** Whether a cell is the caption of a 合計 row. */
export const isTotalCaption = (cell: Cell | undefined): boolean => TOTAL.test(headingOf(cell).name);
