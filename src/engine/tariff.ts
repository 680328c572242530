import type { Day, Month } from "./calendar";
import type { Figure } from "./decimal";
import type { Fact } from "./fact";
import type { Rounding } from "./rounding";

export const FEEDSTOCKS = ["lng", "lpg", "butane", "propane"] as const;
export type Feedstock = (typeof FEEDSTOCKS)[number];

/** A band's upper edge. The usage at the edge belongs to the band, unless the edge is written 未満. */
export interface Edge {
  readonly at: Figure;
  readonly excluded: boolean;
}

/** A sum that has a name of its own. Null: there is none. */
export interface NamedPrice {
  readonly name: string;
  readonly price: Fact<Figure | null>;
}

/** 料金表: the prices for one band of usage. */
export interface RateTable {
  readonly name: string;
  /** Null in the last band. */
  readonly upTo: Fact<Edge | null>;
  /** A block that states no basic charge holds the very facts of the block before it. */
  readonly basicCharge: Fact<Figure>;
  /** 流量基本料金, for each m³/h of contracted flow. */
  readonly flowRate: Fact<Figure | null>;
  /** For each m³ of a contract quantity, such as 昼間. */
  readonly quantityRates: readonly NamedPrice[];
  /** 基準単位料金; null where the basic charge covers the band. */
  readonly unitRate: Fact<Figure | null>;
}

export interface Season {
  readonly name: string;
  /** 1 to 12. */
  readonly months: Fact<readonly number[]>;
  /** In rising order of usage. */
  readonly tables: readonly RateTable[];
}

export interface FeedstockWeight {
  readonly feedstock: Feedstock;
  readonly weight: Fact<Figure>;
}

/** A cap on the average price, from a billing month (null: from the start) until the next step. */
export interface CapStep {
  readonly from: Month | null;
  readonly price: Fact<Figure | null>;
}

export interface Discount {
  readonly name: string;
  /** A discount has a rate or a fixed sum, never both. */
  readonly rate: Fact<Figure | null>;
  readonly sum: Fact<Figure | null>;
  readonly rounding: Fact<Rounding | null>;
  readonly cap: Fact<Figure | null>;
  /** Whether the rate is taken of the charge before or after that is rounded to the yen. */
  readonly onRoundedCharge: Fact<boolean>;
  readonly includesAdjustment: Fact<boolean>;
  readonly atZeroUsage: Fact<boolean>;
  /** The months billed in which it is given, 1 to 12. */
  readonly inMonths: Fact<readonly number[]>;
}

/** A period is prorated when it has at most `short` or at least `long` days. */
export interface ProrationLimits {
  readonly short: number;
  readonly long: number;
}

export interface Holidays {
  /** 0 is Sunday. */
  readonly weekdays: readonly number[];
  readonly national: boolean;
  /** Month × 100 + day: 1231 is 31 December. */
  readonly yearly: readonly number[];
  readonly days: readonly Day[];
}

export interface ValidityRules {
  /** Null where it is not known. Such a version is its id's only one, and governs any date. */
  readonly effective: Fact<Day | null>;
  readonly lastDay: Fact<Day | null>;
  /** Until this day, a continuing customer's first bill stays under the former version. */
  readonly formerUntil: Fact<Day | null>;
  /** The same rule seen from a version that has ended, and whose successor may be unknown. */
  readonly carryOverUntil: Fact<Day | null>;
}

/** A revision in mid-period, with the usage split by days between the two versions. */
export interface SplitRules {
  /** A period that ends by this day may span the revision, so its first day must be known. Null: no split. */
  readonly splitUntil: Fact<Day | null>;
  /** The billing month whose prices set the former rate, where the 約款 fixes one. */
  readonly splitPriceMonth: Fact<Month | null>;
  readonly splitFormerHeat: Fact<Figure | null>;
  readonly splitNewHeat: Fact<Figure | null>;
  /** The share that is computed and rounded. The other is the rest. */
  readonly splitRoundedShare: Fact<"new" | "former">;
  readonly splitUsageRounding: Fact<Rounding>;
  /** How each version's share of its basic charge is rounded. Null: the new basic charge, whole. */
  readonly splitBasicRounding: Fact<Rounding | null>;
  /** How each version's charge is rounded before the two are added. */
  readonly splitChargeRounding: Fact<Rounding | null>;
}

export interface TaxRules {
  readonly taxRate: Fact<Figure>;
  readonly taxIncluded: Fact<boolean>;
  readonly taxRounding: Fact<Rounding>;
}

