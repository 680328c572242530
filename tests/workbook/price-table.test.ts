import { formula } from "../../src/sheets/sheet";
import { SettingsStore } from "../../src/workbook/settings/store";
import { eachHost, failure, on, rowsOf } from "./contract/each-host";
import { writeFormat1 } from "./format-1";
import { japaneseExcelHost } from "./hosts/excel";

const SHEET = "ガス設定";
const HEADINGS = ["検針月", "LNG"];
const TRADE_HEADINGS = ["年月", "LNG数量(t)", "LNG価額(千円)", "LPG数量(t)", "LPG価額(千円)"];
const months = (count) => Array.from({ length: count }, (_, index) => [43831 + 31 * index, 50000 + index]);

let host, workbook, store;
function open(makeHost) {
  ({ workbook } = host = makeHost());
  store = new SettingsStore(workbook);
}
afterEach(() => host.close());

const place = () => workbook.resolveName("ガス_価格表");
const filled = async (columns = 2) =>
  (await workbook.readValues(await place()))
    .filter((cells) => cells.some(Boolean))
    .map((cells) => cells.slice(0, columns));

eachHost("the price table in %s", (_, makeHost) => {
  beforeEach(() => open(makeHost));

  test("is a plain name with 60 spare rows, before and after it grows", async () => {
    await store.save();
    await workbook.write(on("A1"), [[formula("ROWS(ガス_価格表)")]]);
    expect([await workbook.readValues(on("A1")), await workbook.tables()]).toEqual([[[61]], []]);
    await store.savePriceTable([HEADINGS, ...months(100)]);
    expect([await workbook.readValues(on("A1")), await filled()]).toEqual([
      [[161]],
      [HEADINGS, ...months(100)],
    ]);
    expect(host.look({ ...(await place()), row: (await place()).row + 160 }).format).toBe("yyyy/mm");
    await store.savePriceTable([HEADINGS, ...months(2)]);
    expect(await filled()).toEqual([HEADINGS, ...months(2)]);
  });

  test("of format 1 opens with its rows, and takes more", async () => {
    await writeFormat1(host);
    await store.refresh();
    expect(store.getState()).toMatchObject({ condition: "sound", outgrown: false });
    await store.savePriceTable([HEADINGS, ...months(3)]);
    expect([await filled(), store.getState().outgrown]).toEqual([[HEADINGS, ...months(3)], false]);
    expect([store.getState().condition, await workbook.sheets()]).toEqual(["sound", ["Sheet1", SHEET]]);
  });

  test("takes another layout, spares the cells below, and stays as it is when there is no room", async () => {
    await writeFormat1(host);
    await workbook.write(on("A22", SHEET), rowsOf(["メモ", "残す"]));
    const backup = await store.savePriceTable([TRADE_HEADINGS, [43678, 1, 2, 3, 4]], [], "控え");
    const table = [
      [...TRADE_HEADINGS, "予備1"],
      [43678, 1, 2, 3, 4, null],
    ];
    expect([await filled(6), store.getState().outgrown]).toEqual([table, false]);
    expect(await workbook.readValues(on("A2:B3", backup))).toEqual([
      [43831, 53430],
      [null, null],
    ]);
    expect(await failure(store.savePriceTable([HEADINGS, ...months(5)], [], "控え"))).toBe("occupied");
    expect([await filled(6), await workbook.sheets()]).toEqual([table, ["Sheet1", SHEET, "控え"]]);
  });

  test("says when rows or a column are typed past its edge, and takes them in when asked", async () => {
    await store.save();
    const { row } = await place();
    await workbook.write({ sheet: SHEET, row: row + 1, column: 0 }, rowsOf(...months(70)));
    await store.refresh();
    expect([store.getState().outgrown, (await filled()).length]).toEqual([true, 61]);
    await store.extendPriceTable();
    expect([store.getState().outgrown, await filled()]).toEqual([false, [HEADINGS, ...months(70)]]);

    await workbook.write({ sheet: SHEET, row, column: 10 }, rowsOf(["税抜値引単価"]));
    await store.refresh();
    expect(store.getState().outgrown).toBe(true);
    await store.extendPriceTable();
    expect([store.getState().outgrown, await place()]).toMatchObject([false, { rows: 131, columns: 11 }]);
  });
});

test("the Table of format 1 follows rows typed under it, and the months that the pane adds", async () => {
  open(japaneseExcelHost);
  await writeFormat1(host);
  expect(host.model.names.getItemOrNullObject("ガス_価格表").formula).toBe("=テーブル1[[#見出し],[#データ]]");
  host.enter(on("A19", SHEET), 43862);
  expect(await place()).toEqual(on("A17:J19", SHEET));
  await store.savePriceTable([HEADINGS, ...months(5)]);
  expect(await workbook.tables()).toEqual([{ name: "テーブル1", area: on("A17:J22", SHEET) }]);
  expect([await place(), host.model.names.getItemOrNullObject("ガス_価格表").formula]).toEqual([
    on("A17:J22", SHEET),
    "=テーブル1[[#見出し],[#データ]]",
  ]);
  await store.savePriceTable([HEADINGS, ...months(2)]);
  expect([await place(), await workbook.isEmpty(on("A20:J22", SHEET))]).toEqual([on("A17:J19", SHEET), true]);
});

test("where Excel kept that Table's name as a fixed address, the name is moved along with it", async () => {
  open(japaneseExcelHost);
  await writeFormat1(host);
  await workbook.defineName("ガス_価格表", on("A17:J18", SHEET));
  await store.savePriceTable([HEADINGS, ...months(5)]);
  expect([await place(), await filled()]).toEqual([on("A17:J22", SHEET), [HEADINGS, ...months(5)]]);
});

test("a rewrite that fails halfway keeps one copy of the prices, however often it is tried", async () => {
  open(japaneseExcelHost);
  await writeFormat1(host);
  const { write } = workbook;
  workbook.write = (start, ...rest) =>
    start.row === 17 ? Promise.reject(new Error("refused")) : write(start, ...rest);
  for (let tries = 0; tries < 3; tries++)
    await expect(store.savePriceTable([TRADE_HEADINGS, [43678, 1, 2]], [], "控え")).rejects.toThrow(
      "refused",
    );
  expect(await workbook.sheets()).toEqual(["Sheet1", SHEET, "控え"]);
  expect(await workbook.readValues(on("A1:B2", "控え"))).toEqual([HEADINGS, [43831, 53430]]);
});
