import { Amount } from "../../engine/amount";
import { isoMonth, isoWindow, type Month, type PriceWindow } from "../../engine/calendar";
import { Decimal } from "../../engine/decimal";
import type { FeedstockPrice, Prices, Quote, Subsidy } from "../../engine/prices";
import type { Feedstock } from "../../engine/tariff";
import { CALL_FAULTS } from "../../messages/call-faults";
import { PRICE_FAULTS, PRICE_TABLE } from "../../messages/price-faults";
import { FEEDSTOCK_NAMES, verbatim, type Text } from "../../messages/terms";
import type { Matrix } from "../cell";
import { invalid, missing, type Fault } from "../fault";
import { LIMITS } from "../limits";
import { QUANTITIES } from "../reading/quantities";
import { cachedByContent } from "../reading/range-cache";
import { findHeaderRow, layoutOf, readColumns, type Column, type Columns, type Layout } from "./columns";
import { dataRows, RowIndex } from "./rows";

/** Prices by month, in any of the three layouts. A bad figure fails only the bills that need it. */
export class PriceTable implements Prices {
  readonly byMonth = true;
  readonly layout: Layout;
  readonly columns: Columns;
  private readonly rows: RowIndex;
  /** A subsidy goes by the month billed, wherever the table says which that is. */
  private readonly subsidyRows: RowIndex;

  constructor(range: Matrix) {
    const headerRow = findHeaderRow(range);
    const columns = (this.columns = readColumns(range[headerRow] ?? [], range[headerRow + 1]));
    this.layout = layoutOf(columns);

    const { billingMonth, firstMonth, lastMonth, month, ...figures } = columns;
    const rows = dataRows(range, headerRow);
    const indexBy = (...keys: (Column | undefined)[]): RowIndex =>
      new RowIndex(
        rows,
        keys.filter((key) => key !== undefined),
        Object.values(figures),
      );
    this.rows =
      this.layout === "window"
        ? indexBy(firstMonth, lastMonth)
        : indexBy(this.layout === "trade" ? month : billingMonth);
    this.subsidyRows = this.layout !== "billingMonth" && billingMonth ? indexBy(billingMonth) : this.rows;
  }

  /** The rows whose month cannot be read. */
  get faults(): readonly Fault[] {
    return this.rows.faults;
  }

  lists(feedstock: Feedstock): boolean {
    return this.columns[`${feedstock}:${this.layout === "trade" ? "value" : "average"}`] !== undefined;
  }

  quote(billingMonth: Month, window: PriceWindow): Quote {
    return { kind: "feedstocks", priceOf: (feedstock) => this.priceOf(feedstock, billingMonth, window) };
  }

  priceOf(feedstock: Feedstock, billingMonth: Month, window: PriceWindow): FeedstockPrice {
    if (this.layout === "trade") return this.tradePrice(feedstock, billingMonth, window);
    const column = this.columns[`${feedstock}:average`];
    if (!column) throw missing(PRICE_FAULTS.columnMissing(FEEDSTOCK_NAMES[feedstock], false));
    const key = this.layout === "window" ? isoWindow(window) : isoMonth(billingMonth);
    const yen = this.rows.figure(key, column, QUANTITIES.price);
    if (!yen) throw this.lacking(FEEDSTOCK_NAMES[feedstock], [key], billingMonth, window);
    return { yen };
  }

  subsidy(billingMonth: Month, window: PriceWindow): Subsidy | undefined {
    const { subsidy, subsidyNet } = this.columns;
    if (!subsidy && !subsidyNet) return undefined;
    const key =
      this.layout === "window" && !this.columns.billingMonth ? isoWindow(window) : isoMonth(billingMonth);
    if (!this.subsidyRows.has(key))
      throw this.subsidyRows.faults[0] ?? missing(PRICE_FAULTS.subsidyUnknown(key));
    const [gross, net] = [subsidy, subsidyNet].map(
      (column) => column && this.subsidyRows.figure(key, column, QUANTITIES.subsidy),
    );
    if (gross && net) {
      throw invalid(
        CALL_FAULTS.eitherOr(verbatim(subsidy?.heading ?? ""), verbatim(subsidyNet?.heading ?? "")),
      );
    }
    const perUnit = gross ?? net;
    return perUnit && { perUnit: Amount.from(perUnit), taxIncluded: !net };
  }

  /** The window's value over its quantity, which is not the mean of its monthly prices. */
  private tradePrice(feedstock: Feedstock, billingMonth: Month, window: PriceWindow): FeedstockPrice {
    const name = FEEDSTOCK_NAMES[feedstock];
    const columns = [this.columns[`${feedstock}:value`], this.columns[`${feedstock}:quantity`]];
    if (columns.includes(undefined)) throw missing(PRICE_FAULTS.columnMissing(name, true));
    const { min, max } = QUANTITIES.price;
    const absent: string[] = [];
    let [yen, tonnes] = [new Decimal(0), new Decimal(0)];
    for (let month = window.first; month <= window.last; month++) {
      const key = isoMonth(month);
      const [value, quantity] = columns.map(
        (column) => column && this.rows.figure(key, column, QUANTITIES.trade)?.times(column.factor),
      );
      if (!value || !quantity) absent.push(key);
      else if (value.lt(quantity.times(min)) || value.gt(quantity.times(max))) {
        throw invalid(PRICE_FAULTS.implausibleTrade(name, key));
      } else [yen, tonnes] = [yen.plus(value), tonnes.plus(quantity)];
    }
    if (absent.length > 0) throw this.lacking(name, absent, billingMonth, window);
    if (tonnes.isZero()) throw invalid(PRICE_FAULTS.implausibleTrade(name, isoWindow(window)));
    return { yen, tonnes };
  }

  /** A row whose month cannot be read may be the one that is wanted, so that is reported first. */
  private lacking(feedstock: Text, keys: string[], billingMonth: Month, window: PriceWindow): Fault {
    const unreadable = keys.some((key) => !this.rows.has(key)) ? this.faults[0] : undefined;
    return (
      unreadable ??
      missing(PRICE_FAULTS.monthsMissing(feedstock, keys, isoMonth(billingMonth), isoWindow(window)))
    );
  }
}

export const isPriceTable = (range: Matrix): boolean => findHeaderRow(range) >= 0;

export const readPriceTable = cachedByContent(
  (range) => new PriceTable(range),
  LIMITS.priceTableRows,
  PRICE_TABLE,
);
