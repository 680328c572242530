export type Expression =
  | { readonly kind: "omitted" }
  | { readonly kind: "constant"; readonly value: string | number | boolean }
  /** An address, a spill (`A1#`), a defined name or a part of a table. */
  | { readonly kind: "reference"; readonly text: string }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: "operator"; readonly name: string; readonly args: readonly [Expression, Expression] };

const TEXT = /"(?:[^"]|"")*"/;
const WORD = /(?:'(?:[^']|'')+'!)?[\p{L}\p{N}_.$:!]+(?:#|\[[^[\]]*\])?/u;
const TOKEN = new RegExp(`${TEXT.source}|${WORD.source}|<>|[<>]=|\\S`, "gu");

/** From the loosest to the tightest. */
const OPERATORS = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"]];
const MINUS_ONE: Expression = { kind: "constant", value: -1 };

/** Excel shows this before a custom function's name while the add-in is not loaded. */
const UNLOADED_PREFIX = /^_XLDUDF_/;

function functionName(token: string): string {
  return token.toUpperCase().replace(UNLOADED_PREFIX, "");
}

/** A sheet's name may hold a quote that opens no text. */
const SHEET_OR_TEXT = new RegExp(`'(?:[^']|'')+'!|${TEXT.source}`, "g");

/** With its quoted texts emptied, so that none is taken for a reference. */
export const withoutText = (formula: string): string =>
  formula.replace(SHEET_OR_TEXT, (part) => (part.startsWith('"') ? '""' : part));

/** The functions that a formula calls, in any syntax. */
export function calledFunctions(formula: string): string[] {
  const tokens = formula.match(TOKEN) ?? [];
  return tokens
    .filter((token, index) => tokens[index + 1] === "(" && !token.startsWith('"'))
    .map(functionName);
}

/** Any name that starts with GAS counts, so that a misspelt one gets help too. */
const isOurFunction = (name: string): boolean =>
  /^(GAS[A-Z]+|ADJUSTEDRATE|LATEINTEREST|LATESURCHARGE)$/.test(name);

export const callsOurFunction = (formula: string): boolean => calledFunctions(formula).some(isOurFunction);

/** Reads calls, constants, references and the common operators. Null for a formula that holds anything else. */
export function parseFormula(formula: string): Expression | null {
  const tokens = formula.replace(/^=/, "").match(TOKEN) ?? [];
  let position = 0;
  const take = (token: string): boolean => tokens[position] === token && ++position > 0;

  function call(name: string): Expression | null {
    const args: Expression[] = [];
    if (take(")")) return { kind: "call", name, args };
    do {
      const omitted = tokens[position] === "," || tokens[position] === ")";
      const argument: Expression | null = omitted ? { kind: "omitted" } : operation();
      if (!argument) return null;
      args.push(argument);
    } while (take(","));
    return take(")") ? { kind: "call", name, args } : null;
  }

  function operation(level = 0): Expression | null {
    const operators = OPERATORS[level];
    if (!operators) return operand();
    let left = operation(level + 1);
    for (let name = operators.find(take); left && name; name = operators.find(take)) {
      const right = operation(level + 1);
      left = right && { kind: "operator", name, args: [left, right] };
    }
    return left;
  }

  function operand(): Expression | null {
    if (take("-")) {
      const negated = operand();
      return negated && { kind: "operator", name: "*", args: [MINUS_ONE, negated] };
    }
    if (take("(")) {
      const inner = operation();
      return take(")") ? inner : null;
    }
    const token = tokens[position++] ?? "";
    if (/^".*"$/s.test(token)) return { kind: "constant", value: token.slice(1, -1).replaceAll('""', '"') };
    if (/^\d+(\.\d+)?$/.test(token)) return { kind: "constant", value: Number(token) };
    if (!WORD.test(token)) return null;
    if (take("(")) return call(functionName(token));
    if (/^(TRUE|FALSE)$/i.test(token)) return { kind: "constant", value: token.toUpperCase() === "TRUE" };
    return { kind: "reference", text: token };
  }

  const whole = operation();
  return position === tokens.length ? whole : null;
}
