import { at } from "../../../src/sheets/address";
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

  async function priceTable() {
    const sheet = await workbook.addSheet({
      name: "設定",
      rows: [[], ...rowsOf(["月", "LNG"], [1, 10], [2, 20])],
    });
    await workbook.createTable("原料価格", on("A2:B4", sheet));
    await workbook.write(on("A1"), [[formula("ROWS(原料価格)")]], { overwrite: true });
  }

  async function expectTable(address: string, sheet = "設定") {
    expect(await workbook.readValues(on("A1"))).toEqual([[at(address).rows]]);
    expect(await workbook.resolveName("原料価格")).toEqual(on(address, sheet));
    expect(await workbook.tables()).toEqual([{ name: "原料価格", area: on(address, sheet) }]);
  }

  test("a table's name covers its header, and grows with its rows", async () => {
    await priceTable();
    await expectTable("A2:B4");
    host.enter(on("B5", "設定"), 30);
    await expectTable("A2:B5");
    host.enter(on("B7", "設定"), 99);
    host.insertRows("設定", 3, 2);
    host.rename("設定", "単価");
    await expectTable("A2:B7", "単価");
  });

  test("writing a table resizes it, leaves no old rows, and spares the cells below", async () => {
    await priceTable();
    await workbook.write(on("A7", "設定"), rowsOf(["memo"]));
    await workbook.writeTable("原料価格", rowsOf([3, 30], [4], [5, 50]));
    await expectTable("A2:B5");
    expect(await failure(workbook.writeTable("原料価格", rowsOf([1], [2], [3], [4], [5])))).toBe("occupied");
    expect(await workbook.readValues(on("B2:B5", "設定"))).toEqual([["LNG"], [30], [null], [50]]);
    await workbook.writeTable("原料価格", []);
    await expectTable("A2:B3");
    expect(await workbook.isEmpty(on("A3:B6", "設定"))).toBe(true);
  });

  test("a table deleted with its sheet can be made again, and its formulas work again", async () => {
    await priceTable();
    host.deleteSheet("設定");
    expect(await failure(workbook.writeTable("原料価格", []))).toBe("no-table");
    await workbook.addSheet({ name: "新", rows: rowsOf(["月"], [1]) });
    await workbook.createTable("原料価格", on("A1:A2", "新"));
    await expectTable("A1:A2", "新");
  });
});
