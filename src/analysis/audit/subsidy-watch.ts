// The government's subsidies that bills were computed without.
import type { Bill } from "../../engine/bill";
import type { Month } from "../../engine/calendar";
import type { Customer } from "../../engine/customer";
import { SUBSIDY_NOTES, type SubsidyRun } from "../../messages/estimates";
import type { Text } from "../../messages/terms";
import { governmentSubsidy, mayBeSubsidised } from "../../tariffs/subsidies";
import { distinctMonths, runsOf } from "../prices/schedule";

/** A company's own way of passing a subsidy on moves the rate by a step or two of the variation. */
const FEW_YEN = { fixed: 3, perUnit: 0.2 };

export const isFewYen = (difference: number, usage: number): boolean =>
  Math.abs(difference) <= FEW_YEN.fixed + FEW_YEN.perUnit * usage;

export class SubsidyWatch {
  private readonly unstated = new Set<Month>();
  private hasPublished = false;

  /** A subsidy that is given, even as none, was the user's choice. */
  add({ tariff, rating: { rates, table } }: Bill, { subsidy }: Customer): void {
    if (subsidy || table.unitRate.value === null || rates.listedSubsidy || !mayBeSubsidised(tariff)) return;
    this.unstated.add(rates.month);
    const { perUnit, variation } = rates.adjustment;
    if (perUnit && !variation) this.hasPublished = true;
  }

  /** The known subsidies that were left out. */
  get missed(): SubsidyRun[] {
    const months = distinctMonths([...this.unstated]);
    const amounts = new Set(months.flatMap((month) => governmentSubsidy(month) ?? []));
    amounts.delete("0");
    return [...amounts]
      .flatMap((yen) =>
        runsOf(months.filter((month) => governmentSubsidy(month) === yen)).map((run) => ({
          months: run,
          yen,
        })),
      )
      .sort((a, b) => a.months.first - b.months.first);
  }

  get leftOut(): Text | undefined {
    const { missed } = this;
    return missed.length > 0 ? SUBSIDY_NOTES.notApplied(missed, this.hasPublished) : undefined;
  }

  get notes(): Text[] {
    const unknown = runsOf(
      distinctMonths([...this.unstated].filter((month) => governmentSubsidy(month) === undefined)),
    );
    return [this.leftOut ?? [], unknown.length > 0 ? SUBSIDY_NOTES.unknown(unknown) : []].flat();
  }
}
