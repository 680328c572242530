import type { Formulas } from "../../analysis/prices/merge";
import type { Matrix } from "../../cells/cell";
import type { Language } from "../../messages/language";
import type { SheetArea } from "../../sheets/address";
import {
  type Input,
  INPUT_NAMES,
  NEW_SETTINGS,
  NEW_TABLE_HEADINGS,
  type Settings,
  type SettingsData,
} from "./format";
import { extendPriceTable, withBackup, writePriceTable } from "./price-table";
import { type Names, type Reading, readSettings } from "./read";
import { createSettings, nameDefinition, writeSettings } from "./write";
import type { Unsubscribe, Workbook } from "../workbook";

/** Typing settles for this long before it reaches the sheet, where each write recalculates every bill. */
const SAVE_DELAY_MS = 400;
const READ_DELAY_MS = 100;

export interface SettingsState extends SettingsData {
  /** "lost": the sheet was deleted while the pane was open. The last values read are kept to rebuild it. */
  readonly condition: "loading" | "absent" | "lost" | "damaged" | "sound";
  /** The settings sheet's name when last read. */
  readonly sheet: string | null;
  /** The inputs whose cells hold the user's own formulas, which the pane must not offer to overwrite. */
  readonly computed: readonly Input[];
  /** The price table carries on past its name's cells, where no formula sees it. */
  readonly outgrown: boolean;
  /** A damaged settings sheet that a new one has replaced. */
  readonly replaced: string | null;
  readonly failure: { readonly during: "read" | "save"; readonly error: unknown } | null;
}

/** The settings sheet as the pane sees it: what the sheet holds, under the changes not yet written to it. */
export class SettingsStore {
  /** For the labels of a new settings sheet. */
  language: Language = "ja";

  private state: SettingsState = {
    condition: "loading",
    settings: NEW_SETTINGS,
    priceTable: [NEW_TABLE_HEADINGS],
    definitions: [],
    sheet: null,
    computed: [],
    outgrown: false,
    replaced: null,
    failure: null,
  };
  private unsaved: Partial<Settings> = {};
  private queue: Promise<unknown> = Promise.resolve();
  private saveTimer: ReturnType<typeof setTimeout> | undefined;
  private readonly listeners = new Set<() => void>();

  constructor(private readonly workbook: Workbook) {}

  readonly getState = (): SettingsState => this.state;

  readonly subscribe = (listener: () => void): Unsubscribe => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Reads now and after each edit of the workbook. Watching never writes. */
  watch(): Unsubscribe {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const unsubscribe = this.workbook.onChange(() => {
      clearTimeout(timer);
      timer = setTimeout(() => void this.refresh(), READ_DELAY_MS);
    });
    void this.refresh();
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }

  /** Never rejects: a failure goes into the state. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      try {
        await this.read();
        if (this.state.failure?.during === "read") this.set({ failure: null });
      } catch (error) {
        const condition = this.state.condition === "loading" ? "absent" : this.state.condition;
        const unsaved = this.state.failure?.during === "save";
        this.set({ condition, failure: { during: unsaved ? "save" : "read", error } });
      }
    });
  }

  /** Shows at once, and is saved a moment later. If saving fails, the change is kept and the state says why. */
  update(change: Partial<Settings>): void {
    this.unsaved = { ...this.unsaved, ...change };
    this.set({ settings: { ...this.state.settings, ...change } });
    clearTimeout(this.saveTimer);
    // After a sheet could not be finished, only the user tries again: each try adds and deletes a sheet.
    if (this.state.failure?.during === "save" && this.state.condition !== "sound") return;
    this.saveTimer = setTimeout(() => void this.save().catch(() => undefined), SAVE_DELAY_MS);
  }

  /** Saves now, making the sheet if need be. Call it before writing a formula that refers to the settings. */
  save(): Promise<void> {
    return this.inTurn(async () => void (await this.flush()));
  }

  /**
   * Replaces the whole table, spare columns too. `table` starts with the header row, in any layout.
   * With `backupName`, the former table is first copied to a new sheet, whose name this resolves to.
   */
  savePriceTable(table: Matrix, formulas: Formulas = [], backupName?: string): Promise<string | null> {
    return this.inTurn(async () => {
      const names = await this.flush();
      const write = (): Promise<void> => writePriceTable(this.workbook, names, table, formulas);
      const backup = await (backupName ? withBackup(this.workbook, names, backupName, write) : write());
      await this.read();
      return backup ?? null;
    });
  }

  /** Takes in the rows and columns that were typed past the table's edge. */
  extendPriceTable(): Promise<void> {
    return this.inTurn(async () => {
      await extendPriceTable(this.workbook, await this.flush());
      await this.read();
    });
  }

  /** Lists a range among the workbook's own definitions, or resizes a listed one. Resolves to its name. */
  addDefinition(range: SheetArea, label: string): Promise<string> {
    return this.inTurn(async () => {
      const name = await nameDefinition(this.workbook, (await this.read()).names, range, label);
      await this.read();
      return name;
    });
  }

  /** Selects the settings sheet's first input, making the sheet if need be. */
  showSheet(): Promise<void> {
    return this.inTurn(async () => {
      const cell = (await this.flush()).get(INPUT_NAMES.tariff);
      if (cell) await this.workbook.select(cell);
    });
  }

  forgetReplaced(): void {
    this.set({ replaced: null });
  }

  private inTurn<Outcome>(work: () => Promise<Outcome>): Promise<Outcome> {
    const outcome = this.queue.then(work);
    this.queue = outcome.catch(() => undefined);
    return outcome;
  }

  private async read(): Promise<Reading> {
    const reading = await readSettings(this.workbook);
    const wasThere = !["loading", "absent"].includes(this.state.condition);
    this.set({
      condition: reading.condition === "absent" && wasThere ? "lost" : reading.condition,
      settings: { ...this.state.settings, ...reading.settings, ...this.unsaved },
      priceTable: reading.priceTable ?? this.state.priceTable,
      definitions: reading.definitions,
      computed: reading.computed,
      outgrown: reading.outgrown,
      sheet: Object.values(INPUT_NAMES).flatMap((name) => reading.names.get(name)?.sheet ?? [])[0] ?? null,
    });
    return reading;
  }

  private async flush(): Promise<Names> {
    clearTimeout(this.saveTimer);
    try {
      const { condition, names } = await this.read();
      const [saving, { settings, sheet }] = [this.unsaved, this.state];
      if (condition === "sound") await writeSettings(this.workbook, names, settings, saving);
      else await createSettings(this.workbook, names, this.state, this.language);
      // What was typed during the write is still to be saved.
      const later = Object.entries(this.unsaved).filter(
        ([key, now]) => saving[key as keyof Settings] !== now,
      );
      this.unsaved = Object.fromEntries(later);
      const written = await this.read();
      this.set({ failure: null, ...(condition === "damaged" ? { replaced: sheet } : {}) });
      return written.names;
    } catch (error) {
      const during = Object.keys(this.unsaved).length > 0 ? "save" : "read";
      this.set({ failure: { during, error } });
      throw error;
    }
  }

  /** An entry that reads the same keeps its identity, so nothing is drawn or calculated again for it. */
  private set(change: Partial<SettingsState>): void {
    const differing = Object.entries(change).filter(([key, now]) => {
      const before = this.state[key as keyof SettingsState];
      return key === "failure" ? before !== now : JSON.stringify(before) !== JSON.stringify(now);
    });
    if (differing.length === 0) return;
    this.state = { ...this.state, ...Object.fromEntries(differing) };
    for (const listener of this.listeners) listener();
  }
}
