import { useEffect, useState } from "preact/hooks";
import { useSettled } from "../base/hooks.js";
import { useAnswer } from "../product/hooks.js";
import { rowsFor, written } from "./requirements.js";

/** @import { Choice, Kind, Query, Step } from "./types.js" */
/** @typedef {ReturnType<typeof useNarrowing>} Narrowing */

const PAGE = 30;

/**
 * Keeps what the user has asked of a kind of product, and the server's answer to it.
 * @param {Kind} kind
 * @param {Choice | undefined} from
 * @param {Record<string, string>} state
 * @param {string[]} requirements
 */
export function useNarrowing(kind, from, state, requirements) {
  const [selection, setSelection] = useState(() => selectionOf(from));
  const [rows, setRows] = useState(() => rowsFor(kind, requirements));
  const [limit, setLimit] = useState(PAGE);
  useEffect(() => setRows(rowsFor(kind, requirements)), [JSON.stringify(requirements)]);

  const typed = JSON.stringify({ state, requirements: written(kind, rows) });
  const settled = useSettled(typed, 150);
  /** @type {Query} */
  const query = { kind: kind.id, selection, limit, ...JSON.parse(settled) };
  const answer = useAnswer("api/selection", query);
  /** @type {Step | undefined} */
  const step = answer.value;

  /**
   * The latest choice goes first, so that the server releases the older ones that conflict with it.
   * @param {string} property
   * @param {string | null} value
   */
  function pick(property, value) {
    const gone = [property, ...(step?.released ?? []).map((choice) => choice.property)];
    // A series that the page does not show as a choice would stay in the way for good.
    const hidden = ["Catalogue", "Series"].filter((name) => !step?.facets.some((facet) => facet.property === name));
    setSelection((old) => {
      const kept = Object.entries(old).filter(([name]) => !gone.includes(name) && !hidden.includes(name));
      return Object.fromEntries(value === null ? kept : [[property, value], ...kept]);
    });
    setLimit(PAGE);
  }

  /** Goes back to the given requirements. The choices stay for the next product, unless they leave only one. */
  function restart() {
    setRows(rowsFor(kind, requirements));
    if (step?.count === "1") setSelection({});
    setLimit(PAGE);
  }

  return {
    query,
    step,
    error: answer.error,
    busy: answer.busy || typed !== settled,
    rows,
    setRows,
    pick,
    restart,
    clear: () => setSelection({}),
    showMore: () => setLimit(limit * 3),
  };
}

/**
 * @param {Choice | undefined} choice
 * @returns {Record<string, string>}
 */
function selectionOf(choice) {
  return choice ? { Catalogue: choice.catalogue, Series: choice.series ?? "", ...choice.selection } : {};
}
