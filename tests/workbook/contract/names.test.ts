import { formula } from "../../../src/sheets/sheet";
import type { Workbook } from "../../../src/workbook/workbook";
import type { Host } from "../hosts/host";
import { eachHost, failure, on, rowsOf } from "./each-host";

eachHost("names and tables in %s", (_, open) => {
  let host: Host;
  let workbook: Workbook;
  beforeEach(() => ({ workbook } = host = open()));
  afterEach(() => host.close());

  test("a name follows its cells until they are deleted, and can be defined again", async () => {
    await workbook.addSheet({ name: "設定", rows: [] });
    expect(await workbook.resolveName("約款")).toBeNull();
    await workbook.defineName("約款", on("B2", "設定"));
    host.rename("設定", "O'Hara 2");
    host.insertRows("O'Hara 2", 0, 2);
    expect(await workbook.names()).toEqual([{ name: "約款", area: on("B4", "O'Hara 2") }]);
    host.deleteRows("O'Hara 2", 3, 1);
    expect(await workbook.resolveName("約款")).toBeNull();
    await workbook.defineName("約款", on("C1:C2", "O'Hara 2"));
    expect(await workbook.resolveName("約款")).toEqual(on("C1:C2", "O'Hara 2"));
    host.deleteSheet("O'Hara 2");
    await workbook.addSheet({ name: "O'Hara 2", rows: [] });
    expect(await workbook.names()).toEqual([]);
  });

  test("a name that Excel would refuse is refused", async () => {
    for (const name of ["", "a b", "1a", "LNG1", "R1C1", "c", "true"]) {
      expect([name, await failure(workbook.defineName(name, on("A1")))]).toEqual([name, "bad-name"]);
    }
  });

  test("a formula follows its name to other cells, also after the first were deleted", async () => {
    await workbook.addSheet({ name: "設定", rows: [] });
    await workbook.defineName("価格", on("A2:B4", "設定"));
    await workbook.write(on("A1"), [[formula("ROWS(価格)")]]);
    expect(await workbook.readValues(on("A1"))).toEqual([[3]]);
    await workbook.deleteSheet("設定");
    await workbook.defineName("価格", on("C1:C9"));
    expect(await workbook.readValues(on("A1"))).toEqual([[9]]);
  });

  test("a name can be deleted, even twice", async () => {
    await workbook.defineName("甲", on("A1"));
    await workbook.defineName("乙", on("A2"));
    await workbook.deleteName("甲");
    await workbook.deleteName("甲");
    expect(await workbook.names()).toEqual([{ name: "乙", area: on("A2") }]);
  });

  test("a table is listed with its header, and follows a resize and a renamed sheet", async () => {
    await workbook.write(on("A2"), rowsOf(["月", "LNG"], [1, 10], [2, 20]));
    await workbook.createTable("台帳", on("A2:B4"));
    expect(await workbook.tables()).toEqual([{ name: "台帳", area: on("A2:B4") }]);
    await workbook.resizeTable("台帳", on("A2:B6"));
    host.rename("Sheet1", "単価");
    expect(await workbook.tables()).toEqual([{ name: "台帳", area: on("A2:B6", "単価") }]);
  });
});
