// Reads a rate table or a 約款 into definitions. docs/reading.md has the rules.
import type { Result } from "../../cells/cell";
import { invalid, missing } from "../../cells/fault";
import { nameKey } from "../../engine/names";
import type { Tariff } from "../../engine/tariff";
import type { Language } from "../../messages/language";
import { NOTES, QUESTIONS, READER_FAULTS } from "../../messages/tariff-reader";
import type { Text } from "../../messages/terms";
import { placeOf, rangeOf, tariffOf } from "./definition";
import { type Answer, type Asked, Draft, type Finding, keyOfRow } from "./draft";
import { draftPlan, type Shared } from "./plan";
import { readAdjustment } from "./rules/adjustment";
import { readDiscounts } from "./rules/discounts";
import { readIdentity, titleOf } from "./rules/identity";
import { findAll } from "./rules/matches";
import { readPayment } from "./rules/payment";
import { readRoundings } from "./rules/roundings";
import { readSeasons } from "./rules/seasons";
import { readTaxRates } from "./rules/tax";
import { type Unread, unreadIn } from "./rules/unread";
import { readWindow } from "./rules/window";
import { examplesIn } from "./tables/examples";
import { linesOfTable } from "./tables/grids";
import { plansOf, type PlanTables } from "./tables/plans";
import { Document, type Origin } from "./text/document";
import { dateCaptionOf, latestMonthOf } from "./validity";

export const READER_LIMITS = { characters: 500_000, tables: 60, unread: 200 } as const;

export interface ReadPlan {
  readonly id: string;
  readonly name: string;
  readonly findings: readonly Finding[];
  readonly remarks: readonly Text[];
  /** The lines of its tables. */
  readonly source: Origin;
  /** Undefined while a question is open. */
  readonly tariff: Tariff | undefined;
}

export interface Reading {
  readonly plans: readonly ReadPlan[];
  /** Those that were answered, too. */
  readonly questions: readonly Asked[];
  readonly unread: readonly Unread[];
  /** Every plan's definition, one under another. */
  readonly range: (language: Language) => Result;
}

const FALLBACK_ID = "my-tariff";

function rulesOf(document: Document): Finding[] {
  const { rules } = document;
  return [
    ...readIdentity(document),
    ...readTaxRates(document),
    ...readSeasons(document),
    ...readAdjustment(document),
    ...readWindow(document),
    ...readRoundings(document),
    ...readDiscounts(document),
    ...readPayment(document),
    ...findAll(rules, "perMeter", /(?<!工事[^。]{0,20})メーター?1個(?:につき|[当あ]たり)/, () => "あり"),
    ...findAll(
      rules,
      "billedAtZero",
      /(?:使用量が(?:0|零|ゼロ|ない)|(?:まったく|全く)使用(?:しな|されな))(?:(?!割引)[^。]){0,30}(?<!基本|従量)料金[はを]、?(?:いただきません|申し受けません|請求しません|無料)/,
      (_, { claimed }) => claimed.add("no charge") && "なし",
    ),
  ];
}

/** A 約款's named plans are all its own. A page's tables may be other districts' or companies', so the user says. */
function chosenPlans(
  plans: readonly PlanTables[],
  answers: readonly Answer[],
  document: Document,
): [PlanTables[], Asked | undefined] {
  const names = plans.map(({ name }) => name);
  const areNamed = names.every(Boolean) && new Set(names).size === names.length;
  if (plans.length === 1 || (areNamed && (document.isContract || names.every((name) => /\d種$/.test(name)))))
    return [[...plans], undefined];
  const latest = latestMonthOf(plans);
  if (latest) return [[latest], undefined];
  const named = plans.map((plan, index) =>
    areNamed
      ? plan
      : { ...plan, name: `${QUESTIONS.table(index + 1).ja} ${plan.name || dateCaptionOf(plan)}`.trim() },
  );
  const given = nameKey(answers.filter(({ label, plan }) => label === "plan" && !plan).at(-1)?.value ?? "");
  const exact = named.filter(({ name }, index) => given === nameKey(name) || given === String(index + 1));
  const found = exact.length > 0 ? exact : named.filter(({ name }) => given && nameKey(name).includes(given));
  const isAll = Object.values(QUESTIONS.all).includes(given);
  const choices = [...named.map(({ name }) => name), QUESTIONS.all.ja];
  return [
    found.length === 1 ? found : named,
    {
      label: "plan",
      text: QUESTIONS.severalTables(plans.length),
      choices,
      isOpen: !isAll && found.length !== 1,
    },
  ];
}

