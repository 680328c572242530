import { outcomesIn, trials } from "./trials";
import { recalculated } from "./univer";

jest.setTimeout(120_000);

test.each(trials(Number(process.env.BOOK_BILLS ?? 128), Number(process.env.BOOK_RUNS ?? 8)))(
  "under %s, the edited workbook recalculates in Univer to the engine's amounts",
  async (_, make) => {
    const { sheets, expected } = make();
    expect(expected.filter(([, , total]) => typeof total === "number").length).toBeGreaterThan(
      expected.length / 2,
    );
    expect(outcomesIn(await recalculated(sheets))).toEqual(expected);
  },
);
