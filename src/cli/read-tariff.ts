import { Readable } from "node:stream";
import type { Command } from "commander";
import { hasQuestions, type Reading, readTariffText } from "../analysis/tariff-reader";
import { readAnswer, spellRow } from "../analysis/tariff-reader/answers";
import { placeOf, quoteOf } from "../analysis/tariff-reader/definition";
import { type Asked, isClosed } from "../analysis/tariff-reader/draft";
import { CSV_BOM, csvLines } from "../files";
import { commandWording } from "../messages/audit/command";
import type { Language } from "../messages/language";
import { NOTES, READ_COMMAND } from "../messages/tariff-reader";
import { checkOut, deliver, tell, Unusable } from "./audit/files";
import { openDocument } from "./document";
import { exitStatusOf } from "./exit-status";
import { collect, languageOption } from "./options";

const EXIT = { whole: 0, draft: 1 } as const;

interface Flags {
  readonly set?: readonly string[];
  readonly out?: string;
  readonly lang: Language;
}

/** A text's control characters must not reach the terminal. */
const say = (line: string): void => tell(line.replace(/\p{Cc}/gu, " "));

function tellQuestion(question: Asked, language: Language): void {
  const { text, origin, choices, plan } = question;
  say(`${READ_COMMAND.question[language]} ${text[language]}`);
  if (origin) say(`  ${READ_COMMAND.source[language]} (${placeOf(origin, language)}): ${quoteOf(origin)}`);
  for (const value of isClosed(question) ? choices : [READ_COMMAND.value[language], ...choices])
    say(`  ${READ_COMMAND.answer[language]} --set "${spellRow(question, language, plan)}=${value}"`);
}

function tellReading(reading: Reading, language: Language): void {
  const { plans, questions, unread } = reading;
  for (const { name, id } of plans) say(READ_COMMAND.plan(name, id)[language]);
  for (const remark of new Set(plans.flatMap(({ remarks }) => remarks.map((one) => one[language]))))
    say(remark);
  for (const question of questions) if (question.isOpen) tellQuestion(question, language);
  for (const passage of unread) say(NOTES.unread(placeOf(passage, language), passage.quote)[language]);
  if (hasQuestions(reading)) say(READ_COMMAND.draft[language]);
}

async function run(files: readonly string[], { set = [], out, lang }: Flags): Promise<void> {
  const words = commandWording[lang];
  process.exitCode = await exitStatusOf(lang, async () => {
    if (out !== undefined) checkOut(out, files, lang);
    if (/\.xlsx$/i.test(out ?? "")) throw new Unusable(READ_COMMAND.csvOnly[lang]);
    const answers = set.map(readAnswer);
    const texts: string[] = [];
    for (const file of files) texts.push((await openDocument(file, lang)).text);
    const reading = readTariffText(texts, answers);
    await deliver(out, Readable.from([Buffer.from(CSV_BOM + csvLines(reading.range(lang)))]), lang);
    tellReading(reading, lang);
    if (out !== undefined) tell(words.written(out));
    return hasQuestions(reading) || reading.unread.length > 0 ? EXIT.draft : EXIT.whole;
  });
}

export function addReadTariffCommand(program: Command): void {
  program
    .command("read-tariff")
    .description("read a rate table or a 約款, and write its definitions as CSV")
    .argument("<file...>", "text, PDF or a saved page, or - for standard input; later files add to the first")
    .option(
      "--set <row=value>",
      "answer a question, such as 消費税率=10% or 基本料金:A=759; repeatable",
      collect,
    )
    .option("--out <file>", "write the CSV here, and not to standard output")
    .addOption(languageOption())
    .addHelpText(
      "after",
      "\nExit status: 0 when nothing is open, 1 for a draft with questions or unread passages, 2 when no tariff was found.",
    )
    .action(run);
}
