import type { FunctionHelp } from "../../messages/function-help/types";
import type { Language } from "../../messages/language";

const LONGEST_TEXT = 128;
const JAPANESE = /[\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Han}]/u;

export interface ParameterMetadata {
  readonly name: string;
  readonly description?: string;
  readonly type?: string;
  readonly dimensionality?: string;
  readonly optional?: boolean;
  readonly repeating?: boolean;
}

/** A function in Microsoft's functions.json. */
export interface FunctionMetadata {
  readonly id: string;
  readonly description?: string;
  readonly helpUrl?: string;
  readonly parameters: readonly ParameterMetadata[];
}

export interface Metadata {
  readonly allowErrorForDataTypeAny: true;
  readonly functions: readonly FunctionMetadata[];
}

/** A binding's signature with its help. */
export interface Documented {
  readonly signature: FunctionMetadata;
  readonly help: FunctionHelp;
}

function faultsOf({ signature: { id, parameters }, help }: Documented): string[] {
  const names = parameters.map(({ name }) => name).join(", ");
  const described = Object.keys(help.parameters).join(", ");
  const texts = [
    [id, help.summary] as const,
    ...Object.entries(help.parameters).map(
      ([name, { description }]) => [`${id}.${name}`, description] as const,
    ),
  ];
  const checks: (readonly [passed: boolean, fault: string])[] = [
    [names === described, `${id} takes (${names}), but its help describes (${described}).`],
    [help.examples.length > 0, `${id} has no example.`],
    ...Object.entries(help.parameters).map(
      ([name, { label }]) => [JAPANESE.test(label), `${id}.${name} has no Japanese label.`] as const,
    ),
    ...texts.flatMap(([subject, { ja, en }]) => [
      [JAPANESE.test(ja), `${subject} has no Japanese description.`] as const,
      [en.trim() !== "", `${subject} has no English description.`] as const,
      [
        Math.max(ja.length, en.length) <= LONGEST_TEXT,
        `${subject} has a description of more than ${LONGEST_TEXT} characters.`,
      ] as const,
    ]),
  ];
  return checks.filter(([passed]) => !passed).map(([, fault]) => fault);
}

/** Pairs each binding with its help, in the help's order, and throws if either is missing or unfit. */
export function pairWithHelp(
  signatures: readonly FunctionMetadata[],
  helps: Readonly<Record<string, FunctionHelp>>,
): Documented[] {
  const faults = signatures.filter(({ id }) => !helps[id]).map(({ id }) => `${id} has no help.`);
  const documented: Documented[] = [];
  for (const [id, help] of Object.entries(helps)) {
    const [signature, ...others] = signatures.filter((candidate) => candidate.id === id);
    if (signature && others.length === 0) documented.push({ signature, help });
    else faults.push(`${id} has help, and needs exactly one binding.`);
  }
  faults.push(...documented.flatMap(faultsOf));
  if (faults.length > 0) throw new Error(`See src/messages/function-help/:\n${faults.join("\n")}`);
  return documented;
}

export function helpPath(language: Language, page: string): string {
  return `help/${language}/${page.toLowerCase()}.html`;
}

/** The signature with its names and descriptions in one language. */
export function localize({ signature, help }: Documented, language: Language): FunctionMetadata {
  return {
    ...signature,
    description: help.summary[language],
    parameters: signature.parameters.map((parameter) => {
      const wording = help.parameters[parameter.name];
      const name = language === "ja" && wording ? wording.label : parameter.name;
      return { ...parameter, name, description: wording?.description[language] };
    }),
  };
}

export function metadata(functions: readonly Documented[], language: Language, siteUrl: string): Metadata {
  return {
    // The generator never sets this, and always sets allowCustomDataForDataTypeAny, which perpetual Excel lacks.
    allowErrorForDataTypeAny: true,
    functions: functions.map((documented) => ({
      ...localize(documented, language),
      helpUrl: siteUrl + helpPath(language, documented.signature.id),
    })),
  };
}
