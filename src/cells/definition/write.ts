import { isoMonth } from "../../engine/calendar";
import { ALL_YEAR, DEFAULT_RULES } from "../../engine/defaults";
import { ABSENT, stated, type Citation, type Fact } from "../../engine/fact";
import { sharesBasicCharge } from "../../engine/tables";
import type { NamedPrice, RateTable, Rules, Tariff } from "../../engine/tariff";
import { COLUMN_HEADINGS, marker, SECTIONS } from "../../messages/definition/labels";
import type { Language } from "../../messages/language";
import { ASSUMED, FEEDSTOCK_NAMES } from "../../messages/terms";
import { ALL_YEAR_NAME } from "../../tariffs/authoring";
import type { Result } from "../cell";
import { words, type Codec } from "./codecs";
import {
  applies,
  DISCOUNT_CODECS,
  FORMAT,
  LABELS,
  LIST_CODECS,
  SECTION_CODECS,
  TABLE_CODECS,
  type Label,
  type Section,
} from "./fields";

/** One fact of a tariff as a definition writes it. */
export interface DefinitionRow extends Citation {
  readonly section: Section;
  readonly label: Label;
  /** The table (`冬期/E`), quantity (`A/昼間`), season, feedstock, discount, extra or month that the fact is about. */
  readonly subject: string;
  readonly value: number | string;
}

interface Entry {
  readonly label: Label;
  readonly subject: string;
  readonly fact: Fact<unknown>;
  readonly codec: Codec<unknown>;
}

const entry = <Value>(label: Label, subject: string, fact: Fact<Value>, codec: Codec<Value>): Entry => ({
  label,
  subject,
  fact,
  codec,
});

function entriesOf<Key extends Label>(
  subject: string,
  facts: Record<NoInfer<Key>, Fact<unknown>>,
  codecs: Record<Key, Codec<unknown>>,
): Entry[] {
  return (Object.keys(codecs) as Key[]).map((label) => entry(label, subject, facts[label], codecs[label]));
}

const saysNothing = ({ value, clause }: Fact<unknown>, usual: unknown): boolean =>
  !clause && JSON.stringify(value) === JSON.stringify(usual);

const namedEntries = (
  label: "quantityRate" | "extra",
  prefix: string,
  prices: readonly NamedPrice[],
): Entry[] => prices.map(({ name, price }) => entry(label, prefix + name, price, LIST_CODECS[label]));

function bandEntries(subject: string, table: RateTable, before: RateTable | undefined): Entry[] {
  const isRepeated = before !== undefined && sharesBasicCharge(table, before);
  const entries = entriesOf(subject, table, TABLE_CODECS).filter(
    ({ label, fact }) =>
      !(label === "flowRate" && saysNothing(fact, null)) &&
      !(isRepeated && (label === "basicCharge" || label === "flowRate")),
  );
  const quantities = isRepeated ? [] : namedEntries("quantityRate", `${subject}/`, table.quantityRates);
  return [...entries.slice(0, -1), ...quantities, ...entries.slice(-1)];
}

function tableEntries({ seasons, extras }: Tariff): Entry[] {
  const seasonal = seasons.length > 1 || seasons[0]?.name !== ALL_YEAR_NAME;
  return [
    ...seasons.flatMap(({ name, months, tables }) => [
      ...(seasonal ? [entry("months", name, months, LIST_CODECS.months)] : []),
      ...tables.flatMap((table, index) =>
        bandEntries(seasonal ? `${name}/${table.name}` : table.name, table, tables[index - 1]),
      ),
    ]),
    ...namedEntries("extra", "", extras),
  ];
}

function priceEntries({ weights, caps }: Tariff, language: Language): Entry[] {
  return [
    ...weights.map(({ feedstock, weight }) =>
      entry("weight", FEEDSTOCK_NAMES[feedstock][language], weight, LIST_CODECS.weight),
    ),
    ...(caps.length > 0 || weights.length === 0 ? caps : [{ from: null, price: ABSENT }]).map(
      ({ from, price }) =>
        entry("priceCap", from === null ? "" : isoMonth(from), price, LIST_CODECS.priceCap),
    ),
  ];
}

function sectionEntries(section: Section, tariff: Tariff, language: Language): Entry[] {
  const defaults: Partial<Rules> = { ...DEFAULT_RULES, adjustmentTaxed: tariff.taxIncluded };
  const rules = entriesOf("", tariff, SECTION_CODECS[section] as Record<keyof Rules, Codec<unknown>>).filter(
    ({ label, fact }) =>
      applies(label as keyof Rules, tariff) || !saysNothing(fact, defaults[label as keyof Rules]?.value),
  );
  switch (section) {
    case "identity": {
      const given = (["id", "company", "plan"] as const).filter((label) => tariff[label]);
      return [...given.map((label) => entry(label, "", stated(tariff[label], ""), words)), ...rules];
    }
    case "tables":
      return [...tableEntries(tariff), ...rules];
    case "adjustment":
      return [...priceEntries(tariff, language), ...rules];
    case "discounts":
      return [
        ...tariff.discounts
          .flatMap((discount) => entriesOf(discount.name, discount, DISCOUNT_CODECS))
          .filter(({ label, fact }) => label !== "inMonths" || !saysNothing(fact, ALL_YEAR)),
        ...rules,
      ];
    default:
      return rules;
  }
}

/** Every fact of one version, in reading order. */
export function definitionRows(tariff: Tariff, language: Language): DefinitionRow[] {
  return (Object.keys(SECTIONS) as Section[]).flatMap((section) =>
    sectionEntries(section, tariff, language).map(({ label, subject, fact, codec }) => ({
      section,
      label,
      subject,
      value: codec.write(fact.value, language),
      clause: fact.clause,
      standing: fact.standing,
    })),
  );
}

export const headingRow = (language: Language): string[] =>
  [marker(FORMAT), ...COLUMN_HEADINGS].map((heading) => heading[language]);

/** A definition range. Each version has its own heading row, so that it can be copied out alone. */
export function writeDefinitions(tariffs: readonly Tariff[], language: Language): Result {
  return tariffs.flatMap((tariff) => [
    headingRow(language),
    ...(tariff.unread ?? []).map(({ value }) => [`※ ${value}`, "", "", "", ""]),
    ...definitionRows(tariff, language).flatMap(
      ({ section, label, subject, value, clause, standing }, index, rows) => [
        ...(section === (rows[index - 1] ?? { section }).section
          ? []
          : [[`【${SECTIONS[section][language]}】`, "", "", "", ""]]),
        [
          LABELS.names[label][language],
          subject,
          value,
          clause,
          standing === "assumed" ? ASSUMED[language] : "",
        ],
      ],
    ),
  ]);
}
