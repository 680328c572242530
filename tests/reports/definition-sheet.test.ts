import { gasBill } from "../../src/cells/calls";
import { readDefinitions } from "../../src/cells/definition/read";
import { definitionSheet, ownCopy } from "../../src/reports/definition-sheet";
import type { Sheet } from "../../src/sheets/sheet";
import { BUNDLED } from "../../src/tariffs/catalogue";
import { OKAYAMA_HEATING } from "../../src/tariffs/okayama-2019-10-01";

const valuesOf = ({ rows }: Sheet) =>
  rows.map((row) =>
    row.map((cell) => (cell?.kind === "text" ? cell.text : cell?.kind === "value" ? cell.value : null)),
  );

test.each(["ja", "en"] as const)(
  "every bundled tariff's sheet reads back without a fault in %s",
  (language) => {
    for (const tariff of BUNDLED.tariffs) {
      const { sheet, range } = definitionSheet([ownCopy(tariff, [], language)], language, ["a note"]);
      const { tariffs, faults } = readDefinitions(valuesOf(sheet));
      expect([faults, tariffs.map(({ id }) => id)]).toEqual([[], [`${tariff.id}-copy`]]);
      expect(range).toEqual({ row: 0, column: 0, rows: sheet.rows.length, columns: 5 });
    }
  },
);

test("a copy bills as its original, and leaves the original's id and name to it", () => {
  const copy = ownCopy(OKAYAMA_HEATING, ["OKAYAMA-HEATING-COPY"], "ja");
  const range = valuesOf(definitionSheet([copy], "ja").sheet);
  for (const name of ["okayama-heating-copy2", "岡山ガス 家庭用ガス暖房契約"])
    expect(gasBill(name, 30, "2020-01-15", 53430, 52990, "tariffs", range)).toEqual([[7462]]);
});

test("what is typed over a clause or a worded value stays text, and a figure stays a number", () => {
  const { sheet } = definitionSheet([OKAYAMA_HEATING], "ja");
  const row = (label: string) => sheet.rows[valuesOf(sheet).findIndex(([first]) => first === label)]!;
  expect(row("実施日").map((cell) => cell?.format)).toEqual(["@", "@", "@", "@", "@"]);
  expect(row("基本料金").map((cell) => cell?.format)).toEqual(["@", "@", undefined, "@", "@"]);
});
