import type { ReactElement } from "react";
import { filingPapers } from "../../reports/filing";
import { PRICE_TABLE_NAME } from "../../workbook/settings/format";
import { PapersView } from "../papers/papers-view";
import { useSettings } from "../shared/settings";

/** 届出資料. */
export default function FilingView(): ReactElement {
  const { priceTable, settings } = useSettings();
  const table = { expression: PRICE_TABLE_NAME, argument: priceTable };
  return <PapersView papers={filingPapers(table, settings.source === "table")} />;
}
