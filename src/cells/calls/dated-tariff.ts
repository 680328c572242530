import type { Day } from "../../engine/calendar";
import { applyOverlay } from "../../engine/overlay";
import type { Tariff } from "../../engine/tariff";
import type { Trace } from "../../engine/trace";
import { versionInForce, versionStep } from "../../engine/versions";
import type { Call } from "../running/call";
import type { Argument } from "../cell";
import { overlayInput } from "../running/period";
import { tariffInput } from "../running/tariff-argument";

type TariffOn = (day: Day, row: number, column: number, trace?: Trace) => Tariff;

/** For payments and contracts: the latest version in force by a day, whatever end dates and transitions say. */
export function datedTariff(call: Call, argument: Argument): TariffOn {
  const choices = tariffInput(call, argument);
  const overlays = overlayInput(call);
  return (day, row, column, trace) => {
    const [choice, overlay] = [choices.at(row, column), overlays.at(row, column)];
    const tariff = versionInForce(choice, day);
    trace?.push(versionStep({ tariff, pinned: choice.pinned }));
    return overlay ? applyOverlay(tariff, overlay) : tariff;
  };
}
