import { Decimal, type Figure } from "./decimal";
import { memoize } from "./memo";
import type { Direction, Rounding } from "./rounding";

/** A whole number: a double while that is exact, a bigint beyond. */
type Units = number | bigint;

// Well inside 2^53: a result below it cannot have come from an inexact step, and a truncated division is exact.
const DOUBLE_LIMIT = 1e15;
const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/** NaN past the table, which sends the operation to bigints. */
const tenTo = (exponent: number): number => POWERS_OF_TEN[exponent] ?? NaN;

/** NaN for a bigint, so that nothing worked out from it is within the limit. */
const double = (units: Units): number => (typeof units === "number" ? units : NaN);

/** The units of a ÷ 10^aScale + b ÷ 10^bScale, at the larger scale. */
const sumOf = (a: number, aScale: number, b: number, bScale: number): number =>
  aScale >= bScale ? a + b * tenTo(aScale - bScale) : a * tenTo(bScale - aScale) + b;

/** What a rounding adds to a truncated quotient that left `rest` over. */
function carry(rest: Units, divisor: Units, direction: Direction): number {
  const sign = Math.sign(Number(rest));
  const twice = typeof rest === "number" ? 2 * sign * rest : BigInt(2 * sign) * rest;
  const awayFromZero =
    direction === "up" || (direction === "halfUp" && twice >= divisor) || (direction === "floor" && sign < 0);
  return awayFromZero ? sign : 0;
}

function divide(dividend: number, divisor: number, direction: Direction): number {
  const quotient = Math.trunc(dividend / divisor);
  return direction === "down"
    ? quotient
    : quotient + carry(dividend - quotient * divisor, divisor, direction);
}

function divideBig(dividend: bigint, divisor: bigint, direction: Direction): bigint {
  return dividend / divisor + BigInt(carry(dividend % divisor, divisor, direction));
}

/**
 * An exact decimal, units ÷ 10^scale, for the arithmetic done once per bill.
 * It exists because decimal.js is too slow for a ledger. It can divide only together with a rounding.
 *
 * Each operation is tried in doubles, and done again in bigints unless the result is within the limit.
 */
export class Amount {
  private constructor(
    private readonly units: Units,
    private readonly scale: number,
  ) {}

  // Until V8 has seen a bigint in `units`, it boxes even small integers there, which makes each amount 40% larger.
  static {
    new Amount(0n, 0);
  }

  static readonly ZERO = new Amount(0, 0);
  static readonly ONE = new Amount(1, 0);

  /** `units` is a safe integer. */
  static scaled(units: number, scale = 0): Amount {
    return Math.abs(units) < DOUBLE_LIMIT ? new Amount(units, scale) : Amount.big(BigInt(units), scale);
  }

  static from(value: Decimal): Amount {
    const [whole = "", fraction = ""] = value.toFixed().split(".");
    return Amount.big(BigInt(whole + fraction), fraction.length);
  }

  static readonly of = memoize(5000, (figure: Figure): Amount => Amount.from(new Decimal(figure)));

  private static big(units: bigint, scale: number): Amount {
    return new Amount(units < DOUBLE_LIMIT && units > -DOUBLE_LIMIT ? Number(units) : units, scale);
  }

  private bigAt(scale: number): bigint {
    return BigInt(this.units) * 10n ** BigInt(scale - this.scale);
  }

  plus(other: Amount): Amount {
    const scale = Math.max(this.scale, other.scale);
    const units = sumOf(double(this.units), this.scale, double(other.units), other.scale);
    return Math.abs(units) < DOUBLE_LIMIT ? new Amount(units, scale) : this.bigSum(other, 1n);
  }

  minus(other: Amount): Amount {
    const scale = Math.max(this.scale, other.scale);
    const units = sumOf(double(this.units), this.scale, -double(other.units), other.scale);
    return Math.abs(units) < DOUBLE_LIMIT ? new Amount(units, scale) : this.bigSum(other, -1n);
  }

  private bigSum(other: Amount, sign: bigint): Amount {
    const scale = Math.max(this.scale, other.scale);
    return Amount.big(this.bigAt(scale) + sign * other.bigAt(scale), scale);
  }

  times(other: Amount): Amount {
    const units = double(this.units) * double(other.units);
    return Math.abs(units) < DOUBLE_LIMIT
      ? new Amount(units, this.scale + other.scale)
      : this.bigProduct(other);
  }

  private bigProduct(other: Amount): Amount {
    return Amount.big(this.bigAt(this.scale) * other.bigAt(other.scale), this.scale + other.scale);
  }

  /** The divisor is positive. */
  dividedBy(divisor: Amount, { step, direction }: Rounding): Amount {
    if (step === "1") return this.wholeQuotient(divisor, direction);
    const size = Amount.of(step);
    return this.wholeQuotient(divisor.times(size), direction).times(size);
  }

  private wholeQuotient(other: Amount, direction: Direction): Amount {
    const shift = this.scale - other.scale;
    const dividend = double(this.units) * (shift < 0 ? tenTo(-shift) : 1);
    const divisor = double(other.units) * (shift < 0 ? 1 : tenTo(shift));
    return Math.abs(dividend) < DOUBLE_LIMIT && divisor < DOUBLE_LIMIT
      ? new Amount(divide(dividend, divisor, direction), 0)
      : this.bigQuotient(other, direction);
  }

  private bigQuotient(other: Amount, direction: Direction): Amount {
    const scale = Math.max(this.scale, other.scale);
    return Amount.big(divideBig(this.bigAt(scale), other.bigAt(scale), direction), 0);
  }

  round(rounding: Rounding): Amount {
    const { units, scale } = this;
    return rounding.step === "1" && scale < POWERS_OF_TEN.length && typeof units === "number"
      ? new Amount(divide(units, tenTo(scale), rounding.direction), 0)
      : this.dividedBy(Amount.ONE, rounding);
  }

  exceeds(other: Amount): boolean {
    // Only the sign is needed, and that is right even past the limit.
    const excess = sumOf(double(this.units), this.scale, -double(other.units), other.scale);
    return Number.isNaN(excess) ? other.minus(this).isNegative() : excess > 0;
  }

  atMost(limit: Amount): Amount {
    return this.exceeds(limit) ? limit : this;
  }

  isZero(): boolean {
    return this.units === 0;
  }

  isNegative(): boolean {
    return this.units < 0;
  }

  /** Whether a spreadsheet's 15 significant digits hold it exactly. */
  fitsInCell(): boolean {
    return typeof this.units === "number" || this.toDecimal().precision(true) <= 15;
  }

  toNumber(): number {
    const number = double(this.units) / tenTo(this.scale);
    // Adding 0 turns -0 into 0.
    return (Number.isNaN(number) ? this.toDecimal().toNumber() : number) + 0;
  }

  toDecimal(): Decimal {
    return new Decimal(`${this.units}e-${this.scale}`);
  }

  toString(): Figure {
    return this.toDecimal().toFixed();
  }
}
