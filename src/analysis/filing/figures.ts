import { Amount } from "../../engine/amount";
import { Decimal, type Figure } from "../../engine/decimal";
import type { Fact } from "../../engine/fact";
import { halfUp, roundDecimal } from "../../engine/rounding";
import type { RateTable, Season, Tariff } from "../../engine/tariff";
import { grouped } from "../../engine/trace";
import { exactNumber } from "../../cells/running/call";

export const PRICE_KINDS = ["basicCharge", "flowRate", "unitRate"] as const;
export type PriceKind = (typeof PRICE_KINDS)[number];

/** One price of a 別表. */
export interface TablePrice {
  readonly season: Season;
  readonly table: RateTable;
  readonly kind: PriceKind;
  readonly fact: Fact<Figure>;
}

/** A figure and the decimals that it is printed with. */
export interface Printed {
  readonly value: Decimal;
  readonly decimals: number;
}

/** A sum of yen is printed to the 銭, unless it is whole. */
export const SEN = 2;

export function tablePrices({ seasons }: Tariff): TablePrice[] {
  return seasons.flatMap((season) =>
    season.tables.flatMap((table) =>
      PRICE_KINDS.flatMap((kind) => {
        const { value } = table[kind];
        return value === null ? [] : [{ season, table, kind, fact: { ...table[kind], value } }];
      }),
    ),
  );
}

const decimalsOf = (figure: Figure): number => figure.split(".")[1]?.length ?? 0;

/** A cell drops trailing zeros, so all the prices of one kind take the decimals of the longest. */
export function statedDecimals(tariff: Tariff): Record<PriceKind, number> {
  const longest = { basicCharge: 0, flowRate: 0, unitRate: decimalsOf(tariff.rateRounding.value.step) };
  for (const { kind, fact } of tablePrices(tariff)) {
    if (decimalsOf(fact.value) > 0) longest[kind] = Math.max(longest[kind], SEN, decimalsOf(fact.value));
  }
  return longest;
}

/** Rates get two more decimals in the other tax basis, which is what a whole percentage of tax needs. */
export const derivedDecimals = (kind: PriceKind, stated: number): number =>
  kind === "unitRate" ? stated + 2 : SEN;

/** The same price in the basis that the tariff does not state. A quotient is good to 100 digits. */
export function inOtherBasis({ taxIncluded, taxRate }: Tariff, stated: Figure): Decimal {
  const factor = Decimal.add(1, taxRate.value);
  return taxIncluded.value ? Decimal.div(stated, factor) : factor.times(stated);
}

/** With tax a price is exact, however many decimals that takes. Without tax it is rounded, and only a reference. */
export function derived(tariff: Tariff, stated: Figure, decimals: number): Printed {
  const value = inOtherBasis(tariff, stated);
  return tariff.taxIncluded.value
    ? { value: roundDecimal(value, halfUp(`1e-${decimals}`)), decimals }
    : { value, decimals };
}

/** With separators, padded to `decimals` and never rounded. */
export const printedText = ({ value, decimals }: Printed): string =>
  grouped(value.toFixed(Math.max(decimals, value.decimalPlaces())));

export const numberCell = (value: Decimal | Figure): number => exactNumber(Amount.from(new Decimal(value)));

/** The band's lower edge, which is not in it; null in the first. */
export const lowerEdge = ({ tables }: Season, table: RateTable): Figure | null =>
  tables[tables.indexOf(table) - 1]?.upTo.value ?? null;
