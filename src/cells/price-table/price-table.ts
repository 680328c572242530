import { hasFormula } from "../../engine/adjustment";
import { Amount } from "../../engine/amount";
import { isoMonth, isoWindow, type Month, type PriceWindow } from "../../engine/calendar";
import { Decimal } from "../../engine/decimal";
import type { FeedstockPrice, Prices, Quote, Subsidy } from "../../engine/prices";
import type { Feedstock, Tariff } from "../../engine/tariff";
import { CALL_FAULTS } from "../../messages/call-faults";
import { ESTIMATE_FAULTS } from "../../messages/estimates";
import { PRICE_FAULTS, PRICE_TABLE } from "../../messages/price-faults";
import { FEEDSTOCK_NAMES, sentences, verbatim, type Text } from "../../messages/terms";
import { knownSubsidy } from "../../tariffs/subsidies";
import { TRADE_STATISTICS } from "../../tariffs/trade-statistics";
import type { Matrix } from "../cell";
import { invalid, missing, type Fault } from "../fault";
import { LIMITS } from "../limits";
import { QUANTITIES } from "../reading/quantities";
import { cachedByContent } from "../reading/range-cache";
import {
  type Column,
  type Columns,
  feedstockColumns,
  findHeaderRow,
  type Layout,
  layoutOf,
  readColumns,
} from "./columns";
import { ESTIMATE_HEADINGS, fromMinistryFile, isMinistryFile } from "./ministry";
import {
  adjustmentBasis,
  isAfterSubsidy,
  ownerKey,
  ownerKeysOf,
  ownerOf,
  publishedColumns,
  publishedQuote,
  refuseTwin,
} from "./published";
import { dataRows, holdsAny, type Row, RowIndex } from "./rows";

const NO_SUBSIDY: Subsidy = { perUnit: Amount.ZERO, taxIncluded: true };

/** Prices by month, in any of the layouts. A bad figure fails only the bills that need it. */
export class PriceTable implements Prices {
  readonly byMonth = true;
  readonly source: Prices["source"];
  readonly layout: Layout;
  readonly columns: Columns;
  /** Those that are for any tariff. */
  private readonly rows: RowIndex;
  /** A subsidy goes by the month billed, wherever the table says which that is. */
  private readonly subsidyRows: RowIndex;
  /** Published figures that name their tariff or company. */
  private readonly ownRows = new Map<string, RowIndex>();
  private readonly hasFeedstocks: boolean;
  private readonly hasPublished: boolean;
  /** Whether the adjustments are said to be with tax. */
  private readonly withTax: boolean | undefined;

  constructor(range: Matrix) {
    const headerRow = findHeaderRow(range);
    const columns = (this.columns = readColumns(range[headerRow] ?? [], range[headerRow + 1]));
    const layout = (this.layout = layoutOf(columns));
    const { billingMonth, firstMonth, lastMonth, month, subsidy, subsidyNet } = columns;
    if (layout === "trade") this.source = month?.heading === ESTIMATE_HEADINGS[0] ? "estimate" : "statistics";

    const rows = dataRows(range, headerRow);
    const [feedstocks, published] = [feedstockColumns(columns), publishedColumns(columns, layout)];
    this.hasFeedstocks = rows.some(({ cells }) => holdsAny(cells, feedstocks));
    this.withTax = adjustmentBasis(range, headerRow, columns.adjustment?.index ?? -1);
    this.hasPublished = layout === "published" || rows.some(({ cells }) => holdsAny(cells, published));
    const figures = [...feedstocks, ...published, subsidy ?? [], subsidyNet ?? []].flat();
    const indexBy = (some: readonly Row[], keys: (Column | undefined)[]): RowIndex =>
      new RowIndex(
        some,
        keys.filter((key) => key !== undefined),
        figures,
      );
    const keys =
      layout === "window" ? [firstMonth, lastMonth] : [layout === "trade" ? month : (billingMonth ?? month)];

    const byOwner = new Map<string, Row[]>([["", []]]);
    for (const row of rows) {
      const owner = ownerKey(ownerOf(row.cells, columns, layout));
      if (!byOwner.get(owner)?.push(row)) byOwner.set(owner, [row]);
    }
    for (const [owner, some] of byOwner) if (owner) this.ownRows.set(owner, indexBy(some, keys));
    const shared = byOwner.get("") ?? [];
    this.rows = indexBy(shared, keys);
    this.subsidyRows = billingMonth && keys[0] !== billingMonth ? indexBy(shared, [billingMonth]) : this.rows;
  }

  /** The rows whose month cannot be read. */
  get faults(): readonly Fault[] {
    return [this.rows, ...this.ownRows.values()].flatMap(({ faults }) => faults);
  }

  lists(feedstock: Feedstock): boolean {
    return this.columns[`${feedstock}:${this.layout === "trade" ? "value" : "average"}`] !== undefined;
  }

  /** A table that has feedstock prices uses them. Only rows that name their tariff fill its gaps. */
  quote(billingMonth: Month, window: PriceWindow, tariff: Tariff): Quote {
    const key = this.keyOf(billingMonth, window);
    const own = this.ownRowsOf(tariff, key);
    const byFeedstocks = this.hasFeedstocks && hasFormula(tariff);
    // Unnamed figures are for the ledger's other tariffs, where this one has no adjustment.
    const shared = byFeedstocks || !tariff.adjusted.value ? undefined : this.rows;
    if (this.hasPublished && (own || shared)) {
      // The tariff's own row is never passed over, even if its figure is blank.
      const found = publishedQuote(own ?? this.rows, key, this.columns, this.withTax, tariff);
      if (found) return found;
      if (shared) throw this.faults[0] ?? this.lackingPublished(key, billingMonth, tariff);
    }
    return { kind: "feedstocks", priceOf: (feedstock) => this.priceOf(feedstock, billingMonth, window) };
  }

