import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { settingsWording } from "../../messages/pane/settings";
import { shellWording } from "../../messages/pane/shell";
import { NewerSettingsError } from "../../workbook/settings/format";
import { ActionStatus, useAction } from "../shared/action";
import { describeFailure } from "../shared/failure";
import { useLanguage, useWording } from "../shared/host";
import { Notice } from "../shared/notice";
import { useSettings, useSettingsStore } from "../shared/settings";

/** Says, above every view, when the pane and the settings sheet may disagree. */
export function SettingsNotice(): ReactElement | null {
  const language = useLanguage();
  const words = useWording(settingsWording);
  const shell = useWording(shellWording);
  const store = useSettingsStore();
  const { condition, failure, outgrown, replaced, sheet } = useSettings();
  const extending = useAction();
  const button = (label: string, onClick: () => void): ReactElement => (
    <Button size="small" onClick={onClick}>
      {label}
    </Button>
  );
  // A failure to save comes back through the state.
  const save = (): void => void store.save().catch(() => undefined);

  if (failure) {
    const cause = describeFailure(failure.error, language);
    if (failure.error instanceof NewerSettingsError) return <Notice intent="error">{cause}</Notice>;
    return failure.during === "save" ? (
      <Notice intent="error" title={words.unsaved} actions={button(shell.retry, save)}>
        {cause} {words.unsavedEffect}
      </Notice>
    ) : (
      <Notice intent="error" title={words.unread} actions={button(shell.retry, () => void store.refresh())}>
        {cause}
      </Notice>
    );
  }
  if (condition === "lost" || condition === "damaged") {
    return (
      <Notice intent="warning" actions={button(words.rebuild, save)}>
        {words[condition]}
      </Notice>
    );
  }
  if (outgrown) {
    const extend = (): void => extending.run(async () => void (await store.extendPriceTable()));
    return (
      <>
        <Notice intent="warning" actions={button(words.extend, extend)}>
          {words.outgrown}
        </Notice>
        <ActionStatus action={extending} />
      </>
    );
  }
  if (replaced === null || sheet === null) return null;
  return (
    <Notice intent="info" actions={button(shell.close, () => store.forgetReplaced())}>
      {words.replaced(replaced, sheet)}
    </Notice>
  );
}
