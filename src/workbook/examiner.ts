import type { Area, SheetArea } from "../sheets/address";

/** What 動作確認 needs of Excel beyond the pane's own work: to read back what the pane only writes. */
export interface Examiner {
  /** Nothing here comes from the workbook. */
  about(): Promise<{ platform: string; version: string; language: string; region: string }>;
  protect(sheet: string): Promise<void>;
  /** Shows only the rows whose first cell reads `shown`. */
  filter(area: SheetArea, shown: string): Promise<void>;
  /** Each chart's series. */
  charts(sheet: string): Promise<{ name: string; points: number }[][]>;
  printSetup(sheet: string): Promise<{
    orientation: string;
    pagesAcross: number | undefined;
    pagesDown: number | undefined;
    area: Area | null;
  }>;
  /** Defines a name as a table with its header, as older settings sheets do. False if this Excel will not. */
  nameTable(name: string, table: string): Promise<boolean>;
}
