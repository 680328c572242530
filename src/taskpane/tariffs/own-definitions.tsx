import { Button, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { CheckedDefinition } from "../../analysis/tariff-list";
import { FORMAT } from "../../cells/definition/fields";
import { isDefinition } from "../../cells/definition/read";
import { LIMITS } from "../../cells/limits";
import { marker } from "../../messages/definition/labels";
import { tariffsWording } from "../../messages/pane/tariffs";
import { placeName, area, intersect, type Position, SHEET_ROWS } from "../../sheets/address";
import type { OwnDefinition } from "../../workbook/settings/format";
import { WorkbookError } from "../../workbook/workbook";
import { type Action, ActionStatus, useAction } from "../shared/action";
import { Bullets } from "../shared/bullets";
import { Refusal } from "../shared/failure";
import { useLanguage, useWording, useWorkbook } from "../shared/host";
import { Buttons, Hint, Section, Stack } from "../shared/layout";
import { Notice } from "../shared/notice";
import { useSettingsStore } from "../shared/settings";

const DEFINITION_COLUMNS = { fewest: 3, most: 5 };
const MOST_FAULTS_SHOWN = 20;

interface Props {
  readonly definitions: readonly (OwnDefinition & CheckedDefinition)[];
}

/** Selects cells of a definition, wherever it is by now: Excel does not report a renamed sheet. */
function useGoTo(): [Action, (name: string, cell?: Position) => void] {
  const workbook = useWorkbook();
  const action = useAction();
  const goTo = (name: string, cell?: Position): void =>
    action.run(async () => {
      const range = await workbook.resolveName(name);
      if (!range) throw new WorkbookError("no-sheet", name);
      const { row, column } = cell ?? range;
      await workbook.select({ sheet: range.sheet, ...area(row, column) });
      return undefined;
    });
  return [action, goTo];
}

/** Each fault by its row on the sheet, as a link to its cell. */
export function FaultyDefinitions({ definitions }: Props): ReactElement | null {
  const language = useLanguage();
  const words = useWording(tariffsWording);
  const [action, goTo] = useGoTo();
  const faulty = definitions.filter(({ faults }) => faults.length > 0);
  if (faulty.length === 0) return null;

  return (
    <Stack>
      {faulty.map(({ name, area: { sheet }, faults }) => (
        <Notice key={name} intent="error" title={`${sheet}: ${words.faulty(faults.length)}`} quiet>
          <Bullets
            most={MOST_FAULTS_SHOWN}
            items={faults.map((fault) => (
              <>
                <Link inline onClick={() => goTo(name, fault)}>
                  {words.row(fault.row + 1)}
                </Link>{" "}
                {fault.text[language]}
              </>
            ))}
          />
        </Notice>
      ))}
      {action.state.phase === "failed" && <ActionStatus action={action} />}
    </Stack>
  );
}

export function OwnDefinitions({ definitions }: Props): ReactElement {
  const language = useLanguage();
  const words = useWording(tariffsWording);
  const workbook = useWorkbook();
  const store = useSettingsStore();
  const [action, goTo] = useGoTo();

  const register = (): void =>
    action.run(async () => {
      const selection = await workbook.selection();
      const wholeColumns = selection.rows === SHEET_ROWS ? await workbook.usedRange(selection.sheet) : null;
      const rows = (wholeColumns && intersect(selection, wholeColumns)) ?? selection;
      const range = { ...rows, columns: Math.min(selection.columns, DEFINITION_COLUMNS.most) };
      const corner = await workbook.readValues({ ...range, rows: 1, columns: 1 });
      if (!isDefinition(corner) || range.rows < 2 || range.columns < DEFINITION_COLUMNS.fewest)
        throw new Refusal(words.notDefinition(marker(FORMAT)[language]));
      if (range.rows > LIMITS.definitionRows) throw new WorkbookError("too-large", placeName(range));
      await store.addDefinition(range, range.sheet);
      return words.registered(placeName(range));
    });

  return (
    <Section title={words.definitions}>
      {definitions.length > 0 ? (
        <Bullets
          items={definitions.map(({ name, area: range, faults }) => (
            <>
              <Link inline onClick={() => goTo(name)}>
                {placeName(range)}
              </Link>{" "}
              {faults.length > 0 ? words.faulty(faults.length) : words.sound}
            </>
          ))}
        />
      ) : (
        <Hint>{words.noDefinitions}</Hint>
      )}
      <Buttons>
        <Button disabledFocusable={action.running} onClick={register}>
          {words.register}
        </Button>
      </Buttons>
      <Hint>{words.registerHint}</Hint>
      <ActionStatus action={action} />
    </Section>
  );
}
