import { area, type SheetArea, type SheetPosition } from "../../sheets/address";
import type { Content } from "../../sheets/sheet";
import type { PlainCell } from "../driver";
import type { CellDetails } from "../workbook";
import { areaOf, GENERAL, onSheet, rangeOf } from "./run";

const BUSY = "#BUSY!";
/** Japanese Excel shows two errors in katakana, and some hosts have an older word for a result on its way. */
const USUAL_CODES: Readonly<Record<string, string>> = {
  "#スピル!": "#SPILL!",
  "#ビジー!": BUSY,
  "#GETTING_DATA": BUSY,
};

const codeOf = (error: unknown): string => USUAL_CODES[String(error)] ?? String(error);

/** For a constant, `formulas` repeats the value, even for text such as "=A1". */
function formulaOf(formula: unknown, value: unknown): string | null {
  return typeof formula === "string" && formula.startsWith("=") && formula !== value ? formula : null;
}

function entry(content: Content): string | number | boolean {
  switch (content.kind) {
    case "value":
      return content.value;
    case "formula":
      return content.formula;
    // Excel parses what it is given as if it were typed; after an apostrophe it parses nothing.
    case "text":
      return content.text === "" ? "" : `'${content.text}`;
    case "blank":
      return "";
  }
}

export function values(cells: SheetArea): Promise<PlainCell[][]> {
  return onSheet(cells.sheet, async (sheet, context) => {
    const range = rangeOf(sheet, cells);
    range.load(["values", "valueTypes"]);
    await context.sync();
    const types = range.valueTypes;
    return range.values.map((row: (string | number | boolean)[], down) =>
      row.map((value, across) =>
        types[down]?.[across] === "Error" ? { code: codeOf(value), message: "" } : value,
      ),
    );
  });
}

export function formulas(cells: SheetArea): Promise<(string | null)[][]> {
  return onSheet(cells.sheet, async (sheet, context) => {
    const range = rangeOf(sheet, cells);
    range.load(["values", "formulas"]);
    await context.sync();
    const results = range.values;
    return range.formulas.map((row, down) =>
      row.map((formula, across) => formulaOf(formula, results[down]?.[across])),
    );
  });
}

export async function source(cell: SheetPosition): Promise<CellDetails["source"]> {
  const spillStart = await onSheet(cell.sheet, async (sheet, context) => {
    const parent = rangeOf(sheet, area(cell.row, cell.column)).getSpillParentOrNullObject();
    parent.load("address");
    await context.sync();
    return areaOf(parent);
  });
  const { sheet, row, column } = spillStart ?? cell;
  const formula = (await formulas({ sheet, ...area(row, column) }))[0]?.[0];
  return formula ? { sheet, row, column, formula } : null;
}

export function spillOf({ sheet: name, row, column }: SheetPosition): Promise<SheetArea | null> {
  return onSheet(name, async (sheet, context) => {
    const spill = rangeOf(sheet, area(row, column)).getSpillingToRangeOrNullObject();
    spill.load("address");
    await context.sync();
    return areaOf(spill);
  });
}

export function isEmpty(cells: SheetArea): Promise<boolean> {
  return onSheet(cells.sheet, async (sheet, context) => {
    const range = rangeOf(sheet, cells);
    range.load("valueTypes");
    await context.sync();
    return range.valueTypes.every((row) => row.every((type) => type === "Empty"));
  });
}

export function isCalculating(cells: SheetArea): Promise<boolean> {
  return onSheet(cells.sheet, async (sheet, context) => {
    const application = context.workbook.application;
    const range = rangeOf(sheet, cells);
    application.load("calculationState");
    range.load(["values", "valueTypes"]);
    await context.sync();
    const types = range.valueTypes;
    return (
      application.calculationState === "Calculating" ||
      range.values.some((row, down) =>
        row.some((value, across) => types[down]?.[across] === "Error" && codeOf(value) === BUSY),
      )
    );
  });
}

export function setContents(cells: SheetArea, contents: readonly (readonly Content[])[]): Promise<void> {
  return onSheet(cells.sheet, async (sheet, context) => {
    const range = rangeOf(sheet, cells);
    range.load("numberFormat");
    await context.sync();
    // A cell formatted as text would keep a formula or a number as text. Null leaves a format as it is.
    const formats = range.numberFormat.map((row, down) =>
      row.map((format, across) => {
        const kind = contents[down]?.[across]?.kind;
        return format === "@" && (kind === "formula" || kind === "value") ? GENERAL : null;
      }),
    );
    if (formats.some((row) => row.includes(GENERAL))) range.numberFormat = formats;
    range.formulas = contents.map((row) => row.map(entry));
  });
}
