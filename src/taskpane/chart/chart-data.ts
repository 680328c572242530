import type { Chart } from "../../sheets/sheet";

export interface ChartSeries {
  readonly name: string;
  /** One for each category. Null leaves a gap. */
  readonly values: readonly (number | null)[];
  /** For a reference line, such as the price cap. It is a line among columns too. */
  readonly dashed?: boolean;
}

/** A sheet's chart, with its values in place of their cells. */
export interface ChartData extends Pick<Chart, "kind" | "title" | "categoryTitle" | "valueTitle"> {
  /** Labels; for "scatter", the x values. */
  readonly categories: readonly (string | number)[];
  readonly series: readonly ChartSeries[];
  /** For the axis, the tooltips and the table. By default, the number with separators. */
  readonly formatValue?: (value: number) => string;
}
