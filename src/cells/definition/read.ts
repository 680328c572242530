import type { Citation } from "../../engine/fact";
import type { Tariff } from "../../engine/tariff";
import { findFlaws, findOverlaps } from "../../engine/validate";
import { nameKey } from "../../engine/names";
import { DEFINITION_FAULTS, flawText } from "../../messages/definition/faults";
import type { Text } from "../../messages/terms";
import type { Matrix } from "../cell";
import { invalid, type Fault } from "../fault";
import { assembleTariff } from "./assemble";
import { formatOf, versionLines, type Report } from "./lines";
import { VersionReader } from "./version-reader";

export interface RowFault {
  /** Counted from 1 at the top of the range. */
  readonly row: number;
  /** What is wrong, without the row. */
  readonly text: Text;
  readonly fault: Fault;
}

export interface Definitions {
  /** The versions that could be read. Compute with them only if there are no faults. */
  readonly tariffs: readonly Tariff[];
  /** The likeliest cause comes first: a mistyped label before the row that is then missing. */
  readonly faults: readonly RowFault[];
}

export const isDefinition = (range: Matrix): boolean => formatOf(range[0]?.[0]) !== undefined;

export function readDefinitions(range: Matrix): Definitions {
  const faults: RowFault[] = [];
  const report: Report = (row, text) =>
    faults.push({ row, text, fault: invalid(DEFINITION_FAULTS.inRow(row, text)) });
  const effectiveRows = new Map<Citation, number | undefined>();
  const versionsById = new Map<string, Tariff[]>();
  const tariffs: Tariff[] = [];

  for (const lines of versionLines(range, report)) {
    const reader = new VersionReader(lines, report);
    const tariff = assembleTariff(reader);
    if (!tariff) continue;
    for (const { flaw, at } of findFlaws(tariff)) reader.report(reader.rowOf(at), flawText(flaw));
    if (!reader.sound) continue;
    tariffs.push(tariff);
    effectiveRows.set(tariff.effective, reader.rowOf(tariff.effective));
    if (!versionsById.get(nameKey(tariff.id))?.push(tariff)) versionsById.set(nameKey(tariff.id), [tariff]);
  }

  for (const versions of versionsById.values()) {
    versions.sort((a, b) => a.effective.value - b.effective.value);
    for (const { flaw, at } of findOverlaps(versions)) report(effectiveRows.get(at) ?? 1, flawText(flaw));
  }
  if (tariffs.length === 0 && faults.length === 0) report(1, DEFINITION_FAULTS.empty);
  return { tariffs, faults };
}
