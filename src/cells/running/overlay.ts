import { memoize } from "../../engine/memo";
import type { Overlay } from "../../engine/overlay";
import type { Cell } from "../cell";
import { readFigure } from "../reading/numbers";
import { OPTION_NAMES, type OptionCells } from "./options";
import { QUANTITIES, type Quantity } from "../reading/quantities";
import { isBlank, isNone, sound } from "../reading/values";

/** `なし` switches off what is optional, and is a true zero elsewhere. */
const OVERLAYS: Record<keyof Overlay, { quantity: Quantity; optional?: true }> = {
  basePrice: { quantity: QUANTITIES.price },
  cap: { quantity: QUANTITIES.price, optional: true },
  lngWeight: { quantity: QUANTITIES.weight, optional: true },
  lpgWeight: { quantity: QUANTITIES.weight, optional: true },
  butaneWeight: { quantity: QUANTITIES.weight, optional: true },
  propaneWeight: { quantity: QUANTITIES.weight, optional: true },
  coefficient: { quantity: QUANTITIES.coefficient },
  taxRate: { quantity: QUANTITIES.rate },
  basicCharge: { quantity: QUANTITIES.charge },
  baseUnitRate: { quantity: QUANTITIES.unitRate, optional: true },
};

export const OVERLAY_OPTIONS = Object.keys(OVERLAYS) as (keyof Overlay)[];

// Equal overlays become one object, so that they share the rates that are cached for it.
const overlayFrom = memoize(1000, (given: string): Overlay => {
  const entries = (JSON.parse(given) as [keyof Overlay, Cell][]).map(([name, cell]) => {
    const { quantity, optional } = OVERLAYS[name];
    return [name, optional && isNone(cell) ? null : readFigure(cell, quantity, OPTION_NAMES[name])];
  });
  return Object.fromEntries(entries) as Overlay;
});

export function readOverlay(options: OptionCells): Overlay | undefined {
  const given = OVERLAY_OPTIONS.filter((name) => !isBlank(options[name])).map((name) => {
    const cell = sound(options[name] ?? null, OPTION_NAMES[name]);
    // JSON would turn a number that is not finite into a blank.
    return [name, typeof cell === "number" && !Number.isFinite(cell) ? String(cell) : cell];
  });
  return given.length > 0 ? overlayFrom(JSON.stringify(given)) : undefined;
}
