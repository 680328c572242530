import { ALL_YEAR, DEFAULT_DISCOUNT, DEFAULT_RULES, REQUIRED_RULES } from "../../engine/defaults";
import { ABSENT, assumed, stated } from "../../engine/fact";
import { findByName } from "../../engine/names";
import type {
  CapStep,
  Discount,
  FeedstockWeight,
  RateTable,
  Rules,
  Season,
  Tariff,
} from "../../engine/tariff";
import { DEFINITION_FAULTS } from "../../messages/definition/faults";
import { IDENTITY_LABELS } from "../../messages/definition/labels";
import { FEEDSTOCK_NAMES, type Text } from "../../messages/terms";
import { VALUE_FAULTS } from "../../messages/value-faults";
import { ALL_YEAR_NAME } from "../../tariffs/authoring";
import type { Cell } from "../cell";
import { readDiscounts } from "../running/customer";
import { readMonth } from "../reading/dates";
import { invalid } from "../fault";
import { looksNumeric } from "../reading/numbers";
import { isBlank, shown } from "../reading/values";
import { Vocabulary } from "../reading/words";
import { words } from "./codecs";
import { DISCOUNT_CODECS, LABELS, LIST_CODECS, RULE_CODECS, TABLE_CODECS } from "./fields";
import { readName, SUBJECT, type VersionReader } from "./version-reader";

const FEEDSTOCK_WORDS = new Vocabulary(FEEDSTOCK_NAMES);

function readWeights(reader: VersionReader): FeedstockWeight[] {
  const groups = reader.groups({ weight: true }, (cell, label) =>
    FEEDSTOCK_WORDS.read(readName(cell, label), SUBJECT),
  );
  return groups.flatMap(({ subject: feedstock, lines }) => {
    const fact = reader.fact(lines, "weight", LIST_CODECS.weight);
    return fact?.value ? [{ feedstock, weight: { ...fact, value: fact.value } }] : [];
  });
}

function readCaps(reader: VersionReader): CapStep[] {
  const steps = reader
    .groups({ priceCap: true }, (cell) => (isBlank(cell) ? null : readMonth(cell, SUBJECT)))
    .map(({ subject: from, lines }) => ({
      from,
      price: reader.fact(lines, "priceCap", LIST_CODECS.priceCap) ?? ABSENT,
    }))
    .sort((a, b) => (a.from ?? 0) - (b.from ?? 0));
  return steps.some(({ price }) => price.value !== null) ? steps : [];
}

function readSeasons(reader: VersionReader): Season[] {
  const named = reader.groups({ months: true }, readName).map(({ subject: name, lines }) => ({
    name,
    months: reader.fact(lines, "months", LIST_CODECS.months) ?? stated([], ""),
    tables: new Array<RateTable>(),
  }));
  const seasons =
    named.length > 0
      ? named
      : [{ name: ALL_YEAR_NAME, months: stated(ALL_YEAR, ""), tables: new Array<RateTable>() }];

  const readSubject = (cell: Cell, label: Text): { season: number; name: string } => {
    const subject = readName(cell, label);
    const [, seasonName, tableName = ""] = /^(?:(.*)[/／])?(.*)$/s.exec(subject) ?? [];
    const season =
      seasonName === undefined && seasons.length === 1 ? seasons[0] : findByName(seasons, seasonName ?? "");
    const name = tableName.trim();
    if (!season || !name)
      throw invalid(
        DEFINITION_FAULTS.seasonUnknown(
          shown(subject),
          named.map((known) => known.name),
        ),
      );
    // ADJUSTEDRATE would take a name such as 1 for a usage.
    return { season: seasons.indexOf(season), name: looksNumeric(name) ? `料金表${name}` : name };
  };
  for (const { subject, lines } of reader.groups(TABLE_CODECS, readSubject)) {
    reader.require(lines, ["basicCharge", "unitRate"], shown(lines[0].subject));
    const { basicCharge, unitRate, flowRate = ABSENT, upTo } = reader.facts(lines, TABLE_CODECS);
    if (!basicCharge || !unitRate) continue;
    const edge = upTo ?? reader.implied(null, lines[0]);
    seasons[subject.season]?.tables.push({ name: subject.name, upTo: edge, basicCharge, flowRate, unitRate });
  }
  return seasons;
}

/** A name that the `discount` option can give back. */
function readDiscountName(cell: Cell, label: Text): string {
  const name = readName(cell, label);
  const choice = readDiscounts(name);
  if (typeof choice !== "object" || choice[0] !== name)
    throw invalid(DEFINITION_FAULTS.badDiscountName(shown(name)));
  return name;
}

function readDiscountList(reader: VersionReader): Discount[] {
  return reader.groups(DISCOUNT_CODECS, readDiscountName).map(({ subject: name, lines }) => ({
    ...DEFAULT_DISCOUNT,
    rate: reader.implied(null, lines[0]),
    ...reader.facts(lines, DISCOUNT_CODECS),
    name,
  }));
}

function readIdentity(reader: VersionReader): Pick<Tariff, "id" | "company" | "plan"> {
  const [id = "", company = "", plan = ""] = (["id", "company", "plan"] as const).map(
    (label) => reader.fact(reader.lines, label, words)?.value,
  );
  if (/[@＠]/.test(id)) {
    reader.report(
      reader.lines.find(({ label }) => label === "id")?.row,
      VALUE_FAULTS.notId(IDENTITY_LABELS.id, shown(id)),
    );
  }
  return { id, company, plan };
}

function readRules(reader: VersionReader): Partial<Rules> {
  const { lines } = reader;
  for (const { row, label, subject } of lines) {
    if ((label in RULE_CODECS || label in IDENTITY_LABELS) && !isBlank(subject)) {
      reader.report(row, DEFINITION_FAULTS.subjectUnwanted(LABELS.names[label]));
    }
  }
  reader.require(lines, ["id", ...REQUIRED_RULES]);
  // Without their switch, the rows of a split would be stored and never applied.
  if (lines.some(({ label }) => label.startsWith("split"))) reader.require(lines, ["splitUntil"]);
  return reader.facts(lines, RULE_CODECS);
}

/** The tariff that the lines describe, or undefined once the reader has reported a fault. */
export function assembleTariff(reader: VersionReader): Tariff | undefined {
  const [identity, rules] = [readIdentity(reader), readRules(reader)];
  const lists = {
    weights: readWeights(reader),
    caps: readCaps(reader),
    seasons: readSeasons(reader),
    discounts: readDiscountList(reader),
  };
  const { effective, taxRate, taxIncluded, basePrice, coefficient } = rules;
  if (!reader.sound || !effective || !taxRate || !taxIncluded || !basePrice || !coefficient) return undefined;
  const required = { effective, taxRate, taxIncluded, basePrice, coefficient };
  return {
    ...DEFAULT_RULES,
    adjustmentTaxed: assumed(taxIncluded.value),
    ...rules,
    ...required,
    ...identity,
    ...lists,
    origin: "user",
  };
}
