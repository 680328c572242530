import { CONTRACT_PAGES, pdfOf } from "../reader/pdf";
import { expect, type Sandbox, test } from "./support";
import { Pane } from "./support/pane";

// Invented: 30 m³ is 1,100 + 30 × 180 = 6,500 yen before tax.
const TABLE = `見本ガス 一般料金
料金表\tご使用量\t基本料金\t基準単位料金
A\t0～20m³\t700円\t200.00円
B\t21m³～\t1,100円\t180.00円`;

async function start(sandbox: Sandbox) {
  const pane = new Pane(sandbox);
  await pane.narrow();
  await pane.show("約款");
  await pane.button("貼り付け・PDF から作成").click();
  return pane;
}

test("a pasted table becomes a tariff, through its questions and a bill to test it", async ({ sandbox }) => {
  const pane = await start(sandbox);
  await pane.fill({ 料金表や約款を貼り付け: TABLE });
  await expect(pane.view.getByRole("table").getByRole("row").last()).toHaveText(/Bなし1100180\.00/);
  await expect(pane.view.getByRole("group", { name: /原文/ })).toContainText("21m³～");
  await expect(pane.view).toContainText("残り 2 件");
  await pane.view.getByRole("radio", { name: "税抜" }).check();
  await pane.view.getByRole("radio", { name: "10%" }).check();

  await pane.toggle("手元の請求書で確かめる");
  // (1,100 + 30 × 190.50) × 1.1 = 7,496.5.
  await pane.fill({ 使用量: "30", 検針日: "2025/6/15", 請求額: "7496" });
  await expect(pane.view).toContainText("調整額を入力してください");
  await pane.fill({ 調整額: "10.5" });
  await expect(pane.view).toContainText(/判定\s*一致/);
  await pane.expectAccessible();

  await pane.fill({ 会社名: "山ガス", 契約名: "家庭用" });
  await pane.button("定義シートを作成").click();
  await expect(pane.view).toContainText("この約款を選びました");
  expect((await sandbox.contents(await sandbox.activeSheet())).map((row) => row[2])).toEqual(
    expect.arrayContaining(["山ガス-家庭用", "山ガス", "家庭用"]),
  );
  await pane.show("計算");
  await pane.fill({ 使用量: "30", 検針日: "2025/6/15", 調整額: "10.5" });
  await expect(pane.total).toHaveText("7,496 円");
});

test("a PDF becomes a tariff that bills in a cell, and a scanned one is refused", async ({ sandbox }) => {
  const pane = await start(sandbox);
  const open = (pages: string[][]) =>
    pane.view
      .locator("input[type=file]")
      .setInputFiles({ name: "yakkan.pdf", mimeType: "application/pdf", buffer: pdfOf(pages) });
  await open([[]]);
  await expect(pane.view.getByRole("alert")).toContainText("紙を読み取った画像");
  await open(CONTRACT_PAGES);
  await expect(pane.view).toContainText("第4条 3ページ: 山間地区では");
  await pane.button("定義シートを作成").click();
  await expect(pane.view).toContainText("この約款を選びました");
  expect((await sandbox.contents("約款 一般ガス供給約款")).map(([label]) => label)).toContainEqual(
    expect.stringContaining("山間地区"),
  );

  await sandbox.addSheet("計算");
  await pane.show("計算");
  await pane.fill({ 使用量: "30", 検針日: "2025/6/15", "LNG 価格": "60000", "LPG 価格": "70000" });
  await pane.insertAt("B2");
  expect(await sandbox.value("B2")).toBe(6790);
});
