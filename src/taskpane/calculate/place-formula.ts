import { insertWording } from "../../messages/pane/insert";
import { placeName, intersect, type SheetArea } from "../../sheets/address";
import { blank, FORMATS, formula, type SheetCell, text } from "../../sheets/sheet";
import type { Progress } from "../../workbook/workbook";
import { Refusal } from "../shared/failure";
import { useWording, useWorkbook } from "../shared/host";
import { useSettingsStore } from "../shared/settings";
import { useWriter } from "../shared/writer";

/** Two decimals at least, and the four that some tariffs' rates have. */
const SEN = "#,##0.00##";

/** The items of GASBILL that the pane offers to insert. */
export const ITEM_FORMATS = {
  total: FORMATS.yen,
  net: FORMATS.yen,
  tax: FORMATS.yen,
  basic: SEN,
  volumetric: SEN,
  discount: FORMATS.yen,
  unitRate: SEN,
  adjustment: SEN,
  averagePrice: FORMATS.integer,
  table: undefined,
} as const;

export type InsertableItem = keyof typeof ITEM_FORMATS;

export const isItem = (name: string): name is InsertableItem => name in ITEM_FORMATS;

interface Extras {
  readonly format?: string;
  /** Goes in the cell above the results. */
  readonly heading?: string;
  readonly progress?: Progress;
}

/** Writes a formula whose results will fill `results`. Resolves to what to say, or undefined if the user declined. */
type PlaceFormula = (results: SheetArea, expression: string, extras: Extras) => Promise<string | undefined>;

export function usePlaceFormula(): PlaceFormula {
  const words = useWording(insertWording);
  const workbook = useWorkbook();
  const store = useSettingsStore();
  const writer = useWriter();

  return async (results, expression, { format, heading, progress }) => {
    await writer.require1900Dates();
    // The names that a formula uses must exist, and hold what the pane shows.
    if (expression.includes("ガス_")) await store.save();
    if (results.sheet === store.getState().sheet) throw new Refusal(words.notOnSettings);
    if (results.rows * results.columns > 1) {
      const tables = (await workbook.tables()).filter(({ area }) => area.sheet === results.sheet);
      if (tables.some(({ area }) => intersect(area, results))) throw new Refusal(words.notInTable);
    }

    const look = { format };
    const rows = Array.from({ length: results.rows }, (_, row) =>
      Array.from({ length: results.columns }, (_, column): SheetCell =>
        row + column === 0 ? formula(expression, look) : blank(look),
      ),
    );
    const start = heading === undefined ? results : { ...results, row: results.row - 1 };
    const written = await writer.write(
      start,
      heading === undefined ? rows : [[text(heading)], ...rows],
      progress,
    );
    return written ? words.inserted(placeName(results)) : undefined;
  };
}
