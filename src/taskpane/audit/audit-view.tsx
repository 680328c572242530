import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { type ColumnChoices, type Layout, layoutFaults, readLayout } from "../../cells/ledger/layout";
import { FEEDSTOCKS } from "../../engine/tariff";
import { auditWording } from "../../messages/pane/audit";
import { shellWording } from "../../messages/pane/shell";
import { sheetPlaces } from "../../reports/audit-places";
import { DEFINITION_PREFIX } from "../../workbook/settings/format";
import { ActionStatus, useAction } from "../shared/action";
import { feedstocksOf, useChosenTariff } from "../shared/chosen-tariff";
import { Refusal } from "../shared/failure";
import { useLanguage, useWording, useWorkbook } from "../shared/host";
import { Buttons, Section, Stack } from "../shared/layout";
import { PricePicker } from "../shared/price-picker";
import { SelectField } from "../shared/select-field";
import { useSettings } from "../shared/settings";
import { TariffPicker } from "../shared/tariff-picker";
import { TextField } from "../shared/text-field";
import { AuditResult } from "./audit-result";
import { ColumnFields } from "./column-fields";
import { LedgerPicker } from "./ledger-picker";
import { type AuditRun, runAudit } from "./run-audit";
import type { Source } from "./sources";

const layoutOf = ({ rows, corner }: Source, choices?: ColumnChoices): Layout =>
  readLayout(rows, sheetPlaces(corner), choices);

const sameHeadings = (a: Source, b: Source): boolean =>
  JSON.stringify(layoutOf(a).header) === JSON.stringify(layoutOf(b).header);

export default function AuditView(): ReactElement {
  const language = useLanguage();
  const words = useWording(auditWording);
  const shell = useWording(shellWording);
  const workbook = useWorkbook();
  const state = useSettings();
  const chosenTariff = useChosenTariff();
  const action = useAction();
  const [source, setSource] = useState<Source | null>(null);
  const [choices, setChoices] = useState<ColumnChoices>({});
  const [definitionChoice, setDefinition] = useState<string>();
  const [holidays, setHolidays] = useState("");
  const [output, setOutput] = useState<"all" | "flagged">("all");
  const [run, setRun] = useState<AuditRun | null>(null);

  const guessed = useMemo(() => source && layoutOf(source), [source]);
  const layout = useMemo(() => source && layoutOf(source, choices), [source, choices]);
  const faults = layout ? layoutFaults(layout, true) : [];
  const hasTariffs = layout?.columns.tariff !== undefined;
  const definition = (hasTariffs ? definitionChoice : undefined) ?? state.settings.definition ?? "";

  const take = (next: Source | null): void => {
    // Next month's ledger has the same columns.
    if (!next || !source || !sameHeadings(next, source)) setChoices({});
    setSource(next);
    setRun(null);
    action.reset();
  };
  const start = (ledger: Source): void =>
    action.run(async (task) => {
      if (faults[0]) throw new Refusal(faults[0].fault.text[language]);
      const fresh = (await ledger.reread?.(task)) ?? ledger;
      take(fresh);
      if (!sameHeadings(fresh, ledger)) throw new Refusal(words.headingsChanged);
      const data = { ...state, settings: { ...state.settings, definition: definition || null } };
      const request = { source: fresh, layout: layoutOf(fresh, choices), data, holidays, language };
      const done = await runAudit(workbook, { ...request, flaggedOnly: output === "flagged" }, task);
      setRun(done);
      return shell.sheetAdded(done.sheet);
    });

  return (
    <>
      <LedgerPicker source={source} onChange={take} disabled={action.running} />
      {source && guessed && layout && (
        <>
          <ColumnFields
            source={source}
            guessed={guessed}
            layout={layout}
            faults={faults}
            onChoose={(choice) => setChoices({ ...choices, ...choice })}
          />
          <Section title={words.terms}>
            {!hasTariffs && <TariffPicker />}
            {hasTariffs && state.definitions.length > 0 && (
              <SelectField
                label={words.definition}
                value={definition}
                choices={[
                  { value: "", label: words.noColumn },
                  ...state.definitions.map(({ name }) => ({
                    value: name,
                    label: name.replace(DEFINITION_PREFIX, ""),
                  })),
                ]}
                onChange={setDefinition}
              />
            )}
            <PricePicker
              feedstocks={chosenTariff && !hasTariffs ? feedstocksOf(chosenTariff.versions) : FEEDSTOCKS}
            />
            {(holidays || (layout.columns.dueDate ?? layout.columns.paidDate) !== undefined) && (
              <TextField
                label={words.holidays}
                placeholder={words.holidaysExample}
                value={holidays}
                onChange={setHolidays}
              />
            )}
          </Section>
          <Stack>
            <SelectField
              label={words.output}
              value={output}
              choices={[
                { value: "all", label: words.allRows },
                { value: "flagged", label: words.flaggedRows },
              ]}
              onChange={setOutput}
            />
            <Buttons>
              <Button appearance="primary" disabledFocusable={action.running} onClick={() => start(source)}>
                {words.run}
              </Button>
            </Buttons>
            <ActionStatus action={action} />
          </Stack>
        </>
      )}
      {run && <AuditResult key={run.sheet} run={run} />}
    </>
  );
}
