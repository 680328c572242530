import { Button, Field, Textarea } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import { Buttons } from "../shared/layout";
import { Notice } from "../shared/notice";

interface Props {
  readonly text: string;
  readonly words: Readonly<Record<"label" | "hint" | "copy" | "copied" | "selected", string>>;
}

export function TextToCopy({ text, words }: Props): ReactElement {
  const box = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState<"copied" | "selected" | null>(null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("copied");
    } catch {
      // Some of Excel's hosts keep the clipboard from an add-in.
      box.current?.focus();
      box.current?.select();
      setOutcome("selected");
    }
  }

  return (
    <>
      <Field label={words.label} hint={words.hint}>
        <Textarea ref={box} readOnly value={text} rows={10} size="small" resize="vertical" />
      </Field>
      <Buttons>
        <Button onClick={() => void copy()}>{words.copy}</Button>
      </Buttons>
      {outcome && <Notice intent={outcome === "copied" ? "success" : "info"}>{words[outcome]}</Notice>}
    </>
  );
}
