import { Button, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import type { AuditedBill, Verdict } from "../../analysis/audit/result";
import { CAUSE_NAMES, FINDING_NAMES, VERDICTS } from "../../messages/audit/results";
import { auditWording } from "../../messages/pane/audit";
import { figure, Figures, type Line } from "../shared/figures";
import { useLanguage, useWording, useWorkbook } from "../shared/host";
import { Buttons, Hint, Section } from "../shared/layout";
import { Notice } from "../shared/notice";
import { useSelection } from "../shared/selection";
import { capitalised } from "./column-fields";
import { RowDetail, signed } from "./row-detail";
import type { AuditRun } from "./run-audit";

const PAGE = 20;

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyle: "none", display: "grid", gap: "4px" },
  row: { width: "100%", justifyContent: "space-between", columnGap: "8px", textAlign: "left" },
  amount: { whiteSpace: "nowrap" },
});

/** The ledger's row that is chosen. It follows the selection on the result sheet. */
function useChosenRow(run: AuditRun): [number | null, (index: number) => void] {
  const workbook = useWorkbook();
  const selection = useSelection();
  const [chosen, setChosen] = useState<number | null>(null);
  const row = selection?.sheet === run.sheet ? selection.row : undefined;
  useEffect(() => {
    if (row === undefined) return;
    let current = true;
    // The first column says which row it is, even after the sheet has been sorted.
    workbook.readValues({ sheet: run.sheet, row, column: 0, rows: 1, columns: 1 }).then(
      (cells) => {
        const number = cells[0]?.[0];
        if (current) setChosen(typeof number === "number" ? number - 1 - run.source.corner.row : null);
      },
      () => current && setChosen(null),
    );
    return () => {
      current = false;
    };
  }, [workbook, run, row]);
  return [chosen, setChosen];
}

export function AuditResult({ run }: { readonly run: AuditRun }): ReactElement {
  const styles = useStyles();
  const language = useLanguage();
  const words = useWording(auditWording);
  const workbook = useWorkbook();
  const [chosen, setChosen] = useChosenRow(run);
  const [listed, setListed] = useState(PAGE);
  const { summary, layout } = run.auditor;

  const line = (name: string, count: number, yen?: bigint): Line => ({
    label: capitalised(yen ? words.withSum(name, signed(yen)) : name),
    value: words.count(figure(count)),
  });
  const reasonOf = ({ causes: [cause], findings: [finding = "input"] }: AuditedBill): string =>
    (cause ? CAUSE_NAMES[cause] : FINDING_NAMES[finding])[language];
  const choose = async (index: number, row: number): Promise<void> => {
    setChosen(index);
    const place = { sheet: run.sheet, row, column: 0, rows: 1, columns: 1 };
    // The sheet may have been sorted, renamed or deleted. The explanation is shown all the same.
    const [[number] = []] = await workbook.readValues(place).catch(() => []);
    if (number === run.source.corner.row + index + 1) await workbook.select(place).catch(() => undefined);
  };

  return (
    <>
      <Section title={words.result}>
        {summary.flagged === 0 && <Notice intent="success">{words.allMatch}</Notice>}
        <Figures
          lines={Object.entries(summary.verdicts).map(([verdict, { count, yen }]) =>
            line(VERDICTS[verdict as Verdict][language], count, yen),
          )}
        />
        {summary.notes.map((note) => (
          <Hint key={note.en}>{note[language]}</Hint>
        ))}
      </Section>
      {summary.flagged > 0 && (
        <Section title={words.byCause}>
          <Figures lines={summary.codes.map(({ name, count }) => line(name[language], count))} />
        </Section>
      )}
      {chosen !== null && <RowDetail run={run} index={chosen} />}
      {summary.flagged > 0 && (
        <Section title={words.flagged}>
          <Hint>{words.chooseHint}</Hint>
          <ul className={styles.list}>
            {run.flagged.slice(0, listed).map(({ index, sheetRow, bill }) => (
              <li key={index}>
                <Button
                  size="small"
                  appearance={index === chosen ? "primary" : "secondary"}
                  aria-current={index === chosen}
                  className={styles.row}
                  onClick={() => void choose(index, sheetRow)}
                >
                  <span>{`${capitalised(layout.places.row(index)[language])}: ${reasonOf(bill)}`}</span>{" "}
                  <span className={styles.amount}>
                    {bill.difference ? words.yen(signed(bill.difference)) : VERDICTS.check[language]}
                  </span>
                </Button>
              </li>
            ))}
          </ul>
          {listed < run.flagged.length && (
            <Buttons>
              <Button size="small" onClick={() => setListed(listed + PAGE)}>
                {words.more}
              </Button>
            </Buttons>
          )}
        </Section>
      )}
    </>
  );
}
