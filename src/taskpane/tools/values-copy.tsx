import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { CellError } from "../../cells/cell";
import { shellWording } from "../../messages/pane/shell";
import { valuesCopyWording } from "../../messages/pane/values-copy";
import { a1, type SheetArea } from "../../sheets/address";
import { withSuffix } from "../../sheets/names";
import { finishOrDelete } from "../../workbook/new-sheet";
import type { Workbook } from "../../workbook/workbook";
import { ActionStatus, type Task, useAction } from "../shared/action";
import { Refusal } from "../shared/failure";
import { useWording, useWorkbook } from "../shared/host";
import { Buttons, Hint, Section } from "../shared/layout";
import { Notice } from "../shared/notice";
import { SelectField } from "../shared/select-field";
import { useSelection } from "../shared/selection";

const CELLS_AT_A_TIME = 50_000;

interface Errors {
  readonly count: number;
  readonly first: string;
}

/** An error that is copied can no longer be explained or mended by its recipient. */
async function findErrors(workbook: Workbook, used: SheetArea, task: Task): Promise<Errors | null> {
  let [count, first] = [0, ""];
  const step = Math.ceil(CELLS_AT_A_TIME / used.columns);
  for (let done = 0; done < used.rows; done += step) {
    await task.breathe(done, used.rows);
    const band = { ...used, row: used.row + done, rows: Math.min(step, used.rows - done) };
    for (const [down, cells] of (await workbook.readValues(band)).entries()) {
      for (const [across, cell] of cells.entries()) {
        if (cell instanceof CellError && count++ === 0)
          first = a1({ row: band.row + down, column: band.column + across });
      }
    }
  }
  return count > 0 ? { count, first } : null;
}

export function ValuesCopy(): ReactElement {
  const words = useWording(valuesCopyWording);
  const shell = useWording(shellWording);
  const workbook = useWorkbook();
  const selection = useSelection();
  const action = useAction();
  const [sheets, setSheets] = useState<readonly string[]>([]);
  const [picked, setPicked] = useState("");
  const [errors, setErrors] = useState<Errors | null>(null);

  const active = selection?.sheet;
  useEffect(() => {
    if (active !== undefined) setPicked(active);
  }, [active]);
  useEffect(() => {
    let current = true;
    // If Excel is busy, the list stays as it is until the next move; the button reports any failure.
    workbook.sheets().then(
      (names) => current && setSheets(names),
      () => undefined,
    );
    return () => void (current = false);
  }, [workbook, selection]);
  const sheet = sheets.includes(picked) ? picked : "";

  const copy = (): void =>
    action.run(async (task) => {
      setErrors(null);
      if (sheet === "") throw new Refusal(words.choose);
      if (await workbook.calculatesManually()) throw new Refusal(words.stale);
      if (!(await workbook.usedRange(sheet))) throw new Refusal(words.empty(sheet));
      const name = await workbook.copyAsValues(sheet, withSuffix(sheet, words.suffix), task);
      await finishOrDelete(workbook, name, async () => {
        const used = await workbook.usedRange(name);
        setErrors(used && (await findErrors(workbook, used, task)));
      });
      return `${shell.sheetAdded(name)} ${words.howToSend}`;
    });

  const choices = sheets.map((name) => ({ value: name, label: name }));
  return (
    <Section title={words.title}>
      <Hint>{words.intro}</Hint>
      <Hint>{shell.beforeRunning}</Hint>
      <SelectField
        label={words.sheet}
        value={sheet}
        choices={sheet ? choices : [{ value: "", label: words.choose }, ...choices]}
        onChange={setPicked}
      />
      <Buttons>
        <Button appearance="primary" disabledFocusable={action.running} onClick={copy}>
          {words.run}
        </Button>
      </Buttons>
      <ActionStatus action={action} />
      {errors && <Notice intent="warning">{words.errors(errors.count, errors.first)}</Notice>}
    </Section>
  );
}
