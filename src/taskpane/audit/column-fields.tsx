import type { ReactElement } from "react";
import { dateColumns } from "../../cells/ledger/dates";
import { type Role, ROLES } from "../../cells/ledger/headings";
import type { ColumnChoices, Layout, LayoutFault } from "../../cells/ledger/layout";
import { isBlank, shown } from "../../cells/reading/values";
import { COLUMN_NAMES } from "../../messages/ledger";
import { auditWording } from "../../messages/pane/audit";
import { columnName } from "../../sheets/address";
import { useLanguage, useWording } from "../shared/host";
import { Disclosure, Hint, Pairs, Section } from "../shared/layout";
import { Notice } from "../shared/notice";
import { SelectField } from "../shared/select-field";
import type { Source } from "./sources";

interface Props {
  readonly source: Source;
  /** Before the user's choices, which would otherwise move fields about as they are made. */
  readonly guessed: Layout;
  readonly layout: Layout;
  readonly faults: readonly LayoutFault[];
  readonly onChoose: (choice: ColumnChoices) => void;
}

const ALWAYS_SHOWN: readonly Role[] = ["tariff", "periodEnd", "usage", "billed"];
const [NO_COLUMN, UNSETTLED] = ["none", "unsettled"];
const EXAMPLE_ROWS = 20;

export const capitalised = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

export function ColumnFields({ source, guessed, layout, faults, onChoose }: Props): ReactElement {
  const language = useLanguage();
  const words = useWording(auditWording);
  const { header, headerRow, columns, rivals, places } = layout;
  const choices = header.map((cell, index) => ({
    value: String(index),
    label: `${columnName(source.corner.column + index)}: ${shown(cell)}`,
  }));
  const exampleOf = (index: number | undefined): string | undefined => {
    const below = source.rows.slice(headerRow + 1, headerRow + EXAMPLE_ROWS);
    const cell = index === undefined ? null : (below.find((row) => !isBlank(row[index]))?.[index] ?? null);
    // A date's serial would tell the reader nothing.
    const isSerial = typeof cell === "number" && dateColumns(layout).includes(index ?? -1);
    return cell === null || isSerial ? undefined : words.example(shown(cell));
  };
  const field = (role: Role): ReactElement => (
    <SelectField
      key={role}
      label={capitalised(COLUMN_NAMES[role][language])}
      value={rivals[role] ? UNSETTLED : String(columns[role] ?? NO_COLUMN)}
      choices={[
        ...(rivals[role] ? [{ value: UNSETTLED, label: words.choose }] : []),
        { value: NO_COLUMN, label: words.noColumn },
        ...choices,
      ]}
      hint={exampleOf(columns[role])}
      onChange={(value) => onChoose({ [role]: value === NO_COLUMN ? null : Number(value) })}
    />
  );
  const isShown = (role: Role): boolean =>
    ALWAYS_SHOWN.includes(role) || (guessed.columns[role] ?? guessed.rivals[role]) !== undefined;

  return (
    <Section title={words.columns}>
      <Hint>{words.headerAt(places.row(headerRow)[language])}</Hint>
      <Pairs>{ROLES.filter(isShown).map(field)}</Pairs>
      {faults.map(({ role, fault }) => (
        <Notice key={role} intent="warning">
          {fault.text[language]}
        </Notice>
      ))}
      <Disclosure title={words.otherColumns}>
        <Pairs>{ROLES.filter((role) => !isShown(role)).map(field)}</Pairs>
      </Disclosure>
    </Section>
  );
}
