import type { Cell, Matrix } from "../../cells/cell";
import { a1, around, type SheetArea } from "../../sheets/address";
import {
  CHOSEN_DEFINITION_NAME,
  DEFINITION_PREFIX,
  FORMAT_NAME,
  type Input,
  INPUT_NAMES,
  INPUTS,
  NewerSettingsError,
  NO_DEFINITION_NAME,
  type OwnDefinition,
  PASSED_NAMES,
  PRICE_TABLE_NAME,
  type PriceSource,
  type Settings,
  SETTINGS_FORMAT,
  SOURCE_WORDS,
  SWITCH_NAME,
} from "./format";
import { enlarged, extentOf } from "./table-extent";
import { type Workbook, WorkbookError } from "../workbook";

/** The settings are read again after every edit, so a name that covers whole columns is refused. */
const MOST_CELLS = 200_000;
/** Named cells this close together are fetched in one request. */
const MOST_CELLS_IN_ONE_REQUEST = 2_000;

const FORMULA_NAMES = [SWITCH_NAME, ...Object.values(PASSED_NAMES)];
const CELL_NAMES = [FORMAT_NAME, NO_DEFINITION_NAME, ...Object.values(INPUT_NAMES), ...FORMULA_NAMES];

export type Names = ReadonlyMap<string, SheetArea>;

export interface Reading {
  readonly condition: "absent" | "damaged" | "sound";
  readonly names: Names;
  /** Without the entries whose cells are gone. */
  readonly settings: Partial<Settings>;
  readonly computed: readonly Input[];
  readonly priceTable: Matrix | undefined;
  /** The table carries on past the cells that its name covers. */
  readonly outgrown: boolean;
  readonly definitions: readonly OwnDefinition[];
}

interface NamedCell {
  readonly value: Cell;
  readonly hasFormula: boolean;
}

export function sameArea(first: SheetArea, second: SheetArea): boolean {
  return first.sheet === second.sheet && a1(first) === a1(second);
}

export function sameCorner(first: SheetArea, second: SheetArea): boolean {
  return first.sheet === second.sheet && first.row === second.row && first.column === second.column;
}

async function readNamedCells(workbook: Workbook, names: Names): Promise<Map<string, NamedCell>> {
  const found = [...names].filter(([name]) => CELL_NAMES.includes(name));
  const places = found.map(([, place]) => place);
  const sheet = places[0]?.sheet ?? "";
  const all = around(places);
  const together =
    places.length > 0 &&
    places.every((place) => place.sheet === sheet) &&
    all.rows * all.columns <= MOST_CELLS_IN_ONE_REQUEST;

  const cells = new Map<string, NamedCell>();
  for (const group of together ? [found] : found.map((one) => [one])) {
    const members = group.map(([, place]) => place);
    const block = { sheet: members[0]?.sheet ?? sheet, ...around(members) };
    const [values, formulas] = await Promise.all([workbook.readValues(block), workbook.readFormulas(block)]);
    for (const [name, place] of group) {
      const [row, column] = [place.row - block.row, place.column - block.column];
      cells.set(name, { value: values[row]?.[column] ?? null, hasFormula: Boolean(formulas[row]?.[column]) });
    }
  }
  return cells;
}

function readRange(workbook: Workbook, name: string, place: SheetArea): Promise<Matrix> {
  if (place.rows * place.columns > MOST_CELLS) return Promise.reject(new WorkbookError("too-large", name));
  return workbook.readValues(place);
}

/** Undefined if its range is gone. A range that has no other name goes by the chosen definition's own. */
function chosenDefinition(names: Names): string | null | undefined {
  const chosen = names.get(CHOSEN_DEFINITION_NAME);
  if (!chosen) return undefined;
  const twins = [...names].filter(([, place]) => sameArea(place, chosen)).map(([name]) => name);
  if (twins.includes(NO_DEFINITION_NAME)) return null;
  return twins.find((name) => name.startsWith(DEFINITION_PREFIX)) ?? CHOSEN_DEFINITION_NAME;
}

function toSettings(cells: ReadonlyMap<string, NamedCell>): Partial<Settings> {
  const settings: { -readonly [Key in keyof Settings]?: Settings[Key] } = {};
  for (const input of INPUTS) {
    const content = cells.get(INPUT_NAMES[input])?.value;
    if (content === undefined) continue;
    if (input === "tariff") {
      settings.tariff = typeof content === "object" ? (content?.code ?? "") : String(content);
    } else if (input === "source") {
      const sources = Object.keys(SOURCE_WORDS) as PriceSource[];
      settings.source = sources.find((source) => SOURCE_WORDS[source] === content) ?? null;
    } else {
      settings[input] = content;
    }
  }
  return settings;
}

/** Reads through the names alone, and changes nothing. */
export async function readSettings(workbook: Workbook): Promise<Reading> {
  const names: Names = new Map((await workbook.names()).map((named) => [named.name, named.area]));
  const cells = await readNamedCells(workbook, names);
  const format = cells.get(FORMAT_NAME)?.value;
  if (typeof format === "number" && format > SETTINGS_FORMAT) throw new NewerSettingsError(format);

  const table = names.get(PRICE_TABLE_NAME);
  const sound =
    format === SETTINGS_FORMAT &&
    table !== undefined &&
    cells.size === CELL_NAMES.length &&
    cells.get(NO_DEFINITION_NAME)?.value === null &&
    FORMULA_NAMES.every((name) => cells.get(name)?.hasFormula);
  // On a sound sheet, a missing chosen definition was the user's own: the bundled tariff must not stand in.
  const chosen = chosenDefinition(names);
  const definition = chosen === undefined && cells.has(NO_DEFINITION_NAME) ? CHOSEN_DEFINITION_NAME : chosen;
  const ranges = [...names].filter(([name]) => name.startsWith(DEFINITION_PREFIX) || name === definition);
  const withEdge = table && (await readRange(workbook, PRICE_TABLE_NAME, enlarged(table, 1, 1)));

  return {
    condition: sound ? "sound" : cells.size > 0 ? "damaged" : "absent",
    names,
    settings: { ...toSettings(cells), ...(definition === undefined ? {} : { definition }) },
    computed: INPUTS.filter((input) => cells.get(INPUT_NAMES[input])?.hasFormula),
    priceTable: withEdge?.slice(0, table?.rows).map((cells) => cells.slice(0, table?.columns)),
    outgrown: Boolean(table && withEdge && !sameArea(extentOf(table, withEdge), table)),
    definitions: await Promise.all(
      ranges.map(async ([name, place]) => ({
        name,
        area: place,
        rows: await readRange(workbook, name, place),
      })),
    ),
  };
}
