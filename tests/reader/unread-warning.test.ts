import { gasAudit } from "../../src";
import { readTariffText } from "../../src/analysis/tariff-reader";
import { readDefinitions } from "../../src/cells/definition/read";
import { bookOf, storedValues } from "../formula-book/support";
import { call, callOne } from "../support/call";
import { TABLE } from "./support";

const SURCHARGE = "山間部では、毎月330円を加算します。";
const BILL = { 検針日: "2025/6/15", 使用量: 30, 請求額: 6500 };
const rangeIn = (language: "ja" | "en") => readTariffText([`${TABLE}\n${SURCHARGE}`]).range(language);

/** What each result that is handed on says. */
const handedOn = (tariff) => [
  JSON.stringify(gasAudit([Object.keys(BILL), Object.values(BILL)], { tariff, prices: "基準" })),
  String(storedValues(bookOf([BILL], { tariff, prices: "基準" }).sheets[0])[2][0]),
  call("GASEXPLAIN", tariff, 30, BILL.検針日, "基準").join(),
];

test.each(["ja", "en"] as const)(
  "an unread passage, noted in %s, warns wherever the tariff is used",
  (language) => {
    const range = rangeIn(language);
    const copied = call("GASTARIFFDEF", range);
    for (const tariff of [range, copied]) {
      expect(callOne("GASBILL", tariff, 30, BILL.検針日, "基準")).toBe(6500);
      for (const said of handedOn(tariff)) expect(said).toContain(SURCHARGE);
    }
  },
);

test("the warning points at its note, and goes with it", () => {
  const range = rangeIn("ja");
  const at = range.findIndex(([first]) => String(first).includes(SURCHARGE));
  expect(readDefinitions(range).cautions.map(({ row }) => row)).toEqual([at + 1]);
  for (const said of handedOn(range.filter((_, index) => index !== at))) expect(said).not.toContain("注意");
});
