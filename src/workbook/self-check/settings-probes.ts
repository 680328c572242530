import type { Cell } from "../../cells/cell";
import { firstDayOf, toMonth } from "../../engine/calendar";
import { a1 } from "../../sheets/address";
import { call } from "../../sheets/formula";
import { constant, formula, text } from "../../sheets/sheet";
import { INPUT_NAMES, NEW_TABLE_HEADINGS, PRICE_TABLE_NAME, SPARE_ROWS } from "../settings/format";
import { SettingsStore } from "../settings/store";
import { linkedTerms } from "../settings/terms";
import { WorkbookError } from "../workbook";
import { type Bench, NotInThisHost } from "./bench";
import { expectCells, on } from "./sheet-probes";

const TARIFF = "okayama-heating";
const JANUARY = toMonth(2020, 1);

/** With LPG at 52,990, 30 m³ in a January costs 7,462 yen at an LNG price of 53,430, and 7,629 at 60,000. */
const monthRow = (month: number, lng: number): Cell[] => [firstDayOf(month), lng, 52990];

/** A sheet whose A1 holds the formula that the pane inserts, for January of `year`. */
function linkedBill(bench: Bench, store: SettingsStore, year: number): Promise<string> {
  const { tariff, prices, priceOptions, tariffOptions } = linkedTerms(store.getState());
  const [first, ...rest] = [tariff, ...prices, ...priceOptions, ...tariffOptions].map(({ expression }) =>
    expression?.replace(/ガス_[^,)]+/g, (name) => bench.named(name)),
  );
  return bench.addSheet([[formula(call("GASBILL", first, "30", `DATE(${year},1,15)`, ...rest))]]);
}

async function enter(bench: Bench, name: string, down: number, cells: readonly Cell[]): Promise<void> {
  const place = await bench.workbook.resolveName(name);
  if (!place) throw new WorkbookError("not-kept", name);
  const start = { ...place, row: place.row + down };
  await bench.workbook.write(start, [cells.map((cell) => constant(cell))], { overwrite: true });
}

export async function settings(bench: Bench): Promise<void> {
  const store = new SettingsStore(bench.workbook);
  store.update({ tariff: TARIFF, lng: 53430, lpg: 52990 });
  await store.save();
  const bill = on(await linkedBill(bench, store, 2020), "A1");
  await expectCells(bench, bill, [7462]);

  const { sheet } = store.getState();
  store.update({ lng: 60000 });
  await store.save();
  await expectCells(bench, bill, [7629]);

  const reopened = new SettingsStore(bench.workbook);
  const read = (): unknown => {
    const { condition, settings, sheet: found } = reopened.getState();
    return [condition, settings.tariff, settings.lng, found === sheet];
  };
  const stop = reopened.watch();
  try {
    await bench.expect(read, ["sound", TARIFF, 60000, true]);
    // Nothing but Excel's event tells the store of this.
    await enter(bench, INPUT_NAMES.lng, 0, [70000]);
    await bench.expect(read, ["sound", TARIFF, 70000, true]);
  } finally {
    stop();
  }
}

export async function priceTableGrows(bench: Bench): Promise<void> {
  const store = new SettingsStore(bench.workbook);
  store.update({ tariff: TARIFF, source: "table" });
  await store.save();
  const years = Math.ceil(SPARE_ROWS / 12) + 1;
  const bill = on(await linkedBill(bench, store, 2020 + years), "A1");
  await enter(bench, PRICE_TABLE_NAME, 1, monthRow(JANUARY + 12 * years, 53430));
  await expectCells(bench, bill, [7462]);

  // The month now lies past the rows that the name first covered.
  const months = Array.from({ length: 12 * years + 1 }, (_, later) => monthRow(JANUARY + later, 60000));
  await store.savePriceTable([NEW_TABLE_HEADINGS, ...months]);
  await expectCells(bench, bill, [7629]);
}

export async function olderPriceTable(bench: Bench): Promise<void> {
  const examiner = bench.examiner();
  const sheet = await bench.addSheet([[text("a")], [text("b")]]);
  const table = bench.named("表");
  await bench.workbook.createTable(table, on(sheet, "A1:A2"));
  if (!(await examiner.nameTable(bench.named(PRICE_TABLE_NAME), table))) throw new NotInThisHost();
  const found = await bench.workbook.resolveName(PRICE_TABLE_NAME);
  await bench.expect(() => found && a1(found), "A1:A2");
}

export async function deletedName(bench: Bench): Promise<void> {
  const { workbook } = bench;
  const sheet = await bench.addSheet([]);
  await workbook.defineName("セル", on(sheet, "A1"));
  await bench.expect(async () => (await workbook.names()).length, 1);
  await workbook.deleteSheet(sheet);
  await bench.expect(async () => (await workbook.names()).length, 0);
}
