import { Button } from "@fluentui/react-components";
import { type ReactElement, useDeferredValue, useMemo, useState } from "react";
import { hasQuestions, READER_LIMITS, type Reading, readTariffText } from "../../../analysis/tariff-reader";
import { placeOf } from "../../../analysis/tariff-reader/definition";
import { type Answer, type Asked, keyOfRow } from "../../../analysis/tariff-reader/draft";
import { attempt, Fault } from "../../../cells/fault";
import { readTariffWording } from "../../../messages/pane/read-tariff";
import { rangeSheet } from "../../../reports/definition-sheet";
import { withNewSheet } from "../../../workbook/new-sheet";
import { ActionStatus, useAction } from "../../shared/action";
import { Bullets } from "../../shared/bullets";
import { useLanguage, useWording, useWorkbook } from "../../shared/host";
import { Buttons, Hint, Subheading } from "../../shared/layout";
import { Notice } from "../../shared/notice";
import { useSettings, useSettingsStore } from "../../shared/settings";
import { NameFields } from "./name-fields";
import { PlanPreview } from "./plan-preview";
import { QuestionField } from "./question-field";
import { SourceFields, type Sources } from "./source-fields";
import { TestBill } from "./test-bill";

interface State extends Sources {
  readonly answers: readonly Answer[];
}

const EMPTY: State = { kept: [], pasted: "", answers: [] };

const textsOf = ({ kept, pasted }: Sources): string[] =>
  [...kept.map(({ text }) => text), pasted].filter((text) => text.trim());
const keyOf = (row: Omit<Answer, "value">): string => `${row.plan} ${keyOfRow(row)}`;

/** Answers outlast a text that is added, but not one that is changed or removed: they may be another table's. */
function withSources(state: State, sources: Sources): State {
  const [before, after] = [textsOf(state), textsOf(sources)];
  return { ...sources, answers: before.every((text, index) => text === after[index]) ? state.answers : [] };
}

function withAnswer(state: State, question: Asked | Omit<Answer, "value">, value: string): State {
  const { label, subject, plan } = question;
  const others =
    label === "plan" && "choices" in question && question.choices.length > 1
      ? []
      : state.answers.filter((answer) => keyOf(answer) !== keyOf(question));
  return { ...state, answers: value ? [...others, { label, subject, plan, value }] : others };
}

interface ResultProps {
  readonly reading: Reading;
  readonly answers: readonly Answer[];
  readonly onAnswer: (question: Omit<Answer, "value">, value: string) => void;
}

function Result({ reading, answers, onAnswer }: ResultProps): ReactElement {
  const language = useLanguage();
  const words = useWording(readTariffWording);
  const { plans, questions, unread } = reading;
  const range = useMemo(() => reading.range(language), [reading, language]);
  const [first, ...others] = hasQuestions(reading) ? [] : plans.flatMap(({ tariff }) => tariff ?? []);

  return (
    <>
      {plans.map((plan, index) => (
        <PlanPreview key={index} plan={plan} />
      ))}
      {questions.length > 0 && (
        <Subheading>{words.questions(questions.filter(({ isOpen }) => isOpen).length)}</Subheading>
      )}
      {questions.map((question) => (
        <QuestionField
          key={keyOf(question)}
          question={question}
          label={
            question.plan
              ? words.ofPlan(plans[question.plan - 1]?.name ?? "", question.text[language])
              : question.text[language]
          }
          answer={answers.find((answer) => keyOf(answer) === keyOf(question))?.value}
          onAnswer={(value) => onAnswer(question, value)}
        />
      ))}
      {unread.length > 0 && (
        <Notice intent="warning" title={words.unread(unread.length)}>
          <Bullets
            items={unread.map((passage) => `${placeOf(passage, language)}: ${passage.quote}`)}
            most={READER_LIMITS.unread}
          />
          {words.unreadHint}
        </Notice>
      )}
      {first && others.length === 0 && <NameFields tariff={first} onAnswer={onAnswer} />}
      {first && <TestBill tariffs={[first, ...others]} range={range} />}
    </>
  );
}

/** From a paste or a PDF, through its questions, to a definition sheet. */
export default function ReadTariff(): ReactElement {
  const language = useLanguage();
  const words = useWording(readTariffWording);
  const workbook = useWorkbook();
  const store = useSettingsStore();
  const { computed } = useSettings();
  const action = useAction();
  const [state, setState] = useState(EMPTY);
  const shown = useDeferredValue(state);
  const reading = useMemo(
    () =>
      textsOf(shown).length > 0 ? attempt(() => readTariffText(textsOf(shown), shown.answers)) : undefined,
    [shown],
  );

  const create = (): void =>
    action.run(async (task) => {
      // Read again, since an answer that was typed just before the click may not be on show yet.
      const read = readTariffText(textsOf(state), state.answers);
      const [{ name = "", tariff = undefined } = {}] = read.plans;
      const { sheet, range } = rangeSheet(read.range(language), name, language);
      return withNewSheet(workbook, sheet, task, async (sheetName) => {
        const definition = await store.addDefinition({ sheet: sheetName, ...range }, tariff?.id ?? name);
        const isWhole = tariff && !hasQuestions(read);
        if (isWhole && !computed.includes("tariff")) store.update({ tariff: tariff.id, definition });
        setState(EMPTY);
        return (isWhole ? words.created : words.createdDraft)(sheetName);
      });
    });

  return (
    <>
      <Hint>{words.intro}</Hint>
      <SourceFields
        sources={state}
        onChange={(change) => {
          action.reset();
          setState((now) => withSources(now, change(now)));
        }}
      />
      {reading instanceof Fault && <Notice intent="error">{reading.text[language]}</Notice>}
      {reading && !(reading instanceof Fault) && (
        <>
          <Result
            key={textsOf(shown)[0]}
            reading={reading}
            answers={state.answers}
            onAnswer={(question, value) => setState((now) => withAnswer(now, question, value))}
          />
          <Buttons>
            <Button
              appearance={hasQuestions(reading) ? "secondary" : "primary"}
              disabledFocusable={action.running}
              onClick={create}
            >
              {hasQuestions(reading) ? words.createDraft : words.create}
            </Button>
          </Buttons>
        </>
      )}
      <ActionStatus action={action} />
    </>
  );
}
