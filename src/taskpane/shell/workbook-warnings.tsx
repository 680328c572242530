import { type ReactElement, useEffect, useState, useSyncExternalStore } from "react";
import { shellWording } from "../../messages/pane/shell";
import { useWording, useWorkbook } from "../shared/host";
import { Notice } from "../shared/notice";

/**
 * Two of Excel's options leave believable wrong bills in cells, and a cell function sees neither.
 * Nor does Excel say why it holds a request: clicking the pane does not end the editing of a cell.
 */
export function WorkbookWarnings(): ReactElement {
  const workbook = useWorkbook();
  const words = useWording(shellWording);
  const [is1904, setIs1904] = useState(false);
  const [isManual, setIsManual] = useState(false);
  const isWaiting = useSyncExternalStore(workbook.onWaitingChange, workbook.isWaiting);

  useEffect(() => {
    // The next return to the pane checks again, and so does every action that writes a date.
    const later = (): void => undefined;
    const check = (): void => {
      workbook.dateSystem().then((system) => setIs1904(system === 1904), later);
      workbook.calculatesManually().then(setIsManual, later);
    };
    check();
    window.addEventListener("focus", check);
    return () => window.removeEventListener("focus", check);
  }, [workbook]);

  return (
    <>
      {isWaiting && (
        <Notice intent="warning" title={words.waitingTitle}>
          {words.waiting}
        </Notice>
      )}
      {is1904 && (
        <Notice intent="error" title={words.date1904Title}>
          {words.date1904}
        </Notice>
      )}
      {isManual && (
        <Notice intent="warning" title={words.manualTitle}>
          {words.manual}
        </Notice>
      )}
    </>
  );
}
