import { type ReactElement, useState } from "react";
import type { Answer } from "../../../analysis/tariff-reader/draft";
import { LABELS } from "../../../cells/definition/fields";
import type { Tariff } from "../../../engine/tariff";
import { useLanguage } from "../../shared/host";
import { Pairs } from "../../shared/layout";
import { TextField } from "../../shared/text-field";

interface Props {
  readonly tariff: Tariff;
  readonly onAnswer: (row: Omit<Answer, "value">, value: string) => void;
}

function NameField({
  label,
  tariff,
  onAnswer,
}: Props & { readonly label: "company" | "plan" }): ReactElement {
  const language = useLanguage();
  const [typed, setTyped] = useState<string>();
  // It names its plan, since an answer to 契約名 alone would choose among a page's tables.
  const commit = (): void => {
    if (typed !== undefined) onAnswer({ label, plan: 1 }, typed.trim());
  };

  return (
    <TextField
      label={LABELS.names[label][language]}
      value={typed ?? tariff[label]}
      onChange={setTyped}
      onEnter={commit}
      onBlur={commit}
    />
  );
}

/** A pasted table seldom says whose it is, and every paper prints these. */
export const NameFields = (props: Props): ReactElement => (
  <Pairs>
    <NameField label="company" {...props} />
    <NameField label="plan" {...props} />
  </Pairs>
);
