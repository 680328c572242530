import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { CellError } from "../../cells/cell";
import { errorHelpWording } from "../../messages/pane/error-help";
import { a1, type SheetPosition } from "../../sheets/address";
import type { Workbook } from "../../workbook/workbook";
import { useWording, useWorkbook } from "../shared/host";
import { Notice } from "../shared/notice";
import { useSelection } from "../shared/selection";
import { callsOurFunction } from "../../sheets/parse-formula";

interface Finding {
  readonly sheet: string;
  readonly cell: string;
  readonly formulaCell: string;
  readonly code: string;
  readonly message: string | null;
}

const WITH_MESSAGE = ["#VALUE!", "#N/A"];

async function examine(
  workbook: Workbook,
  cell: SheetPosition,
  signal: AbortSignal,
): Promise<Finding | null> {
  let details = await workbook.inspect(cell);
  // No event tells when a custom function's result arrives.
  if (details.value instanceof CellError && details.value.code === "#BUSY!") {
    await workbook.waitForCalculation({ ...cell, rows: 1, columns: 1 }, { signal });
    details = await workbook.inspect(cell);
  }
  const { value, source } = details;
  if (!(value instanceof CellError) || !source) return null;
  if (!callsOurFunction(source.formula)) return null;

  const rework = async (): Promise<string | null> =>
    (await import("./rework")).reworkMessage(workbook, cell, details, { signal });
  // Without the message, the help says where Excel shows it.
  const message =
    value.message || (WITH_MESSAGE.includes(value.code) ? await rework().catch(() => null) : null);
  return {
    sheet: cell.sheet,
    cell: a1(cell),
    formulaCell: a1({ row: source.row, column: source.column }),
    code: value.code,
    message,
  };
}

const useStyles = makeStyles({
  dock: {
    flexShrink: 0,
    maxHeight: "40%",
    overflowY: "auto",
    padding: "8px 12px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  paragraph: { margin: "4px 0 0" },
});

/** Under every view: what the selected cell's error means, if one of our functions is in its formula. */
export function ErrorHelp(): ReactElement | null {
  const styles = useStyles();
  const words = useWording(errorHelpWording);
  const workbook = useWorkbook();
  const selection = useSelection();
  const [finding, setFinding] = useState<Finding | null>(null);

  useEffect(() => {
    if (!selection) return setFinding(null);
    const left = new AbortController();
    const { sheet, row, column } = selection;
    // A long range takes a while to read, and meanwhile another cell's message would mislead.
    setFinding((shown) => (shown?.sheet === sheet && shown.cell === a1({ row, column }) ? shown : null));
    void examine(workbook, { sheet, row, column }, left.signal)
      // The sheet has just gone, and the next selection is on its way.
      .catch(() => null)
      .then((found) => !left.signal.aborted && setFinding(found));
    return () => left.abort();
  }, [workbook, selection]);

  if (!finding) return null;
  const { cell, formulaCell, code, message } = finding;
  const advice: Readonly<Record<string, string>> = words.advice;
  const cause = message ?? (WITH_MESSAGE.includes(code) ? words.messageInExcel : null);
  return (
    <section className={styles.dock} aria-label={words.region} tabIndex={0}>
      <Notice intent="warning" title={words.title(cell, code)}>
        {cause && <p className={styles.paragraph}>{cause}</p>}
        <p className={styles.paragraph}>
          {advice[code] ?? words.otherAdvice} {formulaCell !== cell && words.fromSpill(formulaCell)}
        </p>
      </Notice>
    </section>
  );
}