  priceOf(feedstock: Feedstock, billingMonth: Month, window: PriceWindow): FeedstockPrice {
    if (this.layout === "trade") return this.tradePrice(feedstock, billingMonth, window);
    const column = this.columns[`${feedstock}:average`];
    if (!column) throw missing(PRICE_FAULTS.columnMissing(FEEDSTOCK_NAMES[feedstock], false));
    const key = this.keyOf(billingMonth, window);
    const yen = this.rows.figure(key, column, QUANTITIES.price);
    if (!yen) throw this.lacking(FEEDSTOCK_NAMES[feedstock], [key], billingMonth, window);
    return { yen };
  }

  subsidy(billingMonth: Month, window: PriceWindow, tariff: Tariff): Subsidy | undefined {
    const listed = this.listedSubsidy(billingMonth, window, tariff);
    if (this.source === "estimate") return listed ?? estimatedSubsidy(billingMonth, tariff);
    const isNet =
      isAfterSubsidy(this.columns.adjustment?.heading) &&
      this.quote(billingMonth, window, tariff).kind === "adjustment";
    return listed ?? (isNet ? NO_SUBSIDY : undefined);
  }

  private keyOf(billingMonth: Month, window: PriceWindow): string {
    return this.layout === "window" ? isoWindow(window) : isoMonth(billingMonth);
  }

  /** The tariff's own rows for a month, unless feedstock prices settle it. */
  private ownRowsOf(tariff: Tariff, key: string): RowIndex | undefined {
    if (this.ownRows.size === 0) return undefined;
    if (hasFormula(tariff) && this.rows.holds(key, feedstockColumns(this.columns))) return undefined;
    if (this.columns.tariff) refuseTwin(this.columns.tariff);
    return ownerKeysOf(tariff)
      .map((owner) => this.ownRows.get(owner))
      .find((rows) => rows?.has(key));
  }

  private listedSubsidy(billingMonth: Month, window: PriceWindow, tariff: Tariff): Subsidy | undefined {
    const { subsidy, subsidyNet } = this.columns;
    if (!subsidy && !subsidyNet) return undefined;
    const ownKey = this.keyOf(billingMonth, window);
    const key = this.columns.billingMonth ? isoMonth(billingMonth) : ownKey;
    const own = this.ownRowsOf(tariff, ownKey);
    if (!own && !this.subsidyRows.has(key) && this.source !== "estimate")
      throw this.subsidyRows.faults[0] ?? missing(PRICE_FAULTS.subsidyUnknown(key));
    return (own && this.subsidyIn(own, ownKey)) ?? this.subsidyIn(this.subsidyRows, key);
  }

  private subsidyIn(rows: RowIndex, key: string): Subsidy | undefined {
    const { subsidy, subsidyNet } = this.columns;
    const [gross, net] = [subsidy, subsidyNet].map(
      (column) => column && rows.figure(key, column, QUANTITIES.subsidy),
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
    const isEstimate = this.source === "estimate";
    if (columns.includes(undefined))
      throw missing(
        isEstimate ? ESTIMATE_FAULTS.feedstockLacking(name) : PRICE_FAULTS.columnMissing(name, true),
      );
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
    if (absent.length > 0 && isEstimate)
      throw missing(ESTIMATE_FAULTS.monthsLacking(absent, isoMonth(billingMonth)));
    if (absent.length > 0) throw this.lacking(name, absent, billingMonth, window);
    if (tonnes.isZero()) throw invalid(PRICE_FAULTS.implausibleTrade(name, isoWindow(window)));
    return { yen, tonnes };
  }

  private lackingPublished(key: string, billingMonth: Month, tariff: Tariff): Fault {
    const lacking = PRICE_FAULTS.publishedMissing(isoMonth(billingMonth), tariff.id, this.ownRows.size > 0);
    const isOthers = !this.ownRowsOf(tariff, key) && [...this.ownRows.values()].some((rows) => rows.has(key));
    return missing(isOthers ? sentences([lacking, PRICE_FAULTS.ofOtherTariff]) : lacking);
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

/** An estimate has the government's subsidy, where the tariff is priced on LNG. */
function estimatedSubsidy(month: Month, { weights }: Tariff): Subsidy | undefined {
  if (!weights.some(({ feedstock }) => feedstock === "lng")) return undefined;
  const known = knownSubsidy(month);
  if (!known) throw missing(ESTIMATE_FAULTS.subsidyUnknown(month));
  return known;
}

export const isPriceTable = (range: Matrix): boolean => isMinistryFile(range) || findHeaderRow(range) >= 0;

export const readPriceTable = cachedByContent(
  (range) => new PriceTable(isMinistryFile(range) ? fromMinistryFile(range) : range),
  LIMITS.priceTableRows,
  PRICE_TABLE,
);

let bundled: PriceTable | undefined;

/** 概算. */
export const bundledEstimate = (): PriceTable =>
  (bundled ??= new PriceTable([ESTIMATE_HEADINGS, ...TRADE_STATISTICS]));
