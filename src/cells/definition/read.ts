import { findCautions } from "../../engine/cautions";
import { type Citation, stated } from "../../engine/fact";
import { nameKey } from "../../engine/names";
import type { Tariff } from "../../engine/tariff";
import { findFlaws, findOverlaps, oldestFirst, type Flaw } from "../../engine/validate";
import { cautionText } from "../../messages/definition/cautions";
import { DEFINITION_FAULTS, flawText } from "../../messages/definition/faults";
import type { Text } from "../../messages/terms";
import type { Matrix } from "../cell";
import { invalid, type Fault } from "../fault";
import { assembleTariff } from "./assemble";
import type { Label } from "./fields";
import { formatOf, versionLines, type Report } from "./lines";
import { VersionReader } from "./version-reader";

export interface RowRemark {
  /** Counted from 1 at the top of the range. */
  readonly row: number;
  /** What is amiss, without the row. */
  readonly text: Text;
}

export interface RowFault extends RowRemark {
  readonly fault: Fault;
}

export interface Definitions {
  /** The versions that could be read. Compute with them only if there are no faults. */
  readonly tariffs: readonly Tariff[];
  /** The likeliest cause comes first: a mistyped label before the row that is then missing. */
  readonly faults: readonly RowFault[];
  /** These do not stop a bill. */
  readonly cautions: readonly RowRemark[];
}

/** A flaw that may only echo a row of these labels which could not be read. */
const ECHOES: Partial<Record<Flaw["kind"], readonly Label[]>> = {
  monthInNoSeason: ["months"],
  seasonWithoutTables: ["upTo", "months"],
  bandsOutOfOrder: ["upTo", "months"],
  lastBandClosed: ["upTo", "months"],
  noFeedstock: ["weight", "adjusted"],
  discountNeedsOneAmount: ["rate", "sum"],
  discountNeedsRounding: ["rounding"],
  transitionWithoutDate: ["effective"],
  carryOverWithoutEnd: ["lastDay"],
  heatValuesUnpaired: ["splitFormerHeat", "splitNewHeat"],
  passThroughWithoutCap: ["priceCap"],
  interestTooHigh: ["interestRateDays"],
};

export const isDefinition = (range: Matrix): boolean => formatOf(range[0]?.[0]) !== undefined;

export function readDefinitions(range: Matrix): Definitions {
  const [faults, cautions] = [new Array<RowFault>(), new Array<RowRemark>()];
  const mistyped = new Set<Label>();
  const report: Report = (row, text, doubted) => {
    faults.push({ row, text, fault: invalid(DEFINITION_FAULTS.inRow(row, text)) });
    if (doubted) mistyped.add(doubted);
  };
  const effectiveRows = new Map<Citation, number>();
  const versionsById = new Map<string, Tariff[]>();
  const tariffs: Tariff[] = [];

  for (const { lines, unread } of versionLines(range, report)) {
    const reader = new VersionReader(lines, report);
    const notes = unread.map(({ note }) => stated(note, ""));
    const tariff: Tariff = { ...assembleTariff(reader), ...(notes.length > 0 && { unread: notes }) };
    const isDoubted = (label: Label): boolean => reader.doubted.has(label) || mistyped.has(label);
    for (const { flaw, at } of findFlaws(tariff)) {
      if (!ECHOES[flaw.kind]?.some(isDoubted)) reader.report(reader.rowOf(at), flawText(flaw));
    }
    const rowOf = (fact: Citation): number =>
      (fact === notes[0] ? unread[0]?.row : reader.rowOf(fact)) ?? lines[0]?.row ?? 1;
    if (tariff.id && !isDoubted("effective")) {
      effectiveRows.set(tariff.effective, rowOf(tariff.effective));
      if (!versionsById.get(nameKey(tariff.id))?.push(tariff)) versionsById.set(nameKey(tariff.id), [tariff]);
    }
    if (!reader.sound) continue;
    tariffs.push(tariff);
    for (const caution of findCautions(tariff))
      cautions.push({ row: rowOf(caution.at), text: cautionText(caution) });
  }

  for (const versions of versionsById.values()) {
    for (const { flaw, at } of findOverlaps(versions.sort(oldestFirst)))
      report(effectiveRows.get(at) ?? 1, flawText(flaw));
  }
  if (tariffs.length === 0 && faults.length === 0) report(1, DEFINITION_FAULTS.empty);
  return { tariffs, faults, cautions };
}
