import type { Bilingual } from "../language";

export type ExampleValue = number | string | boolean;

export interface ParameterHelp {
  /** The name in Japanese Excel's tooltip. English Excel shows the binding's own. */
  readonly label: string;
  readonly description: Bilingual<string>;
}

export type Expectation =
  | { readonly result: ExampleValue | readonly (readonly ExampleValue[])[] }
  | { readonly error: "#VALUE!" | "#N/A" }
  /** For a long table: values that stand somewhere in it. */
  | { readonly includes: readonly ExampleValue[] };

export type Example = Expectation & {
  readonly caption: Bilingual<string>;
  /** As typed in a cell: a list of rows is a range, and null is an omitted argument. */
  readonly args: readonly (ExampleValue | null | readonly (readonly ExampleValue[])[])[];
};

/** The one source of a function's tooltips, help pages and entry in docs/functions.md. */
export interface FunctionHelp {
  readonly summary: Bilingual<string>;
  /** Under the binding's parameter names. */
  readonly parameters: Readonly<Record<string, ParameterHelp>>;
  /** Paragraphs, with `code` in backquotes. */
  readonly details: Bilingual<readonly string[]>;
  readonly examples: readonly Example[];
}

export function parameter(label: string, ja: string, en: string): ParameterHelp {
  return { label, description: { ja, en } };
}
