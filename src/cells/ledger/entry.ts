import type { Amount } from "../../engine/amount";
import { usageBetween } from "../../engine/bill";
import { firstDayOf, isoDay, monthOf } from "../../engine/calendar";
import type { Customer } from "../../engine/customer";
import type { Period } from "../../engine/rating";
import type { TariffChoice } from "../../engine/versions";
import { COLUMN_NAMES, LEDGER_FAULTS } from "../../messages/ledger";
import type { Text } from "../../messages/terms";
import type { Cell } from "../cell";
import { readCustomer } from "../running/customer";
import { invalid } from "../fault";
import { readUsage, readYen } from "../reading/numbers";
import { readPeriod } from "../running/period";
import { readTariff } from "../running/tariff-argument";
import { isBlank, keyOf } from "../reading/values";
import { dateKey, detached, readLedgerDate } from "./dates";
import { FACT_ROLES, headsMonths } from "./headings";
import type { Layout } from "./layout";
import type { LedgerRow } from "./row";
import type { LedgerSettings } from "./settings";

export interface Readings {
  readonly previous: Amount;
  readonly current: Amount;
  /** Negative where they run backwards. */
  readonly usage: Amount;
}

/** One bill as the ledger has it. */
export interface Entry {
  readonly choice: TariffChoice;
  readonly period: Period;
  /** The ledger gives the month of the reading, and not its day. */
  readonly monthOnly: boolean;
  /** From its own column or, where that is blank, from the readings. */
  readonly usage: Amount;
  readonly readings: Readings | undefined;
  readonly billed: Amount;
}

const CUSTOMERS_KEPT = 20_000;
const LATE_WORDS = new Map([
  ["早収", false],
  ["遅収", true],
]);
const GROUPED = /^[1-9]\d{0,2}(?:,\d{3}){1,3}$/;

/** A text file's "7462" or "7,462" as a number, which spares nearly every cell the general reader's patterns. */
function asNumber(cell: Cell): Cell {
  if (typeof cell !== "string" || cell.length > 12) return cell;
  let number = 0;
  for (let index = 0; index < cell.length; index++) {
    const digit = cell.charCodeAt(index) - 0x30;
    if (digit < 0 || digit > 9) return GROUPED.test(cell) ? Number(cell.replaceAll(",", "")) : cell;
    number = number * 10 + digit;
  }
  return number;
}

export const readBilled = (cell: Cell, what: Text): Amount => readYen(asNumber(cell), what);

export const readVolume = (cell: Cell, what: Text): Amount => readUsage(asNumber(cell), what);

interface Branch {
  readonly next: Map<Cell, Branch>;
  customer?: Customer;
}

export class EntryReader {
  private readonly facts: readonly (typeof FACT_ROLES)[number][];
  private readonly factColumns: readonly number[];
  private readonly hasReadings: boolean;
  private readonly byMonth: boolean;
  private customers: Branch = { next: new Map() };
  private branches = 0;

  constructor(
    { columns, header }: Layout,
    private readonly settings: LedgerSettings,
  ) {
    this.facts = FACT_ROLES.filter((role) => columns[role] !== undefined);
    this.factColumns = this.facts.flatMap((role) => columns[role] ?? []);
    this.hasReadings = columns.previousIndex !== undefined && columns.currentIndex !== undefined;
    this.byMonth = headsMonths(header[columns.periodEnd ?? -1]);
    const twice = this.facts.find((role) => !isBlank(settings.facts.at(0, 0)[role]) || this.varies(role));
    if (twice) throw invalid(LEDGER_FAULTS.columnAndOption(COLUMN_NAMES[twice]));
  }

  private varies(role: (typeof FACT_ROLES)[number]): boolean {
    const { facts } = this.settings;
    return !facts.constant && role in facts.at(0, 0);
  }

  read(row: LedgerRow): Entry {
    const { columns } = row.layout;
    const choice = row.readAt(columns.tariff, COLUMN_NAMES.tariff, (cell) => this.tariffOf(cell, row.index));
    const date = row.readAt(columns.periodEnd, COLUMN_NAMES.periodEnd, readLedgerDate);
    // Excel stores 2020/1 as the 1st, which under 検針月 is not the day of the reading.
    const monthOnly = date.monthOnly || (this.byMonth && date.day === firstDayOf(monthOf(date.day)));
    const period = readPeriod({
      choice,
      periodEnd: monthOnly
        ? date.monthOnly
          ? row.cell("periodEnd")
          : isoDay(date.day).slice(0, 7)
        : date.day,
      prices: this.settings.prices.at(row.index, 0),
      customer: this.customerOf(row),
      overlay: this.settings.overlay.at(row.index, 0),
    });
    const stated = row.readAt(columns.usage, COLUMN_NAMES.usage, readVolume);
    const readings = this.hasReadings ? this.readingsOf(row, period, stated) : undefined;
    const usage = readings && stated.isZero() ? readings.usage : stated;
    return {
      choice,
      period,
      monthOnly,
      usage,
      readings,
      billed: row.readAt(columns.billed, COLUMN_NAMES.billed, readBilled),
    };
  }

  private tariffOf(cell: Cell, index: number): TariffChoice {
    const given = this.settings.tariff?.at(index, 0);
    if (!given) return readTariff(cell, this.settings.catalogue);
    if (isBlank(cell) || cell === given.versions[0].id) return given;
    const own = readTariff(cell, this.settings.catalogue);
    const [ownId, givenId] = [own.versions[0].id, given.versions[0].id];
    if (ownId !== givenId) throw invalid(LEDGER_FAULTS.otherTariff(ownId, givenId));
    return own.pinned ? own : given;
  }

  /** Beside a stated usage a blank reading is one not given. Without one it is a new meter's 0. */
  private readingsOf(row: LedgerRow, period: Period, stated: Amount): Readings | undefined {
    if (!stated.isZero() && !(row.has("previousIndex") && row.has("currentIndex"))) return undefined;
    const [previous, current] = [row.read("previousIndex", readVolume), row.read("currentIndex", readVolume)];
    return { previous, current, usage: usageBetween(period.governing.tariff, previous, current) };
  }

  /** Rows with the same facts share one reading of them. */
  private customerOf(row: LedgerRow): Customer {
    if (!this.settings.facts.constant) return this.readFacts(row);
    if (this.branches > CUSTOMERS_KEPT) [this.customers, this.branches] = [{ next: new Map() }, 0];
    let branch = this.customers;
    for (const column of this.factColumns) {
      const written = row.cells[column] ?? null;
      // A negative number must not be taken for a date's key.
      if (typeof written === "number" && written < 0) return this.readFacts(row);
      const cell = dateKey(written);
      let next = branch.next.get(cell);
      if (!next) {
        branch.next.set(detached(cell), (next = { next: new Map() }));
        this.branches++;
      }
      branch = next;
    }
    return (branch.customer ??= this.readFacts(row));
  }

  private readFacts(row: LedgerRow): Customer {
    const cells = { ...this.settings.facts.at(row.index, 0) };
    for (const role of this.facts.filter((fact) => row.has(fact))) {
      const cell = (cells[role] =
        (role === "late" ? LATE_WORDS.get(keyOf(row.cell(role))) : undefined) ?? detached(row.cell(role)));
      // Read alone first, so that a fault names its cell.
      row.read(role, () => readCustomer({ [role]: cell }));
    }
    return readCustomer(cells);
  }
}
