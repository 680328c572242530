import type { Matrix } from "../../cells/cell";
import type { Language } from "../../messages/language";
import type { SheetArea } from "../../sheets/address";
import { constant, type Rows, text } from "../../sheets/sheet";
import {
  CHOSEN_DEFINITION_NAME,
  DEFINITION_PREFIX,
  INPUT_NAMES,
  INPUTS,
  NO_DEFINITION_NAME,
  PRICE_TABLE_NAME,
  type Settings,
  spareHeadings,
} from "./format";
import { type Names, sameArea } from "./read";
import { layOutSettings, storedValue } from "./sheet";
import { type Workbook, WorkbookError } from "../workbook";

function place(names: Names, name: string): SheetArea {
  const found = names.get(name);
  if (!found) throw new WorkbookError("no-sheet", name);
  return found;
}

/** Adds a settings sheet and points every name at it. The user stays on the cell where they were. */
export async function createSettings(
  workbook: Workbook,
  former: Names,
  data: { readonly settings: Settings; readonly priceTable: Matrix },
  language: Language,
): Promise<void> {
  const layout = layOutSettings(data.settings, data.priceTable, language);
  // With a chart or several areas selected there is no one place to go back to.
  const selection = await workbook.selection().catch(() => null);
  const sheet = await workbook.addSheet(layout.sheet);
  if (selection) await workbook.select(selection);

  const names = new Map([...layout.names].map(([name, cell]) => [name, { sheet, ...cell }]));
  await workbook.createTable(PRICE_TABLE_NAME, { sheet, ...layout.table });
  const { definition } = data.settings;
  const chosen = definition === null ? place(names, NO_DEFINITION_NAME) : former.get(definition);
  if (chosen) await workbook.defineName(CHOSEN_DEFINITION_NAME, chosen);
  for (const [name, cell] of names) await workbook.defineName(name, cell);
}

/** Writes the entries that `changed` has, on a sound settings sheet. */
export async function writeSettings(
  workbook: Workbook,
  names: Names,
  settings: Settings,
  changed: Partial<Settings>,
): Promise<void> {
  if (changed.definition !== undefined) {
    await workbook.defineName(CHOSEN_DEFINITION_NAME, place(names, changed.definition ?? NO_DEFINITION_NAME));
  }
  for (const input of INPUTS.filter((one) => one in changed)) {
    const content = constant(storedValue(settings, input));
    await workbook.write(place(names, INPUT_NAMES[input]), [[content]], { overwrite: true });
  }
}

/** Replaces the price table. The first row is the header, which may be another layout's. */
export async function writePriceTable(
  workbook: Workbook,
  names: Names,
  [header = [], ...body]: Rows,
): Promise<void> {
  const table = place(names, PRICE_TABLE_NAME);
  if (header.length > table.columns) throw new WorkbookError("too-large", PRICE_TABLE_NAME);
  const given = header.map((cell) => (cell?.kind === "text" ? cell.text : ""));
  const headings = [...given, ...spareHeadings(given, table.columns)];
  const [former = []] = await workbook.readValues({ ...table, rows: 1 });
  const writeHeader = (texts: string[]): Promise<void> =>
    workbook.write(table, [texts.map((heading) => text(heading, { style: "header" }))], { overwrite: true });

  if (headings.every((heading, column) => heading === former[column])) {
    return workbook.writeTable(PRICE_TABLE_NAME, body);
  }
  // Meanwhile no heading means anything: no bill reads one layout's figures under another's headings,
  // and Excel, which renames a heading that it finds twice, sees none move.
  await writeHeader(headings.map((_, column) => `-${column + 1}-`));
  try {
    await workbook.writeTable(PRICE_TABLE_NAME, body);
  } catch (error) {
    if (error instanceof WorkbookError && error.failure === "occupied") await writeHeader(former.map(String));
    throw error;
  }
  await writeHeader(headings);
}

/** Names a definition range after `label`. A range that starts where a named one does keeps that name. */
export async function nameDefinition(
  workbook: Workbook,
  names: Names,
  range: SheetArea,
  label: string,
): Promise<string> {
  const corner = (area: SheetArea): SheetArea => ({ ...area, rows: 1, columns: 1 });
  const here = [...names].filter(([, area]) => sameArea(corner(area), corner(range))).map(([name]) => name);
  const taken = new Set([...names.keys()].map((name) => name.toLowerCase()));
  const word = label.normalize("NFKC").replace(/[^A-Za-z\d\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー]+/gu, "_");
  const base = DEFINITION_PREFIX + ([...word].slice(0, 60).join("") || "1");
  let fresh = base;
  for (let copy = 2; taken.has(fresh.toLowerCase()); copy++) fresh = `${base}_${copy}`;

  const name = here.find((one) => one.startsWith(DEFINITION_PREFIX)) ?? fresh;
  await workbook.defineName(name, range);
  if (here.includes(CHOSEN_DEFINITION_NAME)) await workbook.defineName(CHOSEN_DEFINITION_NAME, range);
  return name;
}
