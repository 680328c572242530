import { useEffect, useState } from "react";
import type { SheetArea } from "../../sheets/address";
import { useWorkbook } from "./host";

/** Arrow keys held down, or a burst of edits, then cost one request. */
const SETTLE_MS = 80;

/**
 * The selected area, or null while it is a chart or several areas. It is a new object after every move and
 * every edit, so an effect that depends on it looks at the cells again. An action should still ask the workbook.
 */
export function useSelection(): SheetArea | null {
  const workbook = useWorkbook();
  const [selection, setSelection] = useState<SheetArea | null>(null);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let latest = 0;
    const look = (): void => {
      const turn = ++latest;
      clearTimeout(timer);
      timer = setTimeout(async () => {
        const area = await workbook.selection().catch(() => null);
        if (turn === latest) setSelection(area && { ...area });
      }, SETTLE_MS);
    };
    const subscriptions = [workbook.onSelectionChange(look), workbook.onChange(look)];
    look();
    return () => {
      latest++;
      clearTimeout(timer);
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }, [workbook]);

  return selection;
}
