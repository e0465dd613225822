import { useEffect, useState } from "preact/hooks";
import { messageOf } from "./api.js";

/**
 * Loads anew whenever the inputs change. The last value stays until the next is there, so that nothing flickers, and an
 * answer that has been overtaken is dropped.
 * @template T
 * @param {(signal: AbortSignal) => Promise<T>} load
 * @param {unknown[]} inputs
 * @returns {{value?: T, error?: string, loading: boolean}}
 */
export function useLoaded(load, inputs) {
  const [state, setState] = useState(/** @type {{value?: T, error?: string, loading: boolean}} */ ({ loading: true }));
  useEffect(() => {
    const control = new AbortController();
    setState((old) => ({ ...old, loading: true }));
    load(control.signal).then(
      (value) => control.signal.aborted || setState({ value, loading: false }),
      (failure) =>
        control.signal.aborted || setState((old) => ({ value: old.value, error: messageOf(failure), loading: false })),
    );
    return () => control.abort();
  }, inputs);
  return state;
}

/**
 * Follows a value once it has stood still, as while someone types.
 * @template T
 * @param {T} value
 */
export function useSettled(value, milliseconds = 200) {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), milliseconds);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
