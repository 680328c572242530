export type Expression =
  | { readonly kind: "omitted" }
  | { readonly kind: "constant"; readonly value: string | number | boolean }
  /** An address or a defined name. */
  | { readonly kind: "reference"; readonly text: string }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] };

const TEXT = /"(?:[^"]|"")*"/;
const WORD = /(?:'(?:[^']|'')+'!)?[\p{L}\p{N}_.$:!]+/u;
const TOKEN = new RegExp(`${TEXT.source}|-?\\d+(?:\\.\\d+)?(?![\\p{L}\\p{N}_.$:!])|${WORD.source}|\\S`, "gu");

/** Excel shows this before a custom function's name while the add-in is not loaded. */
const UNLOADED_PREFIX = /^_XLDUDF_/;

function functionName(token: string): string {
  return token.toUpperCase().replace(UNLOADED_PREFIX, "");
}

/** The functions that a formula calls, in any syntax. */
export function calledFunctions(formula: string): string[] {
  const tokens = formula.match(TOKEN) ?? [];
  return tokens
    .filter((token, index) => tokens[index + 1] === "(" && !token.startsWith('"'))
    .map(functionName);
}

/** Any name that starts with GAS counts, so that a misspelt one gets help too. */
export function callsOurFunction(formula: string): boolean {
  const ours = /^(GAS[A-Z]+|ADJUSTEDRATE|LATEINTEREST|LATESURCHARGE)$/;
  return calledFunctions(formula).some((name) => ours.test(name));
}

/** Reads calls, constants and references. Null for a formula that holds anything else. */
export function parseFormula(formula: string): Expression | null {
  const tokens = formula.replace(/^=/, "").match(TOKEN) ?? [];
  let position = 0;
  const take = (token: string): boolean => tokens[position] === token && ++position > 0;

  function call(name: string): Expression | null {
    const args: Expression[] = [];
    if (take(")")) return { kind: "call", name, args };
    do {
      const omitted = tokens[position] === "," || tokens[position] === ")";
      const argument: Expression | null = omitted ? { kind: "omitted" } : operand();
      if (!argument) return null;
      args.push(argument);
    } while (take(","));
    return take(")") ? { kind: "call", name, args } : null;
  }

  function operand(): Expression | null {
    const token = tokens[position++] ?? "";
    if (/^".*"$/s.test(token)) return { kind: "constant", value: token.slice(1, -1).replaceAll('""', '"') };
    if (/^-?\d+(\.\d+)?$/.test(token)) return { kind: "constant", value: Number(token) };
    if (!WORD.test(token)) return null;
    if (take("(")) return call(functionName(token));
    if (/^(TRUE|FALSE)$/i.test(token)) return { kind: "constant", value: token.toUpperCase() === "TRUE" };
    return { kind: "reference", text: token };
  }

  const whole = operand();
  return position === tokens.length ? whole : null;
}
