import * as calls from "../../cells/calls";
import type { Argument, Result } from "../../cells/cell";
import { call } from "../../sheets/formula";
import type { Term } from "../../workbook/settings/terms";

export type CellFunction = (...args: Argument[]) => Result;

/** Each function of a module is named after its cell function: gasBill is GASBILL. */
export function byCellName(exported: object): Readonly<Record<string, CellFunction>> {
  const functions = Object.entries(exported).filter(([, run]) => typeof run === "function");
  return Object.fromEntries(functions.map(([name, run]) => [name.toUpperCase(), run]));
}

const BILLING_FUNCTIONS = byCellName(calls) as Readonly<Record<FunctionName, CellFunction>>;

export type FunctionName = Uppercase<keyof typeof calls>;

export interface Invocation extends Term {
  readonly expression: string;
  readonly argument: Result;
}

export function spell(name: FunctionName, terms: readonly Term[]): string {
  return call(name, ...terms.map(({ expression }) => expression));
}

/** A call's formula and its result, from one list of terms, so that the pane and a cell cannot disagree. */
export function invoke(name: FunctionName, terms: readonly Term[]): Invocation {
  return {
    expression: spell(name, terms),
    argument: BILLING_FUNCTIONS[name](...terms.map(({ argument }) => argument)),
  };
}
