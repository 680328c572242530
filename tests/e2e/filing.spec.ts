import type { Argument } from "../../src/cells/cell";
import { a1 } from "../../src/sheets/address";
import { PRINTED } from "../filing/printed";
import { draft } from "../filing/support";
import { call, callOne } from "../support/call";
import { expect, test } from "./support";
import { Filing } from "./support/filing";
import { partsOf } from "./support/paper";
import { OKAYAMA, YAMAGUCHI } from "./support/pane";

const ID = "okayama-heating";
const DRAFT = `約款定義_改定案/${ID}`;
const ERROR = expect.objectContaining({ code: "#VALUE!" });
const PAPERS = ["revision", "schedule", "notice", "reckoner", "impact", "check"];

const bill = (...args: Argument[]) => callOne("GASBILL", ...args) as number;
const printedFigure = (cell: unknown) => Number(String(cell).replace(/[,円]/g, ""));

/** The check's findings that are 要確認, 未点検 and 端数の差. */
async function counts(pane: Filing) {
  const rows = await pane.paper.from("点検項目", 1, 3);
  return [2, 3, 4].map((column) => rows.reduce((sum, row) => sum + Number(row[column]), 0));
}

test("the filing papers of a draft follow their inputs and the draft", async ({ sandbox }) => {
  const pane = new Filing(sandbox);
  const choosePaper = (title: string) => pane.choose("作成する資料", title);
  /** Cells of a labelled row, which may be errors. */
  const beside = async (label: string, column = 1, count = 1) => {
    const { page, aside } = partsOf(await sandbox.contents(pane.sheet));
    return [...page, ...aside].find(([first]) => first === label)!.slice(column, column + count);
  };
  const lead = () => pane.paper.lead();
  await pane.show("届出資料");
  // With no draft, no other company's tariff stands in for one.
  await expect(pane.field("新約款").locator("option:checked")).toHaveText("約款を選んでください");
  const edit = await pane.addDraft(ID);
  await expect(pane.field("新約款")).toHaveValue(DRAFT);
  await expect(pane.button("改定案を作る")).toBeHidden();
  await expect(pane.field("版").first()).toContainText("最新の版");

  await test.step("新旧対照表", async () => {
    await pane.choose("表示する行", "すべての項目");
    await pane.build();
    expect((await pane.row("変更箇所の数"))![1]).toBe(0);
    expect(await lead()).toBe("新約款は旧約款と同じ内容です。変更はありません。");
    await edit("基準単位料金", "冬期/H", 110);
    const rate = (tariff: Argument) =>
      bill(tariff, 60, "2020/1", "基準", null, "item", "unitRate").toFixed(2);
    const edited = draft(ID, ["基準単位料金", "冬期/H", 110]);
    await expect
      .poll(() => pane.row("変更"))
      .toEqual([
        "料金表",
        "基準単位料金",
        "冬期/H",
        rate(ID),
        "別表3(5)②",
        rate(edited),
        "別表3(5)②",
        "-22.57",
        "変更",
      ]);
    expect((await pane.row("変更箇所の数"))![1]).toBe(1);
    expect(await lead()).toBe("旧約款からの変更は1か所です（料金表 1、名称や実施日 0、その他の規定 0）。");

    await edit("基本料金", "冬期/H", "未定");
    await expect.poll(() => beside("変更箇所の数")).toEqual([ERROR]);
    expect(await lead()).toEqual(ERROR);
    await edit("基本料金", "冬期/H", 5456);

    await pane.set("変更箇所のみ表示", "あり");
    await expect.poll(() => pane.row("冬期/G")).toBeUndefined();
    expect((await pane.row("変更箇所の数"))![1]).toBe(1);
    // A table that grows is not blocked. The print area has room for this one, and says when it has not.
    await pane.set("変更箇所のみ表示", "なし");
    await pane.set("旧約款", "yamaguchi-school-heating");
    await expect.poll(() => pane.row("空調パック割引", "割引率", "削除")).toBeDefined();
    expect(await pane.paper.printed()).not.toContain("印刷範囲");
    const allRows = call("GASREVISION", ID, ID).length;
    const headings = (await pane.rows()).findIndex(([first]) => first === "区分");
    await sandbox.set(a1({ row: headings + allRows + 60, column: 0 }), "the first row beyond");
    await expect.poll(() => pane.paper.printed()).toContain("印刷範囲");
  });

  await test.step("改定影響額, with a draft that is not yet in force", async () => {
    await choosePaper("改定影響額");
    await pane.fill({ 検針日: "2020/1/15", "LNG 価格": "53430", "LPG 価格": "52990" });
    await pane.build();
    expect((await pane.row("サンプル3"))!.slice(5)).toEqual(["G", "G", 7462, 7462, 0, 0]);

    await edit("継続のお客さまを旧版で算定する期限", "", "なし");
    await edit("実施日", "", "2030-04-01");
    await edit("基準単位料金", "冬期/H", 120);
    await pane.set("サンプル6", [["暖房の多い家庭", 87, "2020/2/10"]], 0, 1);
    const edited = draft(ID, ["基準単位料金", "冬期/H", 120]);
    const [before, after] = [ID, edited].map((tariff) => bill(tariff, 87, "2020/2/10", 53430, 52990));
    await expect
      .poll(async () => (await pane.row("暖房の多い家庭"))!.slice(5, 10))
      .toEqual(["H", "H", before, after, after - before]);
    expect([before, after]).toEqual([14963, 13869]);
    expect(await sandbox.shown("K14")).toBe("-7.31%");
    // 60, 100 and 300 m³ are in table H too. 300 × 12.57 is 3,771 yen, of 5,456 + 300 × 109.28.
    expect(await lead()).toMatch(
      /7件のモデルの1か月の料金が -3,771～0円（-9\.86%～0\.00%）.*値上がりは0件、値下がりは4件/,
    );
    expect((await pane.row("新約款の版"))![1]).toBe(`${ID}@2030-04-01`);

    // While the draft is faulty, no model shows a change of −100%.
    await edit("基本料金", "冬期/H", "未定");
    await expect
      .poll(async () => (await beside("サンプル3", 7, 4)).map((cell) => cell || ""))
      .toEqual([7462, "", "", ""]);
    expect(await lead()).toEqual(ERROR);
    await edit("基本料金", "冬期/H", 5456);
  });

  await test.step("届出前の点検", async () => {
    await choosePaper("届出前の点検");
    await pane.field("約款").selectOption(DRAFT);
    await pane.build();
    const edited = draft(ID, ["基準単位料金", "冬期/H", 120]);
    const [at45, at46] = [45, 46].map((usage) => bill(edited, usage, "2020/1", "基準"));
    expect((await pane.row("冬期 45 → 46 m³"))!.slice(1, 5)).toEqual([
      "要確認",
      "冬期 45 → 46 m³",
      at45,
      at46,
    ]);
    expect((await pane.row("冬期 G → H"))!.slice(5, 7)).toEqual([-565.75, -565]);
    expect(await counts(pane)).toEqual([2, 1, 0]);
    expect(await lead()).toBe(
      "要確認の箇所が2件あります。記載額が未入力のため、点検できていない額があります。",
    );

    await edit("基準単位料金", "冬期/H", 132.57);
    await pane.set("その他期", [[927.3, 271.94]], 2);
    await expect.poll(() => counts(pane)).toEqual([1, 14, 1]);
    expect(await lead()).toMatch(/^要確認の箇所が1件あります。.*端数の差は1件です。$/);
    expect((await pane.row("その他期 A 基準単位料金（税込）"))!.slice(3, 6)).toEqual([271.49, 271.94, 0.45]);
    expect(await pane.row("冬期 45 → 46 m³")).toBeUndefined();

    // A check that could not run is an error, not a count of 0.
    await pane.set("調整額（円/m³）", "未定");
    await expect.poll(lead).toEqual(ERROR);
  });
});

