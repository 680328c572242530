import type { Rows, Sheet } from "../../sheets/sheet";
import { until } from "../chunks";
import type { Examiner } from "../examiner";
import type { WaitOptions, Workbook } from "../workbook";
import { type Mismatch, shown } from "./finding";

export class Mismatched extends Error {
  constructor(readonly mismatch: Mismatch) {
    super();
  }
}

export class NotInThisHost extends Error {}

/** Where a probe works: the user's workbook, but with sheets and names of its own, which `clear` takes away. */
export class Bench {
  /** Sees none of the user's names, so the real settings code can run on it. */
  readonly workbook: Workbook;
  private readonly sheets = new Set<string>();
  private readonly names = new Set<string>();

  constructor(
    private readonly real: Workbook,
    private readonly sheetName: string,
    private readonly prefix: string,
    readonly waiting: WaitOptions,
  ) {
    const made = (sheet: string): string => (this.sheets.add(sheet), sheet);
    this.workbook = {
      ...real,
      addSheet: async (model) => made(await real.addSheet({ ...model, name: sheetName })),
      copyAsValues: async (sheet, name, options) => made(await real.copyAsValues(sheet, name, options)),
      deleteSheet: async (sheet) => {
        await real.deleteSheet(sheet);
        this.sheets.delete(sheet);
      },
      names: async () =>
        (await real.names())
          .filter(({ name }) => name.startsWith(prefix))
          .map(({ name, area }) => ({ name: name.slice(prefix.length), area })),
      defineName: (name, area) => real.defineName(this.named(name), area),
      resolveName: (name) => real.resolveName(prefix + name),
    };
  }

  /** What a formula calls one of the bench's names. */
  named(name: string): string {
    this.names.add(this.prefix + name);
    return this.prefix + name;
  }

  addSheet(rows: Rows, more: Omit<Sheet, "name" | "rows"> = {}): Promise<string> {
    return this.workbook.addSheet({ name: this.sheetName, rows, ...more });
  }

  /** Skips the probe outside Excel. */
  examiner(): Examiner {
    if (!this.real.examiner) throw new NotInThisHost();
    return this.real.examiner;
  }

  /** Reads until it gets `expected`, since a result may be late. */
  async expect(read: () => unknown, expected: unknown): Promise<void> {
    let actual = "";
    if (!(await until(this.waiting, async () => (actual = shown(await read())) === shown(expected))))
      throw new Mismatched({ expected: shown(expected), actual });
  }

  /** Resolves to the sheets and names that would not go. */
  async clear(): Promise<string[]> {
    const left: string[] = [];
    // The latest first, as it may refer to earlier ones.
    for (const sheet of [...this.sheets].reverse())
      await this.real.deleteSheet(sheet).catch(() => left.push(sheet));
    for (const name of this.names) await this.real.deleteName(name).catch(() => left.push(name));
    return left;
  }
}