/** 原料費調整. */
export interface AdjustmentRules {
  /** False where the unit rates never move. */
  readonly adjusted: Fact<boolean>;
  /** Null, as is the coefficient, where the formula is not known or there is no adjustment. */
  readonly basePrice: Fact<Figure | null>;
  readonly windowMonths: Fact<number>;
  /** From the window's last month to the billing month: 3 where October sets January. */
  readonly windowLag: Fact<number>;
  readonly feedstockRounding: Fact<Rounding>;
  readonly averageRounding: Fact<Rounding | null>;
  /** The share of the excess over the cap that is still passed on. */
  readonly passThrough: Fact<Figure | null>;
  readonly passThroughRounding: Fact<Rounding | null>;
  readonly variationRounding: Fact<Rounding | null>;
  /** Yen per m³ for each 100 yen of variation. */
  readonly coefficient: Fact<Figure | null>;
  /** Applied before the tax. */
  readonly adjustmentRounding: Fact<Rounding | null>;
  readonly adjustmentTaxed: Fact<boolean>;
  readonly rateRounding: Fact<Rounding>;
  /** For an announced subsidy, less its tax, on rates without tax. */
  readonly subsidyRounding: Fact<Rounding>;
}

export interface ChargeRules {
  /** The day that gives a period its month. A 約款 that goes by any other day cannot be defined. */
  readonly monthBasis: Fact<"periodEnd">;
  readonly readingRounding: Fact<Rounding>;
  /** One table prices the whole usage, or each band prices its own block. */
  readonly pricing: Fact<"whole" | "blocks">;
  /** What the bands' edges measure: the usage, or the usage over the contracted flow. */
  readonly bandBasis: Fact<"usage" | "loadFactor">;
  readonly perMeter: Fact<boolean>;
  readonly billedAtZero: Fact<boolean>;
  /** Each rounds its own part, before the two are added. */
  readonly basicRounding: Fact<Rounding | null>;
  readonly volumetricRounding: Fact<Rounding | null>;
  /** Several discounts are each taken of the same charge, or of what the one before left. */
  readonly discountStacking: Fact<"parallel" | "sequential">;
  readonly totalDiscountCap: Fact<Figure | null>;
  readonly chargeRounding: Fact<Rounding>;
}

/** 日割. */
export interface ProrationRules {
  readonly prorateRegular: Fact<ProrationLimits | null>;
  readonly prorateStart: Fact<ProrationLimits | null>;
  readonly prorateStop: Fact<ProrationLimits | null>;
  readonly standardDays: Fact<number>;
  readonly prorationRounding: Fact<Rounding>;
}

export interface PaymentRules {
  /** Days to the 支払期限日, or to the last 早収 day. */
  readonly dueDays: Fact<number | null>;
  readonly holidays: Fact<Holidays>;
  readonly interestRate: Fact<Figure | null>;
  /** The days that the rate is for: 1, or 365 for a yearly rate. */
  readonly interestRateDays: Fact<number>;
  readonly interestOnTax: Fact<boolean>;
  readonly interestRounding: Fact<Rounding>;
  readonly waiverDays: Fact<number | null>;
  readonly lateDebitWaived: Fact<boolean>;
  readonly surchargeRate: Fact<Figure | null>;
  readonly surchargeRounding: Fact<Rounding>;
}

/** 適用条件 and the term of the contract. */
export interface ContractRules {
  readonly equipment: Fact<string | null>;
  readonly premises: Fact<string | null>;
  readonly homesOnly: Fact<boolean>;
  readonly maxMeterCapacity: Fact<Figure | null>;
  readonly meterLimitForMixedUseOnly: Fact<boolean>;
  readonly annualUsageBelow: Fact<Figure | null>;
  readonly termMonths: Fact<number | null>;
  /** The term counts from the month after it begins, or from its first day. */
  readonly termFrom: Fact<"nextMonth" | "firstDay">;
  readonly reapplyMonths: Fact<number | null>;
  readonly reapplyWaitsAfterFullTerm: Fact<boolean>;
}

/** Every fact that a tariff has exactly once. */
export interface Rules
  extends
    ValidityRules,
    SplitRules,
    TaxRules,
    AdjustmentRules,
    ChargeRules,
    ProrationRules,
    PaymentRules,
    ContractRules {}

/** One version of one plan. Plain, immutable data: a changed copy is made by spreading. */
export interface Tariff extends Rules {
  readonly id: string;
  readonly company: string;
  readonly plan: string;
  /** A bundled tariff is taken from its 約款, or from the company's published tables. */
  readonly origin: "bundled" | "tables" | "user";
  readonly weights: readonly FeedstockWeight[];
  /** In rising order of month. */
  readonly caps: readonly CapStep[];
  readonly seasons: readonly Season[];
  readonly discounts: readonly Discount[];
  /** その他の料金: fixed monthly sums, which are neither discounted nor prorated. */
  readonly extras: readonly NamedPrice[];
  /** The notes on passages of its source that may bear on a bill, and that no rule here states. */
  readonly unread?: readonly Fact<string>[];
}
