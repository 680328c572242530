import { CellError } from "../../../src/cells/cell";
import { blank, formula, value } from "../../../src/sheets/sheet";
import type { Workbook } from "../../../src/workbook/workbook";
import type { Host } from "../hosts/host";
import { eachHost, failure, on, rowsOf } from "./each-host";

eachHost("cells in %s", (_, open) => {
  let host: Host;
  let workbook: Workbook;
  beforeEach(() => ({ workbook } = host = open()));
  afterEach(() => host.close());

  test("each kind of content is read back as it was written", async () => {
    const row = [value(0), value(-1.5), value(false), null, formula("1+2"), formula("NA()"), formula('""')];
    await workbook.write(on("B2"), [row, [value(true)]]);
    expect(await workbook.readValues(on("B2:H3"))).toStrictEqual([
      [0, -1.5, false, null, 3, new CellError("#N/A"), null],
      [true, null, null, null, null, null, null],
    ]);
    expect(await workbook.readFormulas(on("D2:H2"))).toEqual([[null, null, "=1+2", "=NA()", '=""']]);
    expect(await workbook.usedRange("Sheet1")).toEqual(on("B2:H3"));
    expect(await workbook.dateSystem()).toBe(1900);
  });

  test("text stays text", async () => {
    const texts = ["=1+2", "+81", "-5", "@a", "00123", "1e5", "2020/1/15", "TRUE", "#N/A", "'a", " a\nb "];
    await workbook.write(on("A1"), rowsOf(texts));
    expect(await workbook.readValues(on("A1:K1"))).toEqual([texts]);
    expect(await workbook.readFormulas(on("A1:K1"))).toEqual([texts.map(() => null)]);
  });

  test("a cell formatted as text still takes a formula or a number, and other formats stay", async () => {
    await workbook.write(on("A1"), [["@", "@", "0.0"].map((format) => blank({ format }))]);
    await workbook.write(on("A1"), [[formula("1+2"), value(5), value(6)]]);
    expect(await workbook.readValues(on("A1:C1"))).toEqual([[3, 5, 6]]);
    expect(["A1", "C1"].map((cell) => host.look(on(cell)).format)).toEqual([undefined, "0.0"]);
  });

  test("a spill fills its cells, and each of them leads to the formula", async () => {
    await workbook.write(on("B2"), [[formula("SEQUENCE(3)"), value(9)]]);
    await workbook.waitForCalculation(on("B:B"));
    const source = { sheet: "Sheet1", row: 1, column: 1, formula: "=SEQUENCE(3)" };
    expect(await workbook.readValues(on("B2:B5"))).toEqual([[1], [2], [3], [null]]);
    expect(await workbook.readFormulas(on("B2:B3"))).toEqual([["=SEQUENCE(3)"], [null]]);
    expect(await workbook.inspect(on("B2"))).toEqual({ value: 1, source });
    expect(await workbook.inspect(on("B4"))).toEqual({ value: 3, source });
    expect(await workbook.inspect(on("C2"))).toEqual({ value: 9, source: null });
    expect(await workbook.usedRange("Sheet1")).toEqual(on("B2:C4"));
    expect([await workbook.spillOf(on("B2")), await workbook.spillOf(on("C2"))]).toEqual([on("B2:B4"), null]);
  });

  test("only cells that hold nothing are empty", async () => {
    expect(await workbook.usedRange("Sheet1")).toBeNull();
    await workbook.write(on("A1"), [
      [value(0), formula('""'), formula("SEQUENCE(2)"), blank({ style: "input" })],
    ]);
    const empty = await Promise.all(
      ["A1", "B1", "C2", "C:C", "D1", "D:Z"].map((a) => workbook.isEmpty(on(a))),
    );
    expect(empty).toEqual([false, false, false, false, true, true]);
  });

  test("nothing is overwritten unless asked", async () => {
    await workbook.write(on("B2"), rowsOf(["mine"]));
    expect(await failure(workbook.write(on("A1"), rowsOf([1, 2], [3])))).toBe("occupied");
    expect(await workbook.readValues(on("A1:B2"))).toEqual([
      [null, null],
      [null, "mine"],
    ]);
    await workbook.write(on("A1"), rowsOf([1, 2], [3]), { overwrite: true });
    expect(await workbook.readValues(on("A1:B2"))).toEqual([
      [1, 2],
      [3, null],
    ]);
  });

  test("a long range goes in chunks, in order, with progress", async () => {
    const numbers = Array.from({ length: 12_000 }, (_, row) => [row, row + 0.5]);
    const [writing, reading] = [jest.fn(), jest.fn()];
    await workbook.write(on("A1"), rowsOf(...numbers), { onProgress: writing });
    expect(await workbook.readValues(on("A1:B12000"), { onProgress: reading })).toEqual(numbers);
    for (const { mock } of [writing, reading])
      expect(mock.calls).toEqual([
        [10_000, 12_000],
        [12_000, 12_000],
      ]);
  });

  test("what a sheet cannot hold is refused before anything is written", async () => {
    expect(await failure(workbook.write(on("A1"), rowsOf([1, "あ".repeat(32_768)])))).toBe("too-large");
    expect(await failure(workbook.write(on("A1"), rowsOf([1, NaN])))).toBe("too-large");
    expect(await failure(workbook.write(on("A1048576"), rowsOf([1], [2])))).toBe("too-large");
    expect(await failure(workbook.readValues(on("A:Z")))).toBe("too-large");
    expect(await workbook.usedRange("Sheet1")).toBeNull();
  });

  test("a missing sheet is named as the failure", async () => {
    const gone = on("A1", "gone");
    const attempts = [
      workbook.readValues(gone),
      workbook.write(gone, rowsOf([1])),
      workbook.select(gone),
      workbook.defineName("名前", gone),
      workbook.copyAsValues("gone", "copy"),
    ];
    expect(await Promise.all(attempts.map(failure))).toEqual(attempts.map(() => "no-sheet"));
  });
});
