import { quoteSheet, type SheetArea } from "../sheets/address";
import type { Progress, Workbook } from "./workbook";

export interface SheetFormulas {
  readonly used: SheetArea;
  readonly formulas: readonly (readonly (string | null)[])[];
}

/** INDIRECT, or a reference through several sheets such as `'1月:12月'!B5`. */
const MAY_READ_ANY_SHEET = /INDIRECT\(|:[^:!(),+\-*/&=<>]*!|'[^':]*:[^':]*'!/i;

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
const wholeWord = (name: string): string => `(?<![\\p{L}\\p{N}_"])${escaped(name)}(?![\\p{L}\\p{N}_("])`;

/**
 * A sheet and every sheet that its formulas may draw on, each after those that it draws on. It goes by the
 * formulas' text, and errs towards taking a sheet in. A name that is itself a formula is not followed.
 */
export async function sheetsBehind(
  workbook: Workbook,
  sheet: string,
  progress: Progress,
): Promise<SheetFormulas[]> {
  const named = [...(await workbook.names()), ...(await workbook.tables())];
  const signs = (await workbook.sheets()).map((other) => {
    const names = named.filter(({ area }) => area.sheet === other).map(({ name }) => wholeWord(name));
    return {
      other,
      sign: new RegExp([escaped(`${other}!`), escaped(`${quoteSheet(other)}!`), ...names].join("|"), "iu"),
    };
  });
  const seen = new Set<string>();
  const found: SheetFormulas[] = [];

  async function visit(name: string): Promise<void> {
    if (seen.has(name)) return;
    seen.add(name);
    const used = await workbook.usedRange(name);
    if (!used) return;
    const formulas = await workbook.readFormulas(used, progress);
    const texts = formulas.flatMap((row) => row.filter((own) => own !== null));
    const readsAny = texts.some((text) => MAY_READ_ANY_SHEET.test(text));
    for (const { other, sign } of signs)
      if (readsAny || texts.some((text) => sign.test(text))) await visit(other);
    found.push({ used, formulas });
  }

  await visit(sheet);
  return found;
}
