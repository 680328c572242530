import { readTariffText } from "../analysis/tariff-reader";
import { readAnswer, spellRow } from "../analysis/tariff-reader/answers";
import { placeOf, quoteOf } from "../analysis/tariff-reader/definition";
import { invalid } from "../cells/fault";
import { API_FAULTS } from "../messages/api";
import type { Table } from "./types";
import { checkedTexts, inLanguage, plain } from "./values";

export interface ReadOptions {
  /** Rows of the definition, by a question's `key` or any label: `{ 消費税率: "10%" }`. */
  readonly answers?: Readonly<Record<string, string | number>>;
  readonly lang?: "ja" | "en";
}

export interface Passage {
  /** Its clause and line. */
  readonly place: string;
  readonly quote: string;
}

export interface TariffQuestion {
  /** Give the answer under this name in `answers`. */
  readonly key: string;
  readonly text: string;
  /** The answers that the text suggests. There may be none. */
  readonly choices: readonly string[];
  readonly passage: Passage | null;
}

export interface TariffReading {
  /** Every plan's definition, for the option `tariffs`. It cannot bill while there is a question. */
  readonly definition: Table;
  /** The id of each plan in it. */
  readonly ids: readonly string[];
  /** Those that are still open. */
  readonly questions: readonly TariffQuestion[];
  /** What may bear on a bill, and is not in the definition. */
  readonly unread: readonly Passage[];
  /** What to know of the reading, such as that its rates serve only one month. */
  readonly notes: readonly string[];
}

/** Reads a rate table or a 約款, as `gas-yakkan read-tariff` does. Later texts add to the first. */
export function readTariff(texts: string | readonly string[], options: ReadOptions = {}): TariffReading {
  const { answers, lang, ...others } = options;
  return inLanguage(lang, (language) => {
    const [unknown] = Object.keys(others);
    if (unknown !== undefined) throw invalid(API_FAULTS.notReadOption(unknown));
    const all = [texts].flat();
    if (all.some((text) => typeof text !== "string")) throw invalid(API_FAULTS.notText);
    const given = checkedTexts("answers", answers).map((answer) => readAnswer(answer.join("=")));
    const { plans, questions, unread, range } = readTariffText(all, given);
    return {
      definition: plain(range(language)),
      ids: plans.map(({ id }) => id),
      questions: questions
        .filter(({ isOpen }) => isOpen)
        .map(({ text, choices, origin, plan, ...row }) => ({
          key: spellRow(row, language, plan),
          text: text[language],
          choices: [...choices],
          passage: origin ? { place: placeOf(origin, language), quote: quoteOf(origin) } : null,
        })),
      unread: unread.map((passage) => ({ place: placeOf(passage, language), quote: passage.quote })),
      notes: [...new Set(plans.flatMap(({ remarks }) => remarks.map((remark) => remark[language])))],
    };
  });
}
