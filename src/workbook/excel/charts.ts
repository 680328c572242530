import { area } from "../../sheets/address";
import type { Chart } from "../../sheets/sheet";
import { rangeOf } from "./run";

const TYPES = {
  line: "Line",
  column: "ColumnClustered",
  bar: "BarClustered",
  scatter: "XYScatterLinesNoMarkers",
} as const;

export async function addChart(
  sheet: Excel.Worksheet,
  context: Excel.RequestContext,
  model: Chart,
): Promise<void> {
  const [first] = model.series;
  if (!first) return;
  const chart = sheet.charts.add(TYPES[model.kind], rangeOf(sheet, first.values), "Auto");
  const allSeries = chart.series;
  allSeries.load("items/name");
  await context.sync();
  // Excel guesses series from the range that it is given. Ours replace them.
  for (const guessed of [...allSeries.items].reverse()) guessed.delete();
  for (const { name, values, dashed } of model.series) {
    const series = allSeries.add(name);
    series.setValues(rangeOf(sheet, values));
    series.setXAxisValues(rangeOf(sheet, model.categories));
    if (dashed) series.format.line.lineStyle = "Dash";
  }

  chart.title.text = model.title;
  chart.legend.visible = model.series.length > 1;
  if (model.series.length > 1) chart.legend.position = "Bottom";
  const { categoryAxis, valueAxis } = chart.axes;
  categoryAxis.title.text = model.categoryTitle;
  valueAxis.title.text = model.valueTitle;
  if (model.valueFormat) valueAxis.numberFormat = model.valueFormat;
  // Bars are otherwise listed from the bottom up, against the order of their table.
  if (model.kind === "bar") categoryAxis.reversePlotOrder = true;

  const { row, column, rows, columns } = model.place;
  chart.setPosition(
    rangeOf(sheet, area(row, column)),
    rangeOf(sheet, area(row + rows - 1, column + columns - 1)),
  );
}