test("the filing papers of a bundled tariff follow their inputs", async ({ sandbox }) => {
  const pane = new Filing(sandbox);
  const choosePaper = (title: string) => pane.choose("作成する資料", title);
  await pane.show("届出資料");

  await test.step("料金表", async () => {
    await choosePaper("料金表（別表）");
    await pane.choose("約款", "若松ガス 小型空調契約 1種");
    await pane.build();
    for (const id of ["wakamatsu-aircon-1", "yamaguchi-school-heating", "wakamatsu-aircon-2"] as const) {
      await pane.set("約款", id);
      const table = async () => {
        const rows = await pane.rows();
        return rows
          .slice(rows.findIndex((row) => row[0] === "季節") + 1)
          .filter((row) => row[4] && row[4] !== "割引率");
      };
      await expect
        .poll(async () => (await table()).flatMap((row) => row.slice(6, 8)))
        .toEqual(PRINTED[id].flatMap((row) => row.slice(2).map((figure) => `${figure}円`)));
      expect(printedFigure((await table())[0][6])).toBe(bill(id, 0, "2020/6", "基準"));
      expect(await pane.paper.printed()).not.toContain("印刷範囲");
    }
    await pane.set("約款", ID);
    await expect.poll(() => pane.row("税抜（参考）")).toBeDefined();
    expect(await pane.paper.printed()).toContain("参考値");
    expect(await pane.paper.lead()).toBe(
      `${OKAYAMA}の基本料金は1か月 927.30～5,456.00円、基準単位料金は1m³あたり 132.57～271.49円です（税込）。`,
    );
  });

  await test.step("原料費調整のお知らせ", async () => {
    await choosePaper("原料費調整のお知らせ");
    await pane.choose("約款", OKAYAMA);
    await pane.fill({ 検針日: "2020/3" });
    await pane.build();
    const SAMPLES = "サンプル価格で計算しています";
    expect(await pane.paper.printed()).toContain(SAMPLES);
    expect(await pane.paper.printed()).not.toContain("国の値引き");
    await pane.set("検針日", 46068);
    await expect.poll(() => pane.paper.printed()).toContain("国の値引きがある月です");

    await pane.set("検針日", 43966);
    await pane.set("標準家庭の使用量", 60);
    await pane.set(
      "原料価格の入力（3か月平均は円/t、値引単価は税込の円/m³）",
      [
        [60000, 60000, 60000, null, 15],
        [53430, 52990, 60000, null, 30],
      ],
      1,
      2,
    );
    const both = (id: string) => [
      bill(id, 60, "2020/5", 60000, 60000, "butane", 60000, "subsidy", 15),
      bill(id, 60, "2020/4", 53430, 52990, "butane", 60000, "subsidy", 30),
    ];
    const household = async () => (await pane.row("60m³の料金（円、税込）"))?.slice(1, 3);
    await expect.poll(household).toEqual(both(ID));
    expect(await pane.row("45m³を超え100m³まで")).toEqual([
      "45m³を超え100m³まで",
      185.2,
      79.28,
      105.92,
      1640.1,
      5456,
    ]);
    expect((await pane.row("45m³を超え100m³まで", "C", "H"))!.slice(1, 9)).toEqual([
      185.2,
      79.28,
      105.92,
      6.12,
      15,
      84.8,
      "C",
      "H",
    ]);
    await pane.set("お問い合わせ先", "見本営業所");
    const printed = await pane.paper.printed();
    // 1,640.10 + 185.20 × 60, after 5,456 + 79.28 × 60.
    expect(printed).toContain("2020年5月検針分のガス料金は12,752円（税込）で、前月より2,540円上がります。");
    expect(printed).toMatch(
      /\n岡山ガス\n[^]*冬期からその他期に替わります[^]*値引単価を差し引いた[^]*見本営業所$/,
    );
    expect(printed).not.toMatch(/サンプル|作業資料|黄色|条項|ご確認/);
    await pane.set("約款", "yamaguchi-school-heating");
    await expect.poll(household).toEqual(both("yamaguchi-school-heating"));
    expect(await pane.paper.printed()).toMatch(/上限適用後の平均原料価格[^]*原料価格変動額[^]*一定の前提/);
    expect(await pane.paper.printed()).not.toContain("料金の条件");
    await pane.set("割引", "あり");
    expect(await pane.paper.printed()).toContain("1の料金の条件（割引：あり）");
  });

  await test.step("早見表", async () => {
    await choosePaper("ガス料金早見表");
    await pane.choose("約款", YAMAGUCHI);
    const sheets = await sandbox.sheets();
    await pane.button("シートを作成").click();
    await expect(pane.view.getByRole("alert")).toContainText("価格");
    expect((await sandbox.sheets()).filter((name) => name !== "ガス設定")).toEqual(
      sheets.filter((name) => name !== "ガス設定"),
    );

    await pane.fill({ "LNG 価格": "53430", "ブタン 価格": "60000" });
    await pane.build();
    await pane.set("使用量の刻み（m³）", 0.5);
    await pane.set("最初の使用量（m³）", 20);
    await pane.set("割引", "あり");
    await sandbox.set("ガス_LNG入力", 70000);
    const usages = Array.from({ length: 20 }, (_, row) =>
      Array.from({ length: 10 }, (_, column) => 20 + row * 5 + column / 2),
    );
    await expect
      .poll(() => sandbox.values("B9:K28"))
      .toEqual(
        call(
          "GASBILL",
          "yamaguchi-school-heating",
          usages,
          "2020/3",
          70000,
          null,
          "butane",
          60000,
          "discount",
          true,
        ),
      );
    expect((await sandbox.values("A9:A28")).flat()).toEqual(usages.map(([first]) => first));
    expect((await pane.row("原料価格"))![1]).toContain("70,000");
    const yen = (usage: number) =>
      bill(YAMAGUCHI, usage, "2020/3", 70000, null, "butane", 60000, "discount", true).toLocaleString("en");
    expect(await pane.paper.lead()).toBe(
      `${YAMAGUCHI}の2020年3月検針分の料金（税込）は、35m³で${yen(35)}円、70m³で${yen(70)}円です。`,
    );
    expect((await pane.row("条件"))![1]).toContain("検針日：2020/03/31 / 割引：あり");
  });

  await test.step("the check takes printed figures from another sheet", async () => {
    const printed = PRINTED["yamaguchi-school-heating"].map((row) => [row[1], row[2], row[4]]);
    const source = await sandbox.addSheet("原稿", [
      ["料金表", "基本料金(税込)", "基準単位料金(税込)"],
      ...printed,
    ]);
    await choosePaper("届出前の点検");
    await pane.button("選択中の範囲を使う").click();
    await expect(pane.view).toContainText("A1:C11");
    await pane.build();
    expect(await counts(pane)).toEqual([0, 0, 0]);
    expect(await pane.paper.lead()).toBe("要確認の箇所はありません。");
    await sandbox.set(`'${source}'!C2`, 271.318);
    await expect.poll(() => counts(pane)).toEqual([1, 0, 0]);
  });

  await test.step("at 320 px, and in English with the workbook's price table", async () => {
    await pane.narrow();
    await pane.expectAccessible();
    await pane.button("English").click();
    for (const paper of PAPERS) {
      await pane.field("Paper").selectOption(paper);
      if (paper === "notice" || paper === "impact") await pane.expectAccessible();
    }
    const prices = await sandbox.area("ガス_価格表");
    await sandbox.set(`'${prices.sheet}'!${a1({ row: prices.row + 1, column: prices.column })}`, [
      ["2020/2", 53430, null, 60000],
      ["2020/3", 60000, null, 61000],
    ]);
    await sandbox.set("ガス_価格指定", "価格表");
    await pane.field("Paper").selectOption("notice");
    await expect(pane.field("Feedstock prices")).toHaveValue("table");
    await pane.build("Make the sheet");
    const id = "yamaguchi-school-heating";
    expect((await pane.row("Bill for 30 m³ (yen, with tax)"))!.slice(1, 3)).toEqual([
      bill(id, 30, "2020/3", 60000, null, "butane", 61000),
      bill(id, 30, "2020/2", 53430, null, "butane", 60000),
    ]);
  });
});

test("one click makes a draft, and the papers say that it equals the original", async ({ sandbox }) => {
  const pane = new Filing(sandbox);
  await pane.narrow();
  await pane.show("届出資料");
  await pane.choose("旧約款", YAMAGUCHI);
  await pane.expectAccessible();
  await pane.makeDraft();
  await expect(pane.field("新約款").locator("option:checked")).toHaveText(`${YAMAGUCHI}（改定案）`);
  await pane.build();
  expect(await pane.paper.lead()).toBe("新約款は旧約款と同じ内容です。違いは名称や実施日など2か所だけです。");

  await pane.choose("作成する資料", "改定影響額");
  await pane.choose("原料価格の指定", "基準単位料金（調整なし）");
  await pane.build();
  expect(await pane.paper.lead()).toBe(
    "改定案は現行と同じ内容です。6件のモデルの料金は、いずれも変わりません。",
  );

  // 山口's draft is no draft of 岡山's.
  await pane.choose("旧約款", OKAYAMA);
  await expect(pane.button("改定案を作る")).toBeVisible();
});
