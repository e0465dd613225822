// What the model already knows about a product that is being chosen.

import { isQuantity } from "../base/format.js";

/** @import { Value } from "../base/format.js" */
/** @import { Choice } from "../chooser/types.js" */
/** @import { Placed, RoomBalance, System } from "../plan/types.js" */
/** @import { Purpose } from "./workplace.js" */

/** @param {Record<string, Value>} state */
function written(state) {
  return Object.fromEntries(
    Object.entries(state).map(([name, value]) => [
      name,
      isQuantity(value) ? `${+value.value.toPrecision(10)} ${value.unit}`.trim() : String(value),
    ]),
  );
}

/**
 * @param {Purpose} purpose
 * @param {System} [system]
 * @param {RoomBalance} [room]
 * @returns {{state: Record<string, string>, requirements: string[]}}
 */
export function suggestion({ replaced }, system, room) {
  if (replaced) return { state: written(replaced.state), requirements: replaced.requirements };
  const state = written(system?.state ?? {});
  if (typeof room?.temperature === "number") state.RoomTemperature = `${room.temperature} °C`;
  const open = Math.ceil((room?.demand ?? 0) - (room?.output ?? 0));
  return { state, requirements: open > 0 ? [`HeatOutput >= ${open} W`] : [] };
}

/**
 * @param {Placed} placed
 * @returns {Choice}
 */
export function choiceOf({ catalogue, series, selection, state, requirements, chosen }) {
  return {
    catalogue: catalogue.id,
    series,
    selection,
    state: written(state),
    requirements,
    accessories: chosen,
    detail: "medium",
  };
}
