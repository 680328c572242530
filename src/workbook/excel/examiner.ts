import type { Examiner } from "../examiner";
import { areaOf, onSheet, rangeOf, run } from "./run";

const HEADER_AND_DATA = ["[[#Headers],[#Data]]", "[[#見出し],[#データ]]"];

async function nameTable(name: string, table: string): Promise<boolean> {
  for (const part of HEADER_AND_DATA) {
    const attempt = run(async (context) => {
      const item = context.workbook.names.getItemOrNullObject(name);
      await context.sync();
      (item.isNullObject ? context.workbook.names.add(name, `=${table}`) : item).formula = `=${table}${part}`;
      await context.sync();
      return true;
    });
    if (await attempt.catch(() => false)) return true;
  }
  return false;
}

export const examiner: Examiner = {
  nameTable,

  about: () =>
    run(async (context) => {
      const culture = context.workbook.application.cultureInfo;
      culture.load("name");
      await context.sync();
      const { diagnostics, displayLanguage: language } = Office.context;
      return {
        platform: String(diagnostics.platform),
        version: diagnostics.version,
        language,
        region: culture.name,
      };
    }),

  protect: (name) => onSheet(name, (sheet) => sheet.protection.protect()),

  filter: (area, shown) =>
    onSheet(area.sheet, (sheet) =>
      sheet.autoFilter.apply(rangeOf(sheet, area), 0, { filterOn: "Values", values: [shown] }),
    ),

  charts: (name) =>
    onSheet(name, async (sheet, context) => {
      const charts = sheet.charts;
      charts.load("items/name");
      await context.sync();
      const series = charts.items.map((chart) => chart.series);
      for (const all of series) all.load("items/name");
      await context.sync();
      const found = series.map((all) => all.items.map(({ name, points }) => ({ name, points })));
      for (const { points } of found.flat()) points.load("count");
      await context.sync();
      return found.map((all) => all.map(({ name, points }) => ({ name, points: points.count })));
    }),

  printSetup: (name) =>
    onSheet(name, async (sheet, context) => {
      const layout = sheet.pageLayout;
      const printed = layout.getPrintAreaOrNullObject();
      layout.load(["orientation", "zoom"]);
      printed.load("address");
      await context.sync();
      const { horizontalFitToPages: pagesAcross, verticalFitToPages: pagesDown } = layout.zoom;
      return { orientation: layout.orientation, pagesAcross, pagesDown, area: areaOf(printed) };
    }),
};
