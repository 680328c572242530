import { expect, test } from "./support";
import { OKAYAMA, Pane } from "./support/pane";

// The bills are worked out in taskpane-calculate.spec.ts.

test("the settings sheet may be edited, renamed, added to and deleted", async ({ sandbox }) => {
  const pane = new Pane(sandbox);
  const sheet = await sandbox.addSheet("作業");
  const bill = () => sandbox.value(`${sheet}!A1`);
  await pane.enterExample();
  expect(await sandbox.activeSheet()).toBe(sheet);
  await pane.insertAt("A1");

  await sandbox.type("ガス_LNG入力", "60000");
  await expect(pane.field("LNG 価格")).toHaveValue("60000");
  await expect(pane.total).toHaveText("7,629 円");
  expect(await bill()).toBe(7629);

  await sandbox.renameSheet("ガス設定", "前提 2020");
  await sandbox.insertRows("'前提 2020'!2:4");
  await pane.fill({ "LNG 価格": "53430" });
  await expect.poll(bill).toBe(7462);
  expect(await sandbox.value("'前提 2020'!B11")).toBe(53430);

  await sandbox.deleteSheet("前提 2020");
  await expect(pane.frame.getByText("設定シートが削除されました")).toBeVisible();
  await expect.poll(bill).toHaveProperty("code");
  await pane.button("設定シートを作り直す").click();
  await expect.poll(bill).toBe(7462);

  await test.step("the workbook's own definition replaces the bundled one, in earlier formulas too", async () => {
    const spill = await sandbox.addSheet("元", [['=GASTARIFFDEF("okayama-heating")']]);
    await expect.poll(async () => (await sandbox.contents(spill)).length).toBeGreaterThan(10);
    // 100 yen more on the basic charge of tables C and G.
    const rows = (await sandbox.contents(spill)).map((row) =>
      row.map((cell) => (cell === 1640.1 ? 1740.1 : (cell as string | number | null))),
    );
    const own = await sandbox.addSheet("改定案", rows);
    await sandbox.call("defineName", "約款定義_改定案", (await sandbox.call("usedRange", own))!);
    await sandbox.set("Z1", 1);
    await expect(pane.field("約款").locator("optgroup option")).toHaveText(OKAYAMA);
    await pane.field("約款").selectOption("約款定義_改定案/okayama-heating");
    await expect(pane.total).toHaveText("7,562 円");
    await expect.poll(bill).toBe(7562);

    await sandbox.deleteSheet(own);
    await expect(pane.view).toContainText("約款定義の範囲が削除されています");
    await expect.poll(bill).toHaveProperty("code");
    await pane.choose("約款", OKAYAMA);
    await expect.poll(bill).toBe(7462);
  });

  await test.step("a month typed under the price table's last spare row is pointed out, and taken in", async () => {
    await pane.choose("原料価格の指定", "価格表（月別）から引く");
    const table = await sandbox.area("ガス_価格表");
    await sandbox.set(`'${table.sheet}'!A${table.row + table.rows + 1}`, [["2020年1月", 60000, 52990]]);
    await expect.poll(bill).toHaveProperty("code", "#N/A");
    await sandbox.select("ガス_約款");
    await expect(pane.button("価格表に含める")).toBeVisible();
    await pane.button("価格表に含める").click();
    await expect.poll(bill).toBe(7629);
    await expect(pane.button("価格表に含める")).toBeHidden();
  });

  await test.step("a newer format is refused in words", async () => {
    await sandbox.set("ガス_設定形式", 2);
    await expect(pane.frame.getByRole("alert")).toContainText("新しい版の Gas Yakkan");
    await sandbox.select(`${sheet}!B1`);
    await pane.button("セル B1 に挿入").click();
    await expect(pane.view.getByRole("alert")).toContainText("形式 2");
    expect(await sandbox.value(`${sheet}!B1`)).toBeNull();
    await expect(pane.field("使用量")).toHaveValue("30");
  });
});
