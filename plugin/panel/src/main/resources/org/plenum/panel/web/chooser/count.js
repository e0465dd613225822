import { formatNumber } from "../base/format.js";

/** @import { Counted } from "./types.js" */

/**
 * A count comes as text, since it may be too large for a number to hold exactly.
 * @param {Counted} counted
 */
export function formatCount({ count, exact }) {
  const [digits, power] = Number(count).toExponential(1).split("e+");
  const raised = [...power].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]).join("");
  return (exact ? "" : "≤ ") + (count.length > 7 ? `${digits} × 10${raised}` : formatNumber(Number(count)));
}
