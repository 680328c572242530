import type { CaseId } from "./finding";

/** Null is an empty cell, or a result of "". */
export type Expected = number | string | null | { readonly code: string };

/** What a case puts in a cell for its formula to read. */
export type Given = number | string | null | { readonly formula: string };

export interface CheckCase {
  readonly id: CaseId;
  /** `{A1:B2}` stands for that part of `given`. */
  readonly formula: string;
  readonly given?: readonly (readonly Given[])[];
  readonly expected: readonly (readonly Expected[])[];
}

const VALUE_ERROR = { code: "#VALUE!" };
const NOT_AVAILABLE = { code: "#N/A" };
const JANUARY = "DATE(2020,1,15)";
const okayama = (...args: (string | number)[]): string => `GASBILL("okayama-heating",${args.join(",")})`;

const PRICE_TABLE = [
  ["検針月", "LNG", "LPG"],
  ["2019-12", 54000, 50000],
  ["2020-01", 53430, 52990],
];

const NO_PRICE = { formula: '""' };
/** As the pane links a formula to the settings sheet: A1 is the tariff, B1 the switch, and C1 a blank definition. */
const LINKED = `GASBILL({A1},30,${JANUARY},CHOOSE({B1},{A2},{A3:C5}),{B2},"ブタン",{C2},"プロパン",{C2},"約款定義",{C1})`;

/** The figures were worked from the 約款, apart from this code; tests/cases has them too. Prices are samples. */
export const CHECK_CASES: readonly CheckCase[] = [
  { id: "dateSystem", formula: "DATE(2000,1,1)", expected: [[36526]] },
  { id: "bill", formula: okayama(30, JANUARY, 53430, 52990), expected: [[7462]] },
  { id: "exact", formula: okayama(130, "DATE(2020,6,15)", 80500, 90000), expected: [[29792]] },
  {
    id: "blankCell",
    formula: okayama("{A1}", "DATE(2020,6,15)", 53430, 52990),
    given: [[null]],
    expected: [[927]],
  },
  {
    id: "omitted",
    formula: `GASBILL("yamaguchi-school-heating",26,DATE(2020,2,15),53430,,"butane",52990)`,
    expected: [[7218]],
  },
  {
    id: "pairs",
    formula: `GASBILL("yamaguchi-school-heating",30,${JANUARY},53430,{A1},"ブタン",{B1},"項目","料金表")`,
    given: [[null, 52990]],
    expected: [["冬C"]],
  },
  {
    id: "flag",
    formula: `GASBILL("otake-floor-heating",80,${JANUARY},53430,52990,"割引",TRUE)`,
    expected: [[12814]],
  },
  {
    id: "spill",
    formula: okayama("{A2:A3}", JANUARY, "{B1:C1}", 60000),
    given: [[null, 50000, 90000], [10], [30]],
    expected: [
      [3385, 3722],
      [7391, 8402],
    ],
  },
  {
    id: "errorInSpill",
    formula: okayama("{A1:A3}", "{B1:B3}", 53430, 52990),
    given: [
      [30, "2020-01-15"],
      ["x", "2020-01-15"],
      [null, null],
    ],
    expected: [[7462], [VALUE_ERROR], [null]],
  },
  {
    id: "errorInInput",
    formula: okayama("{A1:A2}", JANUARY, 53430, 52990),
    given: [[30], [{ formula: "NA()" }]],
    expected: [[7462], [NOT_AVAILABLE]],
  },
  { id: "noPrices", formula: okayama(30, JANUARY), expected: [[NOT_AVAILABLE]] },
  {
    id: "typed",
    formula: `GASBILL("岡山ガス 家庭用ガス暖房契約","３０㎥","令和2年1月15日","53,430円","52,990")`,
    expected: [[7462]],
  },
  {
    id: "linked",
    formula: LINKED,
    given: [["okayama-heating", 1], [60000, 52990, NO_PRICE], ...PRICE_TABLE],
    expected: [[7629]],
  },
  {
    id: "priceTable",
    formula: LINKED,
    given: [["okayama-heating", 2], [NO_PRICE, NO_PRICE, NO_PRICE], ...PRICE_TABLE],
    expected: [[7462]],
  },
  {
    id: "definition",
    formula: `GASBILL(GASTARIFFDEF("okayama-heating"),30,${JANUARY},53430,52990)`,
    expected: [[7462]],
  },
  {
    id: "rate",
    formula: `ADJUSTEDRATE("wakamatsu-aircon-1",30,${JANUARY},53430,52990)`,
    expected: [[123.3]],
  },
  {
    id: "interest",
    formula: `LATEINTEREST("tokyo-gunma-lamp",123456,DATE(2018,2,14),DATE(2018,2,25))`,
    expected: [[344]],
  },
  {
    id: "surcharge",
    formula: `LATESURCHARGE("wakamatsu-aircon-1",54321,${JANUARY},DATE(2020,1,16))`,
    expected: [[1629]],
  },
  { id: "dueDate", formula: `GASDUEDATE("okayama-heating",DATE(2020,4,2))`, expected: [[43958]] },
  { id: "lamp", formula: "GASLAMPUSAGE(1.74,12.39,DATE(2018,1,1))", expected: [[53]] },
];
