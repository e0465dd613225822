import { h } from "preact";
import { useMemo } from "preact/hooks";
import { counted } from "../base/format.js";
import { Select } from "../base/select.js";
import { MARKS } from "./verdicts.js";

/** @import { Balance, Named, Verdict } from "./types.js" */

/** @type {{verdict: Verdict, words: string, tone: string}[]} */
const LEGEND = [
  { verdict: "met", words: "met", tone: "good" },
  { verdict: "short", words: "short", tone: "bad" },
  { verdict: "unknown", words: "not calculated", tone: "warning" },
  { verdict: "unserved", words: "unheated", tone: "" },
];

/**
 * The choice of storey, and a count of its rooms that is also the plan's legend.
 * @param {{storeys: Named[], storey: string, balance: Balance, onStorey: (id: string) => void}} props
 */
export function StoreyBar({ storeys, storey, balance, onStorey }) {
  const groups = useMemo(() => {
    const counts = /** @type {Map<string, number>} */ (new Map());
    for (const room of balance.rooms) {
      const key = `${room.storey} ${room.verdict}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    return counts;
  }, [balance]);
  /** @type {(id: string, verdict: Verdict) => number} */
  const count = (id, verdict) => groups.get(`${id} ${verdict}`) ?? 0;
  return h(
    "div",
    { class: "storey-bar" },
    h(Select, {
      label: "Storey",
      value: storey,
      options: storeys.map(({ id, name }) => {
        const short = id === storey ? 0 : count(id, "short");
        return [id, short ? `${name} (${counted(short, "room")} short)` : name];
      }),
      onChange: onStorey,
    }),
    h("span", { class: "grow" }),
    LEGEND.map(({ verdict, words, tone }) => {
      const rooms = count(storey, verdict);
      return rooms > 0 && h("span", { class: `badge ${tone}` }, `${MARKS[verdict]} ${rooms} ${words}`);
    }),
  );
}
