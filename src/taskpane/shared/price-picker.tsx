import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type Cell, CellError } from "../../cells/cell";
import { QUANTITIES } from "../../cells/reading/quantities";
import { pickerWording } from "../../messages/pane/pickers";
import { settingsWording } from "../../messages/pane/settings";
import { type Feedstock, type PriceSource, SOURCE_WORDS } from "../../workbook/settings/format";
import { ActionStatus, useAction } from "./action";
import { useWording } from "./host";
import { Buttons, Hint, Pairs, Stack } from "./layout";
import { useNavigation } from "./navigation";
import { SelectField } from "./select-field";
import { useSettings, useSettingsStore } from "./settings";
import { TextField } from "./text-field";
import { numberOrText } from "./typed";

function PriceField({ feedstock }: { readonly feedstock: Feedstock }): ReactElement {
  const words = useWording(pickerWording);
  const { feedstocks } = useWording(settingsWording);
  const store = useSettingsStore();
  const { settings, computed } = useSettings();
  const [typed, setTyped] = useState("");
  const stored: Cell = settings[feedstock];
  const locked = computed.includes(feedstock);
  // The user's own spelling stays in the box for as long as it means what the sheet holds.
  const fromSheet = stored instanceof CellError ? stored.code : String(stored ?? "");

  return (
    <TextField
      label={words.priceOf(feedstocks[feedstock])}
      unit={words.perTonne}
      value={numberOrText(typed, QUANTITIES.price) === stored ? typed : fromSheet}
      disabled={locked}
      hint={locked ? words.computed : undefined}
      onChange={(text) => {
        setTyped(text);
        // Unreadable text is saved too: formulas then show an error, and not the bill for the former price.
        store.update({ [feedstock]: numberOrText(text, QUANTITIES.price) });
      }}
    />
  );
}

function TableSummary(): ReactElement {
  const words = useWording(pickerWording);
  const navigation = useNavigation();
  const store = useSettingsStore();
  const action = useAction();
  const rows = useSettings()
    .priceTable.slice(1)
    .filter((row) => row.some((cell) => cell !== null)).length;
  const edit = (): void =>
    navigation.has("prices")
      ? navigation.show("prices")
      : action.run(async () => void (await store.showSheet()));

  return (
    <>
      <Hint>{rows > 0 ? words.tableRows(rows) : words.tableEmpty}</Hint>
      {navigation.current !== "prices" && (
        <Buttons>
          <Button size="small" onClick={edit}>
            {words.editTable}
          </Button>
        </Buttons>
      )}
      <ActionStatus action={action} />
    </>
  );
}

/** The workbook's price source, with a box for each of `feedstocks` when prices are typed. */
export function PricePicker({ feedstocks }: { readonly feedstocks: readonly Feedstock[] }): ReactElement {
  const words = useWording(pickerWording);
  const store = useSettingsStore();
  const { settings, computed } = useSettings();
  const sources = (Object.keys(SOURCE_WORDS) as PriceSource[]).map((value) => ({
    value,
    label: words.sources[value],
  }));
  const locked = computed.includes("source");

  return (
    <Stack>
      <SelectField<PriceSource | "">
        label={words.source}
        value={settings.source ?? ""}
        choices={settings.source ? sources : [{ value: "", label: words.chooseSource }, ...sources]}
        disabled={locked}
        hint={locked ? words.computed : undefined}
        onChange={(source) => store.update({ source: source || null })}
      />
      {settings.source === "quick" && (
        <Pairs>
          {feedstocks.map((feedstock) => (
            <PriceField key={feedstock} feedstock={feedstock} />
          ))}
        </Pairs>
      )}
      {settings.source === "table" && <TableSummary />}
      {settings.source === "base" && <Hint>{words.baseHint}</Hint>}
    </Stack>
  );
}
