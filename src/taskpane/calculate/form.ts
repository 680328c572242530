import { OPTION_NAMES, type OptionName } from "../../cells/running/options";
import { QUANTITIES } from "../../cells/reading/quantities";
import type { PeriodKind } from "../../engine/customer";
import type { Tariff } from "../../engine/tariff";
import type { Language } from "../../messages/language";
import { calculateWording } from "../../messages/pane/calculate";
import { constantTerm, OMITTED, option, type Term } from "../../workbook/settings/terms";
import { dateTerm, numberTerm } from "../shared/typed";

/** What the user has typed. It outlives a change of tariff, but only what that tariff offers is used. */
export const EMPTY_FORM = {
  usage: "",
  periodEnd: "",
  discounts: [] as readonly string[],
  periodKind: "regular" as PeriodKind,
  previousReading: "",
  periodStart: "",
  longByCompany: false,
  meters: "",
  contractFlow: "",
  late: false,
  season: "",
  subsidy: "",
  subsidyNet: "",
  formerUnitRate: "",
  obligationDate: "",
  paidDate: "",
  holidays: "",
  lateDebit: false,
};

export type Form = Readonly<typeof EMPTY_FORM>;
export type ChangeForm = (change: Partial<Form>) => void;

export type BillOption = keyof (typeof calculateWording)["ja"]["fields"];

/** What a tariff lets the user say about a bill. */
export interface Offer {
  readonly options: readonly BillOption[];
  readonly discounts: readonly string[];
  readonly seasons: readonly string[];
}

export function offerOf(versions: readonly Tariff[], pinned: boolean): Offer {
  const any = (test: (tariff: Tariff) => unknown): boolean => versions.some(test);
  const names = (of: "discounts" | "seasons"): string[] => [
    ...new Set(versions.flatMap((tariff) => tariff[of].map(({ name }) => name))),
  ];
  const [discounts, seasons] = [names("discounts"), names("seasons")];
  const applies: Record<BillOption, boolean> = {
    discount: discounts.length > 0,
    periodKind: true,
    previousReading: true,
    periodStart: true,
    longByCompany: any(
      (tariff) => tariff.prorateRegular.value ?? tariff.prorateStart.value ?? tariff.prorateStop.value,
    ),
    meters: any((tariff) => tariff.perMeter.value),
    contractFlow: any((tariff) =>
      tariff.seasons.some(({ tables }) => tables.some((table) => table.flowRate.value)),
    ),
    late: any((tariff) => tariff.surchargeRate.value),
    season: seasons.length > 1,
    subsidy: true,
    subsidyNet: any((tariff) => !tariff.taxIncluded.value),
    formerUnitRate: !pinned && any((tariff) => tariff.splitUntil.value),
  };
  return {
    options: (Object.keys(applies) as BillOption[]).filter((name) => applies[name]),
    discounts,
    seasons,
  };
}

export const flagTerm = (ticked: boolean): Term => (ticked ? constantTerm(true) : OMITTED);

/** An option's name, in the pane's language, and its value. */
export function namedOption(name: OptionName, value: Term, language: Language): Term[] {
  return option(OPTION_NAMES[name][language], value);
}

/** The options that are both offered and filled in. */
export function givenOptions(form: Form, offer: Offer, language: Language): Map<BillOption, Term> {
  const starts = form.periodKind === "start";
  const kinds = calculateWording[language].periodKinds;
  const terms: Record<BillOption, Term> = {
    // By name, never TRUE: a linked formula must not pick up another tariff's discount.
    discount: constantTerm(offer.discounts.filter((name) => form.discounts.includes(name)).join("、")),
    periodKind: form.periodKind === "regular" ? OMITTED : constantTerm(kinds[form.periodKind]),
    previousReading: starts ? OMITTED : dateTerm(form.previousReading),
    periodStart: starts ? dateTerm(form.periodStart) : OMITTED,
    longByCompany: flagTerm(form.longByCompany),
    meters: numberTerm(form.meters, QUANTITIES.count),
    contractFlow: numberTerm(form.contractFlow, QUANTITIES.flow),
    late: flagTerm(form.late),
    season: offer.seasons.includes(form.season) ? constantTerm(form.season) : OMITTED,
    subsidy: numberTerm(form.subsidy, QUANTITIES.subsidy),
    subsidyNet: numberTerm(form.subsidyNet, QUANTITIES.subsidy),
    formerUnitRate: numberTerm(form.formerUnitRate, QUANTITIES.unitRate),
  };
  return new Map(
    offer.options.flatMap((name) => (terms[name].expression ? [[name, terms[name]] as const] : [])),
  );
}
