import { Button, Link } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { selfCheckWording } from "../../messages/pane/self-check";
import {
  causesOf,
  describeMismatch,
  type Failure,
  judge,
  RESULTS,
  selfCheckSheet,
  SUMMARY,
  summaryOf,
  verdictRows,
  VERDICTS,
} from "../../reports/self-check";
import { text } from "../../sheets/sheet";
import { WorkbookError } from "../../workbook/workbook";
import { ActionStatus, useAction } from "../shared/action";
import { Bullets } from "../shared/bullets";
import { useHost, useLanguage, useWording } from "../shared/host";
import { Buttons, Hint, Section } from "../shared/layout";
import { Notice } from "../shared/notice";

export function SelfCheck(): ReactElement {
  const language = useLanguage();
  const words = useWording(selfCheckWording);
  const { workbook, kind } = useHost();
  const action = useAction();
  const [report, setReport] = useState<{ sheet: string; failures: readonly Failure[] } | null>(null);

  const check = (): void =>
    action.run(async (task) => {
      setReport(null);
      const sheet = await workbook.addSheet(selfCheckSheet(language), task);
      try {
        await workbook.waitForCalculation({ sheet, ...RESULTS }, task);
      } catch (error) {
        // The cells that are still busy then fail, each by name.
        if (!(error instanceof WorkbookError && error.failure === "timeout")) throw error;
      }
      const failures = judge(await workbook.readValues({ sheet, ...RESULTS }));
      setReport({ sheet, failures });
      await workbook.write({ sheet, ...VERDICTS }, verdictRows(failures, language));
      await workbook.write({ sheet, ...SUMMARY }, [[text(summaryOf(failures, language))]]);
      return undefined;
    });

  const show = (sheet: string, { cell }: Failure): void =>
    action.run(async () => void (await workbook.select({ sheet, ...cell })));

  return (
    <Section title={words.title}>
      <Hint>{words.intro}</Hint>
      <Buttons>
        <Button appearance="primary" disabledFocusable={action.running} onClick={check}>
          {words.run}
        </Button>
      </Buttons>
      <ActionStatus action={action} />
      {report && (
        <>
          <Notice
            intent={report.failures.length > 0 ? "error" : "success"}
            title={summaryOf(report.failures, language)}
          >
            {causesOf(report.failures).map((cause) => (
              <div key={cause}>{words.causes[cause]}</div>
            ))}
            {words.whereToLook(report.sheet)}
          </Notice>
          {report.failures.length > 0 && (
            <Bullets
              items={report.failures.map((failure) => (
                <>
                  <Link inline onClick={() => show(report.sheet, failure)}>
                    {words.cases[failure.id]}
                  </Link>
                  : {describeMismatch(failure, language)}
                </>
              ))}
            />
          )}
          {kind === "sandbox" && <Hint>{words.inSandbox}</Hint>}
        </>
      )}
    </Section>
  );
}
