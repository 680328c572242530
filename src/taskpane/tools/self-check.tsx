import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { selfCheckWording } from "../../messages/pane/self-check";
import { shellWording } from "../../messages/pane/shell";
import { causesOf, describeFinding, failuresOf, reportOf, summaryOf } from "../../workbook/self-check/report";
import { runSelfCheck, type SelfCheckResult } from "../../workbook/self-check/run";
import { ActionStatus, useAction } from "../shared/action";
import { Bullets } from "../shared/bullets";
import { useHost, useLanguage, useWording } from "../shared/host";
import { Buttons, Hint, Section } from "../shared/layout";
import { Notice } from "../shared/notice";
import { TextToCopy } from "./text-to-copy";

const MOST_FAILURES_LISTED = 5;

function Outcome({ result }: { readonly result: SelfCheckResult }): ReactElement {
  const language = useLanguage();
  const words = useWording(selfCheckWording);
  const inSandbox = useHost().kind === "sandbox";
  const failures = failuresOf(result);
  return (
    <>
      <Notice intent={failures.length > 0 ? "error" : "success"} title={summaryOf(result, language)}>
        {causesOf(result).map((cause) => (
          <div key={cause}>{words.causes[cause]}</div>
        ))}
      </Notice>
      {failures.length > 0 && (
        <Bullets
          items={failures.map((failure) => describeFinding(failure, language))}
          most={MOST_FAILURES_LISTED}
        />
      )}
      {result.left.length > 0 && <Notice intent="warning">{words.left(result.left)}</Notice>}
      {inSandbox && <Hint>{words.inSandbox}</Hint>}
      <TextToCopy words={words.report} text={reportOf(result, inSandbox, language)} />
    </>
  );
}

export function SelfCheck(): ReactElement {
  const words = useWording(selfCheckWording);
  const shell = useWording(shellWording);
  const { workbook } = useHost();
  const action = useAction();
  const [result, setResult] = useState<SelfCheckResult | null>(null);

  const check = (): void =>
    action.run(async (task) => {
      setResult(null);
      setResult(await runSelfCheck(workbook, words.title, task));
      return undefined;
    });

  return (
    <Section title={words.title}>
      <Hint>{words.intro}</Hint>
      <Hint>{shell.beforeRunning}</Hint>
      <Buttons>
        <Button appearance="primary" disabledFocusable={action.running} onClick={check}>
          {words.run}
        </Button>
      </Buttons>
      <ActionStatus action={action} />
      {result && <Outcome result={result} />}
    </Section>
  );
}