function nameDraft(
  draft: Draft,
  plan: PlanTables,
  number: number | undefined,
  id: string | undefined,
  { document, findings }: Shared,
): string {
  const caption = plan.seasons[0]?.table.lead
    .filter(({ kind }) => kind === "caption" || kind === "plan")
    .at(-1);
  const own: Finding | undefined = plan.name
    ? {
        label: "plan",
        value: plan.name,
        origin: document.originOf(...(caption ? [caption.line] : plan.lines.slice(0, 1))),
      }
    : undefined;
  const title = number ? own : (titleOf(document) ?? own);
  const name = draft.answerTo({ label: "plan" }) ?? title?.value ?? "";
  const company = (
    draft.answerTo({ label: "company" }) ??
    findings.find(({ label }) => label === "company")?.value ??
    ""
  ).replace(/株式[会會]社|\(株\)/, "");
  const made =
    [company, name]
      .filter(Boolean)
      .join("-")
      .replace(/[\s@＠]/g, "") || FALLBACK_ID;
  draft.state({ label: "id", value: id ? id + (number ? `-${number}` : "") : made });
  if (title) draft.state(title);
  return name;
}

/** What every plan asks in the same words is asked once. */
function questionsOf(drafts: readonly Draft[]): Asked[] {
  const isOfAll = (question: Asked): boolean =>
    drafts.every(({ questions }) =>
      questions.some(
        (other) =>
          other.text.ja === question.text.ja &&
          keyOfRow(other) === keyOfRow(question) &&
          String(other.choices) === String(question.choices) &&
          !other.subject,
      ),
    );
  return drafts.flatMap(({ questions }, index) =>
    questions.flatMap((question) =>
      drafts.length === 1 || isOfAll(question)
        ? index === 0
          ? [question]
          : []
        : [{ ...question, plan: index + 1 }],
    ),
  );
}

/** Throws a Fault where there is no tariff, or too much text. `texts` are the pastes and files, in order. */
export function readTariffText(texts: readonly string[], answers: readonly Answer[] = []): Reading {
  if (texts.reduce((length, text) => length + text.length, 0) > READER_LIMITS.characters)
    throw invalid(READER_FAULTS.tooLong(READER_LIMITS.characters));
  const document = new Document(texts);
  const all = plansOf(document, READER_LIMITS.tables);
  if (!all) throw invalid(READER_FAULTS.tooManyTables(READER_LIMITS.tables));
  if (all.length === 0) throw missing(READER_FAULTS.noTable);
  const shared = { document, plans: all, findings: rulesOf(document), examples: examplesIn(document) };
  const [chosen, which] = chosenPlans(all, answers, document);
  const stray = answers.find(({ plan = 1 }) => plan < 1 || plan > chosen.length);
  if (stray) throw invalid(READER_FAULTS.noSuchPlan(stray.plan ?? 0, chosen.length));

  const drafts = chosen.map((plan, index) => {
    const number = chosen.length > 1 ? index + 1 : undefined;
    // One id or name cannot serve several plans, and the answer to `which` is no name.
    const isWhole = ({ label, plan: its }: Answer): boolean =>
      its === undefined && (label === "id" || (label === "plan" && Boolean(which ?? number)));
    const draft = new Draft(
      answers.filter((answer) => !isWhole(answer) && (answer.plan ?? index + 1) === index + 1),
    );
    const name = nameDraft(
      draft,
      plan,
      number,
      answers.filter((answer) => isWhole(answer) && answer.label === "id").at(-1)?.value,
      shared,
    );
    if (which?.isOpen) draft.ask(which);
    draftPlan(draft, plan, shared);
    return { draft, name, plan, tariff: tariffOf(draft) };
  });
  const unread = unreadIn(document, shared.findings);

  const notes = ({ remarks, questions }: Draft, language: Language): string[] => [
    ...remarks.map((remark) => remark[language]),
    ...questions
      .filter(({ isOpen }) => isOpen)
      .map(({ text }) => `${NOTES.open[language]} ${text[language]}`),
    ...unread
      .slice(0, READER_LIMITS.unread)
      .map((one) => NOTES.unread(placeOf(one, language), one.quote)[language]),
    ...(unread.length > READER_LIMITS.unread
      ? [NOTES.moreUnread(unread.length - READER_LIMITS.unread)[language]]
      : []),
  ];
  return {
    plans: drafts.map(({ draft, name, plan, tariff }) => ({
      id: draft.rows.find(({ label }) => label === "id")?.value ?? "",
      name,
      tariff,
      findings: draft.rows,
      remarks: draft.remarks,
      source: document.originOf(...plan.seasons.flatMap(({ table }) => linesOfTable(table))),
    })),
    questions: which?.isOpen
      ? [which]
      : [...(which ? [which] : []), ...questionsOf(drafts.map(({ draft }) => draft))],
    unread,
    range: (language) =>
      drafts.flatMap(({ draft, tariff }) => rangeOf(draft, tariff, notes(draft, language), language)),
  };
}

export const hasQuestions = ({ plans }: Reading): boolean => plans.some(({ tariff }) => !tariff);
