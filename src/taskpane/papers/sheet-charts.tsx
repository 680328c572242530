import { type ReactElement, useEffect, useState } from "react";
import type { Cell } from "../../cells/cell";
import { isoDay, isoMonth, monthOf } from "../../engine/calendar";
import { paperWording } from "../../messages/pane/papers";
import { type Area, intersect } from "../../sheets/address";
import { type Chart as SheetChart, FORMATS, type Sheet, text } from "../../sheets/sheet";
import type { Workbook } from "../../workbook/workbook";
import { Chart } from "../chart/chart";
import type { ChartData } from "../chart/chart-data";
import { figure } from "../shared/figures";
import { useWording, useWorkbook } from "../shared/host";
import { Hint, Section } from "../shared/layout";

/** A sheet that the pane has made. */
export interface Made {
  readonly name: string;
  readonly sheet: Sheet;
}

/** A burst of edits then costs one reading. */
const SETTLE_MS = 150;

/** Says where each chart went, in the place that it would have covered. */
export function withChartNotes(sheet: Sheet, note: (title: string) => string): Sheet {
  const rows = sheet.rows.map((row) => [...row]);
  for (const { title, place } of sheet.charts ?? []) {
    const cells = rows[place.row + 1] ?? [];
    while (cells.length < place.column) cells.push(null);
    cells[place.column] ??= text(note(title), { style: "note" });
  }
  return { ...sheet, rows };
}

function formatAt({ rows, looks = [] }: Sheet, cells: Area): string | undefined {
  const own = rows[cells.row]?.[cells.column]?.format;
  return own ?? looks.filter(({ area, format }) => format && intersect(area, cells)).at(-1)?.format;
}

function category(cell: Cell, format: string | undefined): string | number {
  if (typeof cell !== "number") return typeof cell === "string" ? cell : "";
  if (format === FORMATS.month) return isoMonth(monthOf(Math.floor(cell))).replace("-", "/");
  return format === FORMATS.date ? isoDay(cell).replaceAll("-", "/") : cell;
}

async function readChart(workbook: Workbook, { name, sheet }: Made, chart: SheetChart): Promise<ChartData> {
  const read = async (cells: Area): Promise<Cell[]> => {
    await workbook.waitForCalculation({ ...cells, sheet: name });
    return (await workbook.readValues({ ...cells, sheet: name })).flat();
  };
  const format = formatAt(sheet, chart.categories);
  const series = chart.series.map(async (one) => ({
    ...one,
    values: (await read(one.values)).map((cell) => (typeof cell === "number" ? cell : null)),
  }));
  const [categories, values] = await Promise.all([read(chart.categories), Promise.all(series)]);
  const percent = (share: number): string => `${figure(Number((share * 100).toFixed(2)))}%`;
  return {
    ...chart,
    categories: categories.map((cell) => category(cell, format)),
    series: values,
    formatValue: chart.valueFormat?.includes("%") ? percent : undefined,
  };
}

/** Whether every formula still stands where it was put. Once rows or columns move, the charts' cells are unknown. */
async function isAsMade(workbook: Workbook, { name, sheet: { rows } }: Made): Promise<boolean> {
  const columns = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  const formulas = await workbook.readFormulas({
    sheet: name,
    row: 0,
    column: 0,
    rows: rows.length,
    columns,
  });
  return rows.every((row, down) =>
    row.every((cell, across) => cell?.kind !== "formula" || formulas[down]?.[across]),
  );
}

/** A paper's charts, from its cells as they now stand, for a host that cannot draw them on the sheet. */
export function SheetCharts({ made }: { readonly made: Made }): ReactElement | null {
  const words = useWording(paperWording);
  const workbook = useWorkbook();
  const [charts, setCharts] = useState<readonly ChartData[] | "lost">([]);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let latest = 0;
    const read = async (): Promise<readonly ChartData[] | "lost"> =>
      (await isAsMade(workbook, made))
        ? Promise.all((made.sheet.charts ?? []).map((chart) => readChart(workbook, made, chart)))
        : "lost";
    const look = (): void => {
      const turn = ++latest;
      clearTimeout(timer);
      timer = setTimeout(async () => {
        const now = await read().catch(() => "lost" as const);
        if (turn === latest)
          setCharts((shown) => (JSON.stringify(shown) === JSON.stringify(now) ? shown : now));
      }, SETTLE_MS);
    };
    const unsubscribe = workbook.onChange(look);
    look();
    return () => {
      latest++;
      clearTimeout(timer);
      unsubscribe();
    };
  }, [workbook, made]);

  if (charts.length === 0) return null;
  return (
    <Section title={words.charts}>
      <Hint>{charts === "lost" ? words.chartsLost(made.name) : words.chartsHint(made.name)}</Hint>
      {charts !== "lost" && charts.map((data) => <Chart key={data.title} data={data} />)}
    </Section>
  );
}
