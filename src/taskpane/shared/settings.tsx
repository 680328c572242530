import {
  createContext,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useSyncExternalStore,
} from "react";
import { type SettingsState, SettingsStore } from "../../workbook/settings/store";
import { useLanguage, useWorkbook } from "./host";

const StoreContext = createContext<SettingsStore | null>(null);

export function SettingsProvider({ children }: { readonly children: ReactNode }): ReactElement {
  const workbook = useWorkbook();
  const language = useLanguage();
  const store = useMemo(() => new SettingsStore(workbook), [workbook]);

  useEffect(() => {
    store.language = language;
  }, [store, language]);
  useEffect(() => store.watch(), [store]);
  useEffect(() => {
    // Excel reports neither a renamed sheet nor an edited name.
    const refresh = (): void => void store.refresh();
    window.addEventListener("focus", refresh);
    return () => window.removeEventListener("focus", refresh);
  }, [store]);

  return <StoreContext.Provider value={store}>{children}</StoreContext.Provider>;
}

/** For changing the settings. */
export function useSettingsStore(): SettingsStore {
  const store = useContext(StoreContext);
  if (!store) throw new Error("useSettingsStore is for components inside the pane");
  return store;
}

/** What the settings sheet holds. The component draws again when that changes, in the pane or on the sheet. */
export function useSettings(): SettingsState {
  const store = useSettingsStore();
  return useSyncExternalStore(store.subscribe, store.getState);
}
