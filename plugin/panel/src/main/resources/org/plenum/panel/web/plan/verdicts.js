// How a room stands against its demand, in signs and words, so that colour is never the only cue.

import { h } from "preact";
import { formatNumber, formatValue } from "../base/format.js";

/** @import { RoomBalance, Verdict } from "./types.js" */

/** @type {Record<Verdict, string>} */
export const MARKS = { met: "✓", short: "▼", unserved: "○", unknown: "?", "no-demand": "" };

/** @type {Record<Verdict, string>} */
const TONES = { met: "good", short: "bad", unserved: "", unknown: "warning", "no-demand": "" };

/** @param {number | null | undefined} value */
export function watts(value) {
  return value === null || value === undefined ? "–" : formatNumber(Math.round(value));
}

/** @param {number | null} value in watts */
export function power(value) {
  return value === null ? "–" : formatValue({ value: Math.round(value), unit: "W" });
}

/** @param {RoomBalance} [balance] */
export function describe(balance) {
  if (!balance) return "";
  const { verdict, output, demand } = balance;
  if (verdict === "unknown") return "not calculated";
  if (verdict === "unserved") return `needs ${power(demand)}`;
  if (verdict === "no-demand") return output > 0 ? power(output) : "";
  const [given, needed] = [power(output), power(demand)];
  return `${given.endsWith("kW") === needed.endsWith("kW") ? given.replace(/\sk?W$/, "") : given} of ${needed}`;
}

/** @param {RoomBalance} [balance] */
export function brief(balance) {
  if (!balance || balance.verdict === "no-demand") return "";
  const { verdict, output, demand } = balance;
  const share = `${Math.floor((output / (demand ?? 1)) * 100 + 1e-6)} %`;
  return `${MARKS[verdict]} ${{ met: share, short: share, unserved: "unheated", unknown: "not calculated" }[verdict]}`;
}

/** @param {{balance?: RoomBalance, narrow?: boolean}} props `narrow` leaves a table's width to the names */
export function VerdictBadge({ balance, narrow }) {
  if (narrow && balance?.verdict === "unknown") {
    const words = describe(balance);
    return h("span", { class: "badge warning", role: "img", "aria-label": words, title: words }, MARKS.unknown);
  }
  const text = brief(balance);
  return balance && text ? h("span", { class: `badge ${TONES[balance.verdict]}` }, text) : null;
}
