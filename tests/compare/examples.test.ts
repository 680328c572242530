import { attempt, Fault } from "../../src/cells/fault";
import { changes, compare, CONTRACT, marked, SAME, table, wrapped } from "./support";

const edited = (from: string, to: string) => CONTRACT.replace(from, to);

test("a changed figure is underlined whole, among the spans of what did not change", () => {
  const revised = edited("68,420", "68,520");
  expect(compare(CONTRACT, revised).lead).toBe("変更は 1 件です（文言の変更 1 件）。");
  expect(table(CONTRACT, revised)).toEqual([
    ["冒頭 （略）", "冒頭 （略）", ""],
    ["第1条～第3条 （略）", "第1条～第3条 （略）", ""],
    [
      "第4条（調整）\n基準平均原料価格は、1トン当たり[68,520円]とします。",
      "第4条（調整）\n基準平均原料価格は、1トン当たり[68,420円]とします。",
      "第4条 変更",
    ],
    ["第5条 （略）", "第5条 （略）", ""],
    ["附則 （略）", "附則 （略）", ""],
    ["別表 （略）", "別表 （略）", ""],
  ]);
});

test("a new article renumbers the rest, which is no rewording, but the reference to one is", () => {
  const revised = edited("第5条", "第6条")
    .replaceAll("第4条", "第5条")
    .replace("第5条（調整）", "第4条（割引）\n口座振替のお客さまは、55円を割り引きます。\n$&");
  expect(changes(CONTRACT, revised)).toEqual([
    [
      "2 単位料金は、[第5条]の定めにより毎月調整します。",
      "2 単位料金は、[第4条]の定めにより毎月調整します。",
      "第3条2 変更",
    ],
    ["[第4条（割引）\n口座振替のお客さまは、55円を割り引きます。]", "（新設）", "第4条 新設"],
    ["第5条（調整） （略）", "第4条（調整） （略）", "第5条 旧第4条から番号を変更 文言は同じ"],
    ["第6条（保安） （略）", "第5条（保安） （略）", "第6条 旧第5条から番号を変更 文言は同じ"],
  ]);
  expect(changes(revised, CONTRACT)[1]).toEqual([
    "（削除）",
    "[第4条（割引）\n口座振替のお客さまは、55円を割り引きます。]",
    "第4条 削除",
  ]);
});

test("a paragraph that moved to another article is shown at both places, with what changed in it", () => {
  const paragraph = "料金に1円未満の端数があるときは、切り捨てます。";
  const revised = edited(`3 ${paragraph}\n`, "").replace(
    "第5条",
    `2 ${paragraph.replace("1円", "10円")}\n$&`,
  );
  expect(changes(CONTRACT, revised)).toEqual([
    ["（第4条2へ移動）", "3 （略）", "新第4条2へ移動"],
    [
      "2 料金に[10円]未満の端数があるときは、切り捨てます。",
      "3 料金に[1円]未満の端数があるときは、切り捨てます。",
      "第4条2 変更 旧第3条3から移動",
    ],
  ]);
});

test.each([
  ["the cover", "見本ガス", "見本瓦斯", "見本ガス株式会社", "見本瓦斯株式会社"],
  ["a title", "（保安）", "（安全）", "保安", "安全"],
  ["a compound", "基準平均原料価格", "基準平均原料単価", "基準平均原料価格", "基準平均原料単価"],
  ["the 附則", "4月1日から", "4月2日から", "1日", "2日"],
  ["the 別表", "171.36", "171.63", "171.36円", "171.63円"],
  ["punctuation", "直ちに", "直ちに、", undefined, "、"],
])("a change in %s is marked", (_, from, to, before, after) => {
  expect(marked(CONTRACT, edited(from, to))).toEqual([before ? [before] : [], [after]]);
});

test.each([
  ["２４６円５８銭", "２４６円６８銭"],
  ["〇・〇八三円", "〇・〇八四円"],
  ["1, 3 5 4. 1 0", "1, 3 6 4. 1 0"],
])("%s is shown and underlined as it was written", (from, to) => {
  const text = (figure: string) => `単位料金は、${figure}${figure.includes(" ") ? " 円" : ""}とします。`;
  expect(marked(text(from), text(to)).map(([words]) => words?.replace(" 円", ""))).toEqual([from, to]);
});

test.each([
  ["A\t1\t25", "A\t12\t5"],
  ["A\n1\n25", "A\n12\n5"],
  ["A\t-\t3\t-\n-\t3\t-", "A\t-\t3\t-\n-\t4\t-"],
  ["税抜\n(10)\n以上", "税抜\n(12)\n以上"],
  ["割合\n1/2\n以上", "割合\n1/3\n以上"],
  ["日数\n30\n以上", "日数\n31\n以上"],
  ["1 か月につき 810円", "2 か月につき 810円"],
  ["変動額＝平均\n- 基準", "変動額＝平均\n基準"],
  ["十円", "10円"],
])("what looks like layout may be wording: %j and %j", (from, to) => {
  expect(compare(`${CONTRACT}\n${from}`, `${CONTRACT}\n${to}`).lead).toBe(
    "変更は 1 件です（文言の変更 1 件）。",
  );
});

