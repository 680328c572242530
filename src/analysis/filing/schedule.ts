import type { Result, ResultCell } from "../../cells/cell";
import { months, percentage } from "../../cells/definition/codecs";
import { Decimal, type Figure } from "../../engine/decimal";
import type { Fact } from "../../engine/fact";
import type { Tariff } from "../../engine/tariff";
import { DISCOUNT_LABELS, RULE_LABELS, TABLE_LABELS } from "../../messages/definition/labels";
import { bandText, clauseText, inYen, SCHEDULE } from "../../messages/filing/tables";
import type { Language } from "../../messages/language";
import { text, type Text } from "../../messages/terms";
import {
  derived,
  derivedDecimals,
  lowerEdge,
  numberCell,
  printedText,
  SEN,
  statedDecimals,
  tablePrices,
  type Printed,
} from "./figures";

type BothBases = (stated: Figure, decimals: number, otherDecimals: number) => ResultCell[];

function priceRows(tariff: Tariff, bothBases: BothBases, formatted: boolean, language: Language): Result {
  const decimals = statedDecimals(tariff);
  return tablePrices(tariff).map(({ season, table, kind, fact }, index, all) => {
    // A printed table names each season and band once.
    const before = formatted ? all[index - 1] : undefined;
    const seasonCells = [season.name, months.write(season.months.value, language)];
    const band = bandText(lowerEdge(season, table), table.upTo.value)[language];
    return [
      ...(before?.season === season ? ["", ""] : seasonCells),
      ...(before?.table === table ? ["", ""] : [table.name, band]),
      TABLE_LABELS[kind][language],
      SCHEDULE.unit(kind, tariff.perMeter.value)[language],
      ...bothBases(fact.value, decimals[kind], derivedDecimals(kind, decimals[kind])),
      clauseText(fact)[language],
    ];
  });
}

function discountRows(tariff: Tariff, bothBases: BothBases, language: Language): Result {
  const row = (name: string, label: Text, fact: Fact<Figure | null>, isRate = false): Result => {
    if (fact.value === null) return [];
    const rate = percentage.write(fact.value, language);
    const figures = isRate ? [rate, rate] : bothBases(fact.value, fact.value.includes(".") ? SEN : 0, SEN);
    const unit = isRate ? text("", "") : SCHEDULE.unit("basicCharge", false);
    // Every row says so, since a blank season reads as the one above.
    return [
      [
        SCHEDULE.allYear[language],
        "",
        name,
        "",
        label[language],
        unit[language],
        ...figures,
        clauseText(fact)[language],
      ],
    ];
  };
  return [
    ...tariff.discounts.flatMap(({ name, rate, sum, cap }) => [
      ...row(name, DISCOUNT_LABELS.rate, rate, true),
      ...row(name, DISCOUNT_LABELS.sum, sum),
      ...row(name, DISCOUNT_LABELS.cap, cap),
    ]),
    ...row("", RULE_LABELS.totalDiscountCap, tariff.totalDiscountCap),
  ];
}

/** 料金表 (別表): a row for each price, with tax and without. */
export function scheduleRows(tariff: Tariff, formatted: boolean, language: Language): Result {
  const included = tariff.taxIncluded.value;
  const cell = (figure: Printed): ResultCell =>
    formatted ? inYen(printedText(figure))[language] : numberCell(figure.value);
  const bothBases: BothBases = (stated, decimals, otherDecimals) => {
    const own = cell({ value: new Decimal(stated), decimals });
    const other = cell(derived(tariff, stated, otherDecimals));
    return included ? [own, other] : [other, own];
  };
  return [
    SCHEDULE.headings(included).map((heading) => heading[language]),
    ...priceRows(tariff, bothBases, formatted, language),
    ...discountRows(tariff, bothBases, language),
  ];
}

/** Which column the bills use, and how the other is derived. */
function basisNote(tariff: Tariff): Text {
  const factor = Decimal.add(1, tariff.taxRate.value).toFixed();
  if (!tariff.taxIncluded.value) return SCHEDULE.statedWithoutTax(factor);
  return SCHEDULE.statedWithTax(factor, SEN, derivedDecimals("unitRate", statedDecimals(tariff).unitRate));
}

/** The rows alone would read as if one table priced the whole usage. */
export function scheduleNote(tariff: Tariff): Text {
  return tariff.pricing.value === "blocks" ? SCHEDULE.inBlocks(basisNote(tariff)) : basisNote(tariff);
}
