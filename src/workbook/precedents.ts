import { quoteSheet, type SheetArea } from "../sheets/address";
import { callsOurFunction, withoutText } from "../sheets/parse-formula";
import type { NameFormula } from "./driver";
import type { Progress, Workbook } from "./workbook";

export interface SheetFormulas {
  readonly used: SheetArea;
  readonly formulas: readonly (readonly (string | null)[])[];
}

export interface Precedents {
  /** Each after those that it draws on, unless `circular`. The sheet asked about is the last. */
  readonly sheets: readonly SheetFormulas[];
  /** Some of the sheets draw on each other. */
  readonly circular: boolean;
  /** Whether a formula calls our functions, itself or through a name. */
  readonly isOurs: (formula: string | null | undefined) => boolean;
}

/** INDIRECT, or a reference through several sheets such as `'1月:12月'!B5`. */
const MAY_READ_ANY_SHEET = /INDIRECT\(|:[^:!(),+\-*/&=<>]*!|'[^':]*:[^':]*'!/i;

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
const wholeWord = (name: string): string => `(?<![\\p{L}\\p{N}_])${escaped(name)}(?![\\p{L}\\p{N}_])`;
const anyOf = (patterns: readonly string[]): RegExp => new RegExp(patterns.join("|") || "(?!)", "iu");

/** The names that `starts` holds for, and those that `linked` joins to any of them, however indirectly. */
function closure<Name>(
  names: readonly Name[],
  starts: (name: Name) => boolean,
  linked: (from: Name, to: Name) => boolean,
): Name[] {
  const found = new Set(names.filter(starts));
  for (const from of found) for (const to of names) if (linked(from, to)) found.add(to);
  return [...found];
}

/** A sheet and every sheet that it may draw on. It goes by the formulas' text, and errs towards taking one in. */
export async function precedentsOf(
  workbook: Workbook,
  defined: readonly NameFormula[],
  sheet: string,
  progress: Progress,
): Promise<Precedents> {
  const names = defined.map(({ name, formula }) => ({
    name,
    text: withoutText(formula),
    sign: anyOf([wholeWord(name)]),
  }));
  const tables = await workbook.tables();
  const signs = (await workbook.sheets()).map((other) => {
    const own = tables.filter(({ area }) => area.sheet === other).map(({ name }) => wholeWord(name));
    return { other, sign: anyOf([escaped(`${other}!`), escaped(`${quoteSheet(other)}!`), ...own]) };
  });
  const finished = new Map<string, boolean>();
  const sheets: SheetFormulas[] = [];
  let circular = false;

  async function visit(name: string): Promise<void> {
    circular ||= finished.get(name) === false;
    if (finished.has(name)) return;
    finished.set(name, false);
    const used = await workbook.usedRange(name);
    const formulas = used ? await workbook.readFormulas(used, progress) : [];
    const own = formulas
      .flatMap((row) => row.flatMap((formula) => (formula ? withoutText(formula) : [])))
      .join(",");
    const behind = closure(
      names,
      ({ sign }) => sign.test(own),
      (from, to) => to.sign.test(from.text),
    );
    const text = [own, ...behind.map((named) => named.text)].join(",");
    const readsAny = MAY_READ_ANY_SHEET.test(text);
    for (const { other, sign } of signs)
      if (other !== name && (readsAny || sign.test(text))) await visit(other);
    if (used) sheets.push({ used, formulas });
    finished.set(name, true);
  }

  await visit(sheet);
  const calling = closure(
    names,
    ({ text }) => callsOurFunction(text),
    (from, to) => from.sign.test(to.text),
  );
  const usesCalling = anyOf(calling.map(({ name }) => wholeWord(name)));
  const isOurs: Precedents["isOurs"] = (formula) =>
    !!formula && (callsOurFunction(formula) || usesCalling.test(withoutText(formula)));
  return { sheets, circular, isOurs };
}
