import {
  a1,
  absolute,
  area,
  at,
  intersect,
  parseArea,
  parseReference,
  reference,
} from "../../src/sheets/address";
import { call, literal, quoteText } from "../../src/sheets/formula";
import { uniqueSheetName, withSuffix } from "../../src/sheets/names";

test.each([
  ["A1", area(0, 0)],
  ["Z9:AA10", area(8, 25, 2, 2)],
  ["XFD1048576", area(1048575, 16383)],
])("%s is written and read back", (text, cells) => {
  expect(a1(cells)).toBe(text);
  expect(parseArea(text)).toEqual(cells);
  expect(parseArea(absolute(cells))).toEqual(cells);
});

test("whole columns, whole rows and reversed corners are areas", () => {
  expect(parseArea("b:c")).toEqual(area(0, 1, 1048576, 2));
  expect(parseArea("$2:$3")).toEqual(area(1, 0, 2, 16384));
  expect(parseArea("C3:A1")).toEqual(area(0, 0, 3, 3));
});

test.each(["", "A", "A0", "XFE1", "A1048577", "A1:", "原料価格", "#REF!"])("%j is no area", (text) => {
  expect(parseArea(text)).toBeNull();
});

test("a reference keeps any sheet name", () => {
  const cells = { sheet: "O'Hara! (2)", ...at("B2:C3") };
  expect(reference(cells)).toBe("'O''Hara! (2)'!$B$2:$C$3");
  expect(parseReference(reference(cells))).toEqual(cells);
  expect(parseReference("=設定!$A$1")).toEqual({ sheet: "設定", ...area(0, 0) });
  expect(parseReference("A1")).toBeNull();
  expect(parseReference("A1", "S")).toEqual({ sheet: "S", ...area(0, 0) });
});

test("areas intersect", () => {
  expect(intersect(at("B:C"), at("A3:B9"))).toEqual(at("B3:B9"));
  expect(intersect(at("A1"), at("B1"))).toBeNull();
});

test("text in a formula cannot escape its quotes, and long text is joined from pieces", () => {
  expect(quoteText('")+1+("')).toBe('""")+1+("""');
  expect(quoteText("あ".repeat(256))).toBe(`("${"あ".repeat(255)}"&"あ")`);
  expect(call("F", literal("a"), undefined, literal(true), undefined)).toBe('F("a",,TRUE)');
});

test.each([
  ["監査", [], "監査"],
  ["監査", ["監査", "監査 (2)"], "監査 (3)"],
  ["ＡＢ", ["ab"], "ＡＢ (2)"],
  ["'2020/1 [案]：*'", [], "2020_1 _案___"],
  ["", [], "Sheet"],
  ["history", [], "history (2)"],
  ["あ".repeat(40), ["あ".repeat(31)], `${"あ".repeat(27)} (2)`],
  ["a".repeat(30) + "𠮷", [], "a".repeat(30)],
])("the sheet name %j beside %j becomes %j", (wanted, taken, name) => {
  expect(uniqueSheetName(wanted, taken)).toBe(name);
});

test("a copy of a long-named sheet keeps its suffix", () => {
  expect(withSuffix("あ".repeat(31), "（値）")).toBe(`${"あ".repeat(28)}（値）`);
});
