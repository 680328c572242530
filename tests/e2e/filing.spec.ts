import type { Argument } from "../../src/cells/cell";
import { a1 } from "../../src/sheets/address";
import { PRINTED } from "../filing/printed";
import { draft } from "../filing/support";
import { call, callOne } from "../support/call";
import { expect, test } from "./support";
import { Filing } from "./support/filing";
import { OKAYAMA, YAMAGUCHI } from "./support/pane";

const ID = "okayama-heating";
const DRAFT = `約款定義_改定案/${ID}`;
const ERROR = expect.objectContaining({ code: "#VALUE!" });
const PAPERS = ["revision", "schedule", "notice", "reckoner", "impact", "check"];

const bill = (...args: Argument[]) => callOne("GASBILL", ...args) as number;
const printedFigure = (cell: unknown) => Number(String(cell).replace(/[,円]/g, ""));

test("the filing papers of a draft follow their inputs and the draft", async ({ sandbox }) => {
  const pane = new Filing(sandbox);
  const edit = await pane.addDraft(ID);
  const choosePaper = (title: string) => pane.choose("作成する資料", title);
  /** Cells of a labelled row, which may be errors. */
  const beside = async (label: string, column = 1, count = 1) =>
    (await sandbox.contents(pane.sheet)).find(([first]) => first === label)!.slice(column, column + count);
  await pane.show("届出資料");
  await expect(pane.field("新約款")).toHaveValue(DRAFT);
  await expect(pane.field("版").first()).toContainText("最新の版");

  await test.step("新旧対照表", async () => {
    await pane.build();
    expect((await pane.row("変更箇所の数"))![1]).toBe(0);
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

    await edit("基本料金", "冬期/H", "未定");
    await expect.poll(() => beside("変更箇所の数")).toEqual([ERROR]);
    await edit("基本料金", "冬期/H", 5456);

    await pane.set("変更箇所のみ表示", "あり");
    await expect.poll(() => pane.row("冬期/G")).toBeUndefined();
    expect((await pane.row("変更箇所の数"))![1]).toBe(1);
    // A table that grows past its print area is not blocked, and says so.
    await pane.set("変更箇所のみ表示", "なし");
    await pane.set("旧約款", "yamaguchi-school-heating");
    await expect.poll(() => pane.row("空調パック割引", "割引率", "削除")).toBeDefined();
    expect(await sandbox.value("A3")).toContain("印刷範囲");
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
    expect(await sandbox.shown("K18")).toBe("-7.31%");
    expect((await pane.row("新約款の版"))![1]).toBe(`${ID}@2030-04-01`);

    // While the draft is faulty, no model shows a change of −100%.
    await edit("基本料金", "冬期/H", "未定");
    await expect
      .poll(async () => (await beside("サンプル3", 7, 4)).map((cell) => cell || ""))
      .toEqual([7462, "", "", ""]);
    await edit("基本料金", "冬期/H", 5456);
  });

  await test.step("届出前の点検", async () => {
    await choosePaper("届出前の点検");
    await pane.field("約款").selectOption(DRAFT);
    await pane.build();
    const status = async () => (await pane.row("点検の状況"))![1];
    const edited = draft(ID, ["基準単位料金", "冬期/H", 120]);
    const [at45, at46] = [45, 46].map((usage) => bill(edited, usage, "2020/1", "基準"));
    expect((await pane.row("冬期 45 → 46 m³"))!.slice(1, 5)).toEqual([
      "要確認",
      "冬期 45 → 46 m³",
      at45,
      at46,
    ]);
    expect((await pane.row("冬期 G → H"))!.slice(5, 7)).toEqual([-565.75, -565]);
    expect(await status()).toBe("要確認: 2 / 未点検: 1 / 端数の差: 0");

    await edit("基準単位料金", "冬期/H", 132.57);
    await pane.set("その他期", [[927.3, 271.94]], 2);
    await expect.poll(status).toBe("要確認: 1 / 未点検: 14 / 端数の差: 1");
    expect((await pane.row("その他期 A 基準単位料金（税込）"))!.slice(3, 6)).toEqual([271.49, 271.94, 0.45]);
    expect(await pane.row("冬期 45 → 46 m³")).toBeUndefined();

    // A check that could not run is an error, not a count of 0.
    await pane.set("調整額（円/m³）", "未定");
    await expect.poll(() => beside("点検の状況")).toEqual([ERROR]);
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
      expect(await sandbox.value("A3")).toBeFalsy();
    }
    await pane.set("約款", ID);
    await expect.poll(() => pane.row("税抜（参考）")).toBeDefined();
    expect((await pane.row("税込と税抜"))![1]).toContain("参考値");
  });

  await test.step("原料費調整のお知らせ", async () => {
    await choosePaper("原料費調整のお知らせ");
    await pane.choose("約款", OKAYAMA);
    await pane.fill({ 検針日: "2020/3" });
    await pane.build();
    const samples = () => pane.row("サンプル価格で計算しています。公表値に書き換えてください。");
    expect(await samples()).toBeDefined();

    await pane.set("検針日", 43966);
    await pane.set("標準家庭の使用量", 60);
    await pane.set(
      "値引単価",
      [
        [60000, 60000, 60000, null, 15],
        [53430, 52990, 60000, null, 30],
      ],
      1,
      1,
    );
    const both = (id: string) => [
      bill(id, 60, "2020/5", 60000, 60000, "butane", 60000, "subsidy", 15),
      bill(id, 60, "2020/4", 53430, 52990, "butane", 60000, "subsidy", 30),
    ];
    const household = async () => (await pane.row("60m³の料金（円、税込）"))?.slice(1, 3);
    await expect.poll(household).toEqual(both(ID));
    expect((await pane.row("45m³を超え100m³まで"))!.slice(1, 9)).toEqual([
      185.2,
      79.28,
      105.92,
      6.12,
      15,
      84.8,
      "C",
      "H",
    ]);
    expect(await samples()).toBeUndefined();
    await pane.set("約款", "yamaguchi-school-heating");
    await expect.poll(household).toEqual(both("yamaguchi-school-heating"));
    expect(await pane.row("上限適用後の平均原料価格（円/t）")).toBeDefined();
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
      .poll(() => sandbox.values("B15:K34"))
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
    expect((await sandbox.values("A15:A34")).flat()).toEqual(usages.map(([first]) => first));
    expect((await pane.row("原料価格"))![1]).toContain("70,000");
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
    const status = async () => (await pane.row("点検の状況"))![1];
    expect(await status()).toBe("要確認: 0 / 未点検: 0 / 端数の差: 0");
    await sandbox.set(`'${source}'!C2`, 271.318);
    await expect.poll(status).toBe("要確認: 1 / 未点検: 0 / 端数の差: 0");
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