test("a reference that a wrap puts at the start of a line is still wording", () => {
  const text = (to: number) =>
    `1. 調整\n(1) 当社は、毎月の調整単位料金を定めるにあたっては、次に掲げる\n(${to})②の価格を用います。\n2. 雑則\n別に定めます。`;
  expect(marked(text(2), text(3))).toEqual([["(2)"], ["(3)"]]);
});

test("a rate that takes the next table's old figure has changed, and has not moved", () => {
  const text = (...rates: number[]) =>
    `別表\n${rates.map((rate, at) => `${at + 1}. 料金表${"ABC"[at]}\n(1) 1立方メートルにつき ${rate}円`).join("\n")}`;
  expect(marked(text(200, 190, 180), text(210, 200, 190))).toEqual([
    ["200円", "190円", "180円"],
    ["210円", "200円", "190円"],
  ]);
});

test("a title on the line above goes with its article, and a repealed article keeps its row", () => {
  const text = (title: string, second: string) =>
    `（目的）\n第一条 条件を定める。\n（検針）\n第二条 ${second}\n（${title}）\n第三条 別表による。`;
  expect(changes(text("料金", "毎月行う。"), text("代金", "削除"))).toEqual([
    ["（検針）\n第二条 [削除]", "（検針）\n第二条 [毎月行う。]", "第二条 変更"],
    ["（[代金]）\n第三条 別表による。", "（[料金]）\n第三条 別表による。", "第三条 変更"],
  ]);
});

test("the contents are compared by their words, and not by the pages that they point to", () => {
  const text = (title: string, page: number) =>
    edited("第1条", `目次\n第1条（適用）……1\n第2条（${title}）……${page}\n附則\t${page + 1}\n$&`);
  expect(compare(text("検針", 1), text("検針", 2)).lead).toBe(SAME);
  expect(changes(text("検針", 1), text("計量", 2))).toEqual([
    ["第2条（[計量]）", "第2条（[検針]）", "目次 第2条 変更"],
  ]);
});

test("a list of rates whose numbers start again is not taken for a contents page", () => {
  const text = (rate: number) => `1. 夏期\t${rate}\n2. 冬期\t150\n1. 家庭用\t160\nいずれも税込です。`;
  expect(marked(text(130), text(140))).toEqual([["130"], ["140"]]);
});

describe("layout is no change", () => {
  const revised = edited("毎月1回", "毎月2回");
  const paged = (foot: (page: number) => string) =>
    wrapped(revised, 24)
      .split("\n")
      .map((line, at) => (at % 7 === 6 ? `${line}\n${foot((at + 1) / 7)}` : `${line}\n`))
      .join("");

  test.each([
    ["wrapped lines", wrapped(revised, 15)],
    ["one line", revised.replaceAll("\n", " ")],
    [
      "full-width letters",
      revised.replace(/[!-~]/g, (one) => String.fromCharCode(one.charCodeAt(0) + 0xfee0)),
    ],
    ["page numbers and a header", paged((page) => `- ${page} -\n見本ガスの約款\n`)],
    ["bare page numbers at form feeds", paged((page) => `${page}\f`)],
    ["a footer that holds the number", paged((page) => `見本ガスの約款 ${page}\f`)],
  ])("%s", (_, text) => {
    expect(compare(revised, text).lead).toBe(SAME);
    expect(marked(CONTRACT, text).map((words) => words.join().normalize("NFKC"))).toEqual(["1", "2"]);
  });
});

test.each([
  [" \n- 1 -\n", "新約款に、比べられる文字がありません"],
  ["あ".repeat(300_001), "新約款が長すぎます（上限 300,000 文字）"],
  ["(1) 定めます。\n".repeat(10_001), "新約款の条項が多すぎます"],
])("an unusable text is refused by name (%#)", (text, message) => {
  const fault = attempt(() => compare(CONTRACT, text));
  expect(fault instanceof Fault && fault.text.ja).toContain(message);
});

test("texts that are too unlike to search are marked whole, and the table says so", () => {
  const [before, after] = ["甲、乙。".repeat(3000), "乙。。丙、".repeat(3000)];
  const [row] = compare(`前文${before}`, `前文${after}`).rows;
  expect(row!.remark).toContain("まとめて下線");
  expect(row!.after.text.slice(...row!.after.underlined[0]!)).toContain(after);
});

test("a 附則 on its heading's line is no part of the last article", () => {
  const text = (year: number) =>
    `第1条（目的） 供給条件を定めます。\n第2条（保安） 当社が負います。\n附則 この約款は、令和${year}年4月1日から実施します。`;
  expect(changes(text(5), text(6)).map(([, , remark]) => remark)).toEqual(["附則 変更"]);
});
