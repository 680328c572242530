import { Button, Field, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, type RefObject, useMemo, useState } from "react";
import type { PriceFigure } from "../../analysis/prices/figures";
import { clashOf, planPrices, type Resolution } from "../../analysis/prices/plan";
import { attempt, Fault } from "../../cells/fault";
import type { TariffChoice } from "../../engine/versions";
import { pricesWording } from "../../messages/pane/prices";
import { spareHeadings, TABLE_COLUMNS } from "../../workbook/settings/format";
import type { Action } from "../shared/action";
import { useLanguage, useWording } from "../shared/host";
import { Buttons, Hint, Subheading } from "../shared/layout";
import { Notice } from "../shared/notice";
import { useSettings } from "../shared/settings";
import { FigureTable } from "./figure-table";
import { countOf, useSavePrices } from "./save-prices";

interface Props {
  readonly figures: readonly PriceFigure[];
  readonly choice: TariffChoice;
  /** The parent's, which outlives the proposal and so can tell how it ended. */
  readonly action: Action;
  /** Takes the keyboard's focus when the proposal's own buttons go. */
  readonly returnFocusTo: RefObject<HTMLElement>;
  readonly onSaved: () => void;
  readonly onDiscard: () => void;
}

/** Shows what figures would do to the price table, before they are put in it. */
export function Proposal({
  figures,
  choice,
  action,
  returnFocusTo,
  onSaved,
  onDiscard,
}: Props): ReactElement {
  const language = useLanguage();
  const words = useWording(pricesWording);
  const { priceTable, condition } = useSettings();
  const save = useSavePrices(choice);
  const [resolution, setResolution] = useState<Resolution>("convert");

  const clash = useMemo(() => clashOf(priceTable, figures, choice), [priceTable, figures, choice]);
  const plan = useMemo(() => {
    // A settings sheet that is yet to be made will have its spare columns.
    const [header = [], ...body] = priceTable;
    const spare = condition === "sound" ? [] : spareHeadings(header, TABLE_COLUMNS);
    return attempt(() => planPrices([[...header, ...spare], ...body], figures, choice, { resolution }));
  }, [priceTable, condition, figures, choice, resolution]);
  const changes = plan instanceof Fault ? [] : plan.changes;
  const [added, changed] = [countOf(changes, "added"), countOf(changes, "changed")];

  const leave = (end: () => void): void => {
    returnFocusTo.current?.focus({ preventScroll: true });
    end();
  };
  const apply = (keepExisting: boolean): void =>
    action.run(async () => {
      const saved = await save(figures, { resolution, keepExisting });
      if (saved) leave(onSaved);
      return saved;
    });

  return (
    <>
      <Subheading>{words.preview}</Subheading>
      {clash && <Notice intent="warning">{words.clashes[clash]}</Notice>}
      {clash && clash !== "unreadable" && (
        <Field label={words.resolution} hint={resolution === "convert" ? words.wholeWindows : undefined}>
          <RadioGroup value={resolution} onChange={(_, { value }) => setResolution(value as Resolution)}>
            <Radio value="convert" label={words.convert[clash]} />
            <Radio value="replace" label={words.replace} />
          </RadioGroup>
        </Field>
      )}
      {changes.length > 0 ? (
        <>
          <FigureTable label={words.preview} figures={changes} />
          <Hint>{words.tally(added, changed, countOf(changes, "same"))}</Hint>
        </>
      ) : (
        <Notice intent="error" quiet>
          {plan instanceof Fault ? plan.text[language] : words.incomplete}
        </Notice>
      )}
      <Buttons>
        <Button
          appearance="primary"
          disabledFocusable={action.running || changes.length === 0}
          onClick={() => apply(false)}
        >
          {words.apply}
        </Button>
        {added > 0 && changed > 0 && (
          <Button disabledFocusable={action.running} onClick={() => apply(true)}>
            {words.fillOnly}
          </Button>
        )}
        <Button disabledFocusable={action.running} onClick={() => leave(onDiscard)}>
          {words.discard}
        </Button>
      </Buttons>
    </>
  );
}
