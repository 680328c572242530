import { readCatalogue, readTariff } from "../../src/cells/running/tariff-argument";
import { dayFromIso } from "../../src/engine/calendar";
import { pinned, versionId } from "../../src/engine/versions";
import { filingPapers } from "../../src/reports/filing";
import { fixed, OMITTED } from "../../src/reports/paper/refs";
import { Answers } from "../../src/reports/paper/spec";
import { BUNDLED } from "../../src/tariffs/catalogue";
import { definition, table } from "../definitions/support";
import { call } from "../support/call";

const WITH_FLOW = definition(...table("A", 10, 1000, 200), ...table("B", "なし", 900, 190), [
  "流量基本料金単価",
  "B",
  50,
]);

const PICKS = [
  ...BUNDLED.choices.map((choice) => ({
    name: versionId(choice.versions[0]),
    choice: pinned(choice.versions[0]),
    definitions: OMITTED,
  })),
  {
    name: "test",
    choice: readTariff("test", readCatalogue(WITH_FLOW)),
    definitions: { expression: "約款定義_案", argument: WITH_FLOW },
  },
];

const PRICES = {
  prices: [fixed(53430), fixed(52990)] as const,
  options: [fixed("butane"), fixed(60000)],
  description: '"prices"',
};

test("a 新旧対照表 made with changes only is still coloured to its end once it shows every row", () => {
  const lastMarked = (rows) => {
    const [revision] = filingPapers(OMITTED, false);
    const sheet = revision.build(new Answers({ former: PICKS[0], revised: PICKS[0], rows }, "ja", PRICES));
    return sheet.highlights!.find(({ tone }) => tone === "bad")!.area.rows;
  };
  expect(lastMarked("changes")).toBeGreaterThan(call("GASREVISION", PICKS[0].name, PICKS[0].name).length);
});

describe.each(filingPapers(OMITTED, false).map((paper) => [paper.id, paper] as const))("%s", (_, paper) => {
  test.each([
    ["ja", /作業資料です。官公庁の様式ではありません/],
    ["en", /working paper, not a ministry's form/],
  ] as const)("in %s is a few live formulas over its inputs, for every tariff", (language, notice) => {
    for (const tariff of PICKS) {
      const values = {
        tariff,
        former: PICKS[0],
        revised: tariff,
        date: dayFromIso("2020-05-15"),
        household: 30,
        rows: "all",
        source: "own",
      };
      const sheet = paper.build(new Answers(values, language, PRICES));
      const cells = sheet.rows.flatMap((row, top) =>
        row.flatMap((cell, left) => (cell ? [{ ...cell, top, left }] : [])),
      );
      const isInput = ({ style, top, left }) =>
        style === "input" ||
        sheet.looks!.some(
          ({ area, style }) =>
            style === "input" && left === area.column && top >= area.row && top < area.row + area.rows,
        );

      expect(cells.filter((cell) => cell.kind === "value" && !isInput(cell))).toEqual([]);
      const formulas = cells.flatMap((cell) => (cell.kind === "formula" ? [cell.formula] : []));
      expect(formulas.length).toBeLessThan(20);
      expect(formulas.join()).toContain("GASTARIFFNOTE");
      expect(sheet.rows[1][0]).toMatchObject({ text: expect.stringMatching(notice) });
      expect(sheet.print!.area!.rows).toBeGreaterThan(Math.max(...cells.map(({ top }) => top)));
      expect(sheet.print!.area!.columns).toBeGreaterThan(Math.max(...cells.map(({ left }) => left)));
    }
  });
});
