import { Amount } from "./amount";
import { isoMonth, monthOfYear, type Month } from "./calendar";
import { figuresOf, type Band, type Figures, type SeasonFigures } from "./figures";
import { findByName, nameKey } from "./names";
import { Refusal } from "./refusal";
import type { RateTable, Season, Tariff } from "./tariff";
import { formula, type Step, type Trace } from "./trace";

function seasonNamed({ tariff, seasons }: Figures, name: string): SeasonFigures | undefined {
  const season = findByName(tariff.seasons, name);
  return season && seasons[tariff.seasons.indexOf(season)];
}

function seasonStep(tariff: Tariff, { name, months }: Season, month: Month, forced: boolean): Step {
  return forced
    ? { name: "forcedSeason", formula: "", result: name, cites: [{ clause: "", standing: "overlaid" }] }
    : { name: "season", formula: isoMonth(month), result: name, cites: [months, tariff.monthBasis] };
}

export function seasonIn(figures: Figures, month: Month, forced?: string, trace?: Trace): SeasonFigures {
  const { tariff } = figures;
  const found =
    forced === undefined ? figures.seasonByMonth[monthOfYear(month) - 1] : seasonNamed(figures, forced);
  if (!found) throw new Refusal({ kind: "unknownSeason", tariff, name: forced ?? isoMonth(month) });
  if (trace && (forced !== undefined || tariff.seasons.length > 1)) {
    trace.push(seasonStep(tariff, found.season, month, forced !== undefined));
  }
  return found;
}

export const seasonFor = (tariff: Tariff, month: Month, forced?: string): Season =>
  seasonIn(figuresOf(tariff), month, forced).season;

function bandStep(
  tariff: Tariff,
  tables: readonly RateTable[],
  table: RateTable,
  usage: Amount,
  days: number | null,
): Step {
  const [lower, upper] = [tables[tables.indexOf(table) - 1]?.upTo.value ?? null, table.upTo.value];
  return {
    name: "table",
    formula:
      (lower === null ? "" : formula`${lower} < `) +
      (days === null ? formula`${usage}` : formula`${usage} × ${tariff.standardDays.value} ÷ ${days}`) +
      (upper === null ? "" : formula` ≤ ${upper}`),
    result: table.name,
    cites: days === null ? [table.upTo] : [table.upTo, tariff.standardDays],
  };
}

/** The band that a usage falls in. A prorated period goes by its usage over a standard month, unrounded. */
export function bandFor(
  tariff: Tariff,
  { season, bands }: SeasonFigures,
  usage: Amount,
  days: number | null,
  trace?: Trace,
): Band {
  const compared = days === null ? usage : usage.times(Amount.scaled(tariff.standardDays.value));
  for (let index = 0; index < bands.length; index++) {
    const band = bands[index] as Band;
    const { upTo } = band;
    if (upTo !== null && compared.exceeds(days === null ? upTo : upTo.times(Amount.scaled(days)))) continue;
    trace?.push(bandStep(tariff, season.tables, band.table, usage, days));
    return band;
  }
  throw new RangeError(`${tariff.id} was not validated: its last band has an upper edge`);
}

const tableKey = (name: string): string => nameKey(name).replace(/^(料金表|table)(?=.)/, "");

/** A table by name: in the season ("C" finds 冬C there), or else the only one of that name in the tariff. */
export function tableNamed(tariff: Tariff, season: Season, name: string, anySeason: boolean): RateTable {
  const key = tableKey(name);
  const named = (tables: readonly RateTable[], wanted: string): RateTable[] =>
    tables.filter((table) => tableKey(table.name) === wanted);
  const inSeason = [
    ...named(season.tables, key),
    ...named(season.tables, nameKey(season.name).charAt(0) + key),
  ];
  const elsewhere = anySeason ? tariff.seasons.flatMap(({ tables }) => named(tables, key)) : [];
  const table = inSeason[0] ?? (elsewhere.length === 1 ? elsewhere[0] : undefined);
  if (!table) throw new Refusal({ kind: "unknownTable", tariff, name });
  return table;
}
