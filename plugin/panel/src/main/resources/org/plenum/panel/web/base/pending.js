// Edits that the page shows and has not yet sent, such as a number that is typed but not entered.

import { useEffect, useRef } from "preact/hooks";

/** @type {Set<{current: () => unknown}>} */
const senders = new Set();

/**
 * Names what sends a component's pending edit at once, if it has one.
 * @param {() => unknown} send
 */
export function usePending(send) {
  const latest = useRef(send);
  latest.current = send;
  useEffect(() => {
    senders.add(latest);
    return () => void senders.delete(latest);
  }, []);
}

export function sendPending() {
  senders.forEach((sender) => sender.current());
}
