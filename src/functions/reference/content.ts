import { OPTIONS } from "../../cells/running/options";
import { OPTION_HELP } from "../../messages/function-help/options";
import { HELP_PAGES } from "../../messages/function-help/pages";
import type { Example, ExampleValue } from "../../messages/function-help/types";
import type { Language } from "../../messages/language";
import { call, literal } from "../../sheets/formula";
import { localize, type Documented } from "./metadata";

/** Text, with `code` in backquotes, or a link to a function. */
export type Inline = string | { readonly functionId: string };

/** The reference before it becomes HTML or Markdown. */
export type Block =
  | { readonly heading: string }
  | { readonly paragraph: string }
  | { readonly columns: readonly string[]; readonly rows: readonly (readonly Inline[])[] };

const code = (text: string): string => `\`${text}\``;

function constant(value: ExampleValue | readonly (readonly ExampleValue[])[]): string {
  if (typeof value !== "object") return literal(value);
  return `{${value.map((row) => row.map(literal).join(",")).join(";")}}`;
}

function exampleRow(id: string, example: Example, language: Language): string[] {
  const formula = call(id, ...example.args.map((value) => (value === null ? undefined : constant(value))));
  const outcome =
    "includes" in example
      ? HELP_PAGES[language].includes(example.includes.map(literal).map(code).join(", "))
      : code("error" in example ? example.error : constant(example.result));
  return [example.caption[language], code(`=${formula}`), outcome];
}

export function functionBlocks(documented: Documented, language: Language): Block[] {
  const words = HELP_PAGES[language];
  const { id, description = "", parameters } = localize(documented, language);
  const shown = parameters.map(({ name, optional, repeating }) =>
    repeating ? words.pairs : optional ? `[${name}]` : name,
  );
  return [
    { paragraph: code(`${id}(${shown.join(", ")})`) },
    { paragraph: description },
    {
      columns: words.parameterColumns,
      rows: parameters.map((parameter, index) => [code(shown[index] ?? ""), parameter.description ?? ""]),
    },
    ...documented.help.details[language].map((paragraph) => ({ paragraph })),
    {
      columns: words.exampleColumns,
      rows: documented.help.examples.map((example) => exampleRow(id, example, language)),
    },
  ];
}

/** The list of functions, and what holds for all of them. */
export function overviewBlocks(functions: readonly Documented[], language: Language): Block[] {
  const words = HELP_PAGES[language];
  return [
    {
      columns: words.functionColumns,
      rows: functions.map(({ signature, help }) => [{ functionId: signature.id }, help.summary[language]]),
    },
    { paragraph: words.samplePrices },
    ...words.topics.flatMap(({ title, paragraphs }) => [
      { heading: title },
      ...paragraphs.map((paragraph) => ({ paragraph })),
    ]),
    { heading: words.optionsTitle },
    { paragraph: words.optionsIntro },
    {
      columns: words.optionColumns,
      rows: OPTIONS.words.map((name) => [
        code(OPTIONS.names[name][language]),
        code(OPTIONS.names[name][language === "ja" ? "en" : "ja"]),
        OPTION_HELP[name][language],
      ]),
    },
  ];
}
