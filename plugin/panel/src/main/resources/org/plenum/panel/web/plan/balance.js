import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { get, messageOf, post } from "../base/api.js";
import { useLoaded } from "../base/hooks.js";

/** @import { Balance, Overview } from "./types.js" */
/** @typedef {ReturnType<typeof useBalance>} Balancing */

/** @type {Balance} */
const NOTHING = { systems: [], rooms: [], short: [], failures: [] };

/**
 * How the rooms stand against their demand: as the model is, or in a state that is being tried.
 * @param {Overview} model
 */
export function useBalance(model) {
  const loaded = useLoaded(
    (signal) => /** @type {Promise<Balance>} */ (get("api/model/balance", signal)),
    [model.versions.values],
  );
  const [trial, setTrial] = useState(/** @type {{value?: Balance, error?: string}} */ ({}));
  const wanted = useRef(/** @type {{next?: object, running: boolean, round: number}} */ ({ running: false, round: 0 }));

  function endTrial() {
    wanted.current.next = undefined;
    wanted.current.round++;
    setTrial({});
  }
  useEffect(endTrial, [loaded.value]);

  /**
   * A slider asks faster than a large model answers, so only its latest position is sent.
   * @param {string} system
   * @param {Record<string, string>} state
   */
  async function attempt(system, state) {
    const asking = wanted.current;
    asking.next = { system, state };
    if (asking.running) return;
    asking.running = true;
    while (asking.next) {
      const { next, round } = asking;
      asking.next = undefined;
      const answer = await post("api/model/balance", next).then(
        (value) => ({ value }),
        (failure) => ({ error: messageOf(failure) }),
      );
      if (round === asking.round) setTrial(answer);
    }
    asking.running = false;
  }

  const balance = trial.value ?? loaded.value ?? NOTHING;
  const rooms = useMemo(() => new Map(balance.rooms.map((room) => [room.id, room])), [balance]);
  return {
    balance,
    rooms,
    /** The systems as the model has them, whatever is being tried. */
    systems: (loaded.value ?? NOTHING).systems,
    known: loaded.value !== undefined,
    loading: loaded.loading,
    error: trial.error ?? loaded.error,
    attempt,
    endTrial,
  };
}
