// The built-in functions that our files use. Excel 2016 has them all.
import { monthOf, monthOfYear, weekdayOf, yearOf } from "../../engine/calendar";
import { Failure, isRange, NOT_AVAILABLE, numberOf, type Range, scalar, type Value } from "./values";

/** Each argument is worked out only when it is asked for. */
export type Arguments = (index: number) => Value | Range;
type Implementation = (argument: Arguments, count: number) => Value | Range;

const all = (argument: Arguments, count: number): (Value | Range)[] =>
  Array.from({ length: count }, (_, index) => argument(index));

const listed = new WeakMap<Range, Value[]>();

function valuesOf(operand: Value | Range): Value[] {
  if (!isRange(operand)) return [operand];
  const values =
    listed.get(operand) ??
    Array.from({ length: operand.rows * operand.columns }, (_, index) =>
      operand.at(Math.floor(index / operand.columns), index % operand.columns),
    );
  listed.set(operand, values);
  return values;
}

const numbersIn = (argument: Arguments, count: number): number[] =>
  all(argument, count)
    .flatMap(valuesOf)
    .filter((value) => typeof value === "number");

function caught(compute: () => Value | Range): Value | Range | Failure {
  try {
    return compute();
  } catch (thrown) {
    if (thrown instanceof Failure) return thrown;
    throw thrown;
  }
}

function round(value: number, decimals: number): number {
  const scaled = Math.abs(value) * 10 ** decimals;
  return (Math.sign(value) * Math.round(scaled)) / 10 ** decimals + 0;
}

/** An exact match alone. */
function match(argument: Arguments): number {
  const index = valuesOf(argument(1)).indexOf(numberOf(argument(0)));
  if (index < 0) throw NOT_AVAILABLE;
  return index + 1;
}

/** The first working day after a day. The mask starts on Monday. */
function nextWorkday(argument: Arguments, count: number): number {
  const [mask, holidays] = [String(scalar(argument(2))), count > 3 ? valuesOf(argument(3)) : []];
  let day = numberOf(argument(0)) + 1;
  while (mask[(weekdayOf(day) + 6) % 7] === "1" || holidays.includes(day)) day++;
  return day;
}

export const FUNCTIONS: Readonly<Record<string, Implementation | undefined>> = {
  IF: (argument) => argument(numberOf(argument(0)) ? 1 : 2),
  IFERROR(argument) {
    const outcome = caught(() => argument(0));
    return outcome instanceof Failure ? argument(1) : outcome;
  },
  CHOOSE: (argument) => argument(numberOf(argument(0))),
  AND: (argument, count) => all(argument, count).every(numberOf),
  OR: (argument, count) => all(argument, count).some(numberOf),
  NOT: (argument) => !numberOf(argument(0)),
  ISNUMBER: (argument) => typeof caught(() => argument(0)) === "number",
  N: (argument) => (typeof argument(0) === "number" ? argument(0) : 0),
  NA() {
    throw NOT_AVAILABLE;
  },
  ABS: (argument) => Math.abs(numberOf(argument(0))),
  SIGN: (argument) => Math.sign(numberOf(argument(0))),
  INT: (argument) => Math.floor(numberOf(argument(0))),
  ROUND: (argument) => round(numberOf(argument(0)), numberOf(argument(1))),
  MIN: (argument, count) => Math.min(...numbersIn(argument, count)),
  MAX: (argument, count) => Math.max(...numbersIn(argument, count)),
  SUM: (argument, count) => numbersIn(argument, count).reduce((sum, value) => sum + value, 0),
  COUNT: (argument, count) => numbersIn(argument, count).length,
  COUNTIF(argument) {
    const sought = argument(1);
    return valuesOf(argument(0)).filter((value) => value === sought).length;
  },
  INDEX(argument, count) {
    const range = argument(0);
    return isRange(range)
      ? range.at(numberOf(argument(1)) - 1, count > 2 ? numberOf(argument(2)) - 1 : 0)
      : range;
  },
  MATCH: match,
  ROWS: (argument) => (argument(0) as Range).rows,
  COLUMNS: (argument) => (argument(0) as Range).columns,
  YEAR: (argument) => yearOf(monthOf(Math.floor(numberOf(argument(0))))),
  MONTH: (argument) => monthOfYear(monthOf(Math.floor(numberOf(argument(0))))),
  /** A number is always written as `#,##0`. */
  TEXT: (argument) =>
    typeof argument(0) === "string"
      ? argument(0)
      : numberOf(argument(0)).toLocaleString("en-US", { maximumFractionDigits: 0 }),
  "WORKDAY.INTL": nextWorkday,
};
