import type { Cell } from "../../cells/cell";
import type { Input } from "../../cells/running/inputs";
import { type Day, monthOf } from "../../engine/calendar";
import type { Period } from "../../engine/rating";

/** Billing periods that give the same bill for the same usage: one period for each tariff in hand. */
export interface Alike {
  readonly periods: readonly Period[];
  /** For the caller: what it has already made of each usage, as typed. */
  readonly byUsage: Map<Cell, number>;
}

interface Branch {
  next?: Map<Cell, Branch>;
  alike?: Alike;
}

/** Sorts a list's periods into the few that differ. Reading days change daily, but bills go by month and length. */
export class PeriodSorter {
  /** The earliest last day seen. */
  firstDay: Day = Infinity;
  private readonly byCells: Branch = {};
  private readonly byMeaning = new Map<string, Alike>();
  private readonly numbers = new Map<object, number>();

  /** `cells` are the inputs that the periods are read from. */
  constructor(
    private readonly periods: readonly Input<Period>[],
    private readonly cells: readonly Input<Cell>[],
  ) {}

  at(row: number, column: number): Alike {
    let branch = this.byCells;
    for (const input of this.cells) {
      const [cell, next] = [input.at(row, column), (branch.next ??= new Map<Cell, Branch>())];
      if (!next.has(cell)) next.set(cell, {});
      branch = next.get(cell) as Branch;
    }
    return (branch.alike ??= this.sort(this.periods.map((input) => input.at(row, column))));
  }

  private sort(periods: readonly Period[]): Alike {
    const meaning = JSON.stringify(
      periods.map(
        ({ governing: { tariff, split }, periodEnd, prices, customer: { periodStart, ...customer } }) => {
          this.firstDay = Math.min(this.firstDay, periodEnd);
          const days = periodStart && periodEnd - periodStart;
          return [
            this.numberOf(tariff),
            this.numberOf(prices),
            monthOf(periodEnd),
            days,
            split?.formerDays,
            customer,
          ];
        },
      ),
    );
    const alike = this.byMeaning.get(meaning) ?? { periods, byUsage: new Map() };
    this.byMeaning.set(meaning, alike);
    return alike;
  }

  private numberOf(thing: object): number {
    if (!this.numbers.has(thing)) this.numbers.set(thing, this.numbers.size);
    return this.numbers.get(thing) as number;
  }
}
