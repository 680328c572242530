import { type ReactElement, useState } from "react";
import { auditOne } from "../../../analysis/audit/one-bill";
import type { Result } from "../../../cells/cell";
import { attempt, Fault } from "../../../cells/fault";
import { readBilled } from "../../../cells/ledger/bills/entry";
import { QUANTITIES } from "../../../cells/reading/quantities";
import { contractOptions } from "../../../cells/running/contract-options";
import { hasFormula } from "../../../engine/adjustment";
import type { Tariff } from "../../../engine/tariff";
import { COLUMN_NAMES } from "../../../messages/ledger";
import { calculateWording } from "../../../messages/pane/calculate";
import { readTariffWording } from "../../../messages/pane/read-tariff";
import { ESTIMATE } from "../../../messages/terms";
import { BillVerdict } from "../../shared/bill-verdict";
import { ContractFields, type TypedContract } from "../../shared/contract-fields";
import { useLanguage, useWording } from "../../shared/host";
import { Disclosure, Hint, Pairs } from "../../shared/layout";
import { Notice } from "../../shared/notice";
import { SelectField } from "../../shared/select-field";
import { TextField } from "../../shared/text-field";
import { dateTerm, numberTerm, usageTerm } from "../../shared/typed";

const NOTHING_TYPED = { usage: "", periodEnd: "", billed: "", adjustment: "", subsidy: "" };

/** The audit's verdict on one of the user's bills, under what was read. */
export function TestBill({
  tariffs,
  range,
}: {
  tariffs: readonly [Tariff, ...Tariff[]];
  range: Result;
}): ReactElement {
  const language = useLanguage();
  const [words, names] = [useWording(readTariffWording), useWording(calculateWording)];
  const [typed, setTyped] = useState(NOTHING_TYPED);
  const [contract, setContract] = useState<TypedContract>({});
  const [id, setId] = useState("");
  const tariff = tariffs.find((one) => one.id === id) ?? tariffs[0];
  const terms = contractOptions([tariff]);
  const adjustment = tariff.adjusted.value
    ? numberTerm(typed.adjustment, QUANTITIES.adjustment).argument
    : undefined;
  const args = [
    ...[tariff.id, usageTerm(typed.usage).argument, dateTerm(typed.periodEnd).argument],
    ...[adjustment === undefined && hasFormula(tariff) ? ESTIMATE.ja : null, null],
    ...[
      "adjustment",
      adjustment,
      "subsidy",
      numberTerm(typed.subsidy, QUANTITIES.subsidy).argument,
      "tariffs",
      range,
    ],
    ...terms.flatMap(({ key, quantity }) => [key, numberTerm(contract[key] ?? "", quantity).argument]),
  ];
  const isTyped = [typed.usage, typed.periodEnd, typed.billed].every((text) => text.trim());
  const isUnpriced = tariff.adjusted.value && !hasFormula(tariff) && !typed.adjustment.trim();
  const audited =
    isTyped && !isUnpriced
      ? attempt(() => auditOne(args, readBilled(typed.billed, COLUMN_NAMES.billed).toNumber()))
      : undefined;
  const box = (name: keyof typeof typed, label: string, unit?: string): ReactElement => (
    <TextField
      label={label}
      unit={unit}
      value={typed[name]}
      onChange={(text) => setTyped((now) => ({ ...now, [name]: text }))}
    />
  );

  return (
    <Disclosure title={words.test}>
      {tariffs.length > 1 && (
        <SelectField
          label={words.plan}
          value={tariff.id}
          choices={tariffs.map((one) => ({ value: one.id, label: one.plan || one.id }))}
          onChange={setId}
        />
      )}
      <Pairs>
        {box("usage", names.usage, "m³")}
        {box("periodEnd", names.periodEnd)}
        {box("billed", COLUMN_NAMES.billed[language], names.yenUnit)}
        {box("subsidy", names.fields.subsidy, names.perCubicMetre)}
      </Pairs>
      {tariff.adjusted.value && (
        <>
          {box("adjustment", names.fields.adjustment, names.perCubicMetre)}
          <Hint>{`${words.testAdjustment} ${hasFormula(tariff) ? words.orEstimate : ""}`}</Hint>
        </>
      )}
      <ContractFields options={terms} typed={contract} onChange={setContract} />
      {isTyped && isUnpriced && <Notice intent="info">{words.needsAdjustment}</Notice>}
      {audited instanceof Fault ? (
        <Notice intent="error" quiet>
          {audited.text[language]}
        </Notice>
      ) : (
        audited?.result && (
          <>
            <BillVerdict bill={audited.result} />
            {audited.subsidies.notes.map((note) => (
              <Hint key={note.en}>{note[language]}</Hint>
            ))}
          </>
        )
      )}
    </Disclosure>
  );
}
