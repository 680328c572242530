import { Amount } from "../../engine/amount";
import {
  allMet,
  conditionsOf,
  type Applicant,
  type Condition,
  type Dwelling,
} from "../../engine/eligibility";
import { latestVersion } from "../../engine/versions";
import { CALL_FAULTS } from "../../messages/call-faults";
import { ALL_CONDITIONS, CHECKLIST_HEADINGS, conditionText, verdictText } from "../../messages/listings";
import { runCall, type CallSpec } from "../running/call";
import type { Argument, Matrix, Result } from "../cell";
import { amountOption } from "../running/customer";
import { invalid } from "../fault";
import { readUsage } from "../reading/numbers";
import { OPTION_NAMES, type OptionCells } from "../running/options";
import { QUANTITIES } from "../reading/quantities";
import { tariffInput } from "../running/tariff-argument";
import { isBlank, optional } from "../reading/values";
import { named, readFlag, Vocabulary } from "../reading/words";

const FACTS = ["equipment", "premises", "dwelling", "meterCapacity"] as const;
const GASELIGIBILITY: CallSpec = { name: "GASELIGIBILITY", options: [...FACTS, "annualUsage", "tariffs"] };

export const DWELLINGS = new Vocabulary<Dwelling>(
  named({ home: "専用住宅", mixed: "併用住宅", other: "その他" }),
);

/** One figure, or the monthly usages that add up to it. */
function readAnnualUsage(range: Matrix | undefined): Amount | undefined {
  const cells = range?.flat().filter((cell) => !isBlank(cell)) ?? [];
  if (cells.length === 0) return undefined;
  return cells.reduce(
    (sum: Amount, cell) => sum.plus(readUsage(cell, OPTION_NAMES.annualUsage)),
    Amount.ZERO,
  );
}

function readApplicant(options: OptionCells, annualUsage: Matrix | undefined): Applicant {
  return {
    equipment: optional(options.equipment, (cell) => readFlag(cell, OPTION_NAMES.equipment)),
    premises: optional(options.premises, (cell) => readFlag(cell, OPTION_NAMES.premises)),
    dwelling: optional(options.dwelling, (cell) => DWELLINGS.read(cell, OPTION_NAMES.dwelling)),
    meterCapacity: amountOption(options, "meterCapacity", QUANTITIES.flow),
    annualUsage: readAnnualUsage(annualUsage),
  };
}

function refuseUnusedFacts(id: string, applicant: Applicant, conditions: readonly Condition[]): void {
  for (const fact of Object.keys(applicant) as (keyof Applicant)[]) {
    const used = conditions.some(
      ({ about, mixedUseOnly }) => about === fact || (fact === "dwelling" && mixedUseOnly),
    );
    if (applicant[fact] !== undefined && !used)
      throw invalid(CALL_FAULTS.noSuchCondition(id, OPTION_NAMES[fact]));
  }
}

export function gasEligibility(...args: Argument[]): Result {
  return runCall(GASELIGIBILITY, args, 1, (call) => {
    const { language } = call;
    const choice = tariffInput(call, args[0]);
    const options = call.options(FACTS);
    call.requireSingle();
    const tariff = latestVersion(choice.at(0, 0));
    const applicant = readApplicant(options.at(0, 0), call.range("annualUsage"));
    const conditions = conditionsOf(tariff, applicant);
    refuseUnusedFacts(tariff.id, applicant, conditions);
    return [
      CHECKLIST_HEADINGS.map((heading) => heading[language]),
      ...conditions.map((condition) => [
        conditionText(condition)[language],
        verdictText(condition.met)[language],
        OPTION_NAMES[condition.about][language],
        condition.cite.clause,
      ]),
      [ALL_CONDITIONS[language], verdictText(allMet(conditions))[language], "", ""],
    ];
  });
}
