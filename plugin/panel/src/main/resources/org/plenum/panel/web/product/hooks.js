import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { post } from "../base/api.js";
import { useLoaded } from "../base/hooks.js";

/** @typedef {{value?: any, error?: string, busy: boolean}} Answer */

/**
 * Asks again whenever the question differs. While it is busy, the value is the answer to an earlier one.
 * @param {string} path
 * @param {object | undefined} question
 * @returns {Answer}
 */
export function useAnswer(path, question) {
  const asked = JSON.stringify(question);
  const { value, error } = useLoaded(
    async (signal) => ({ asked, answer: question && (await post(path, question, signal)) }),
    [path, asked],
  );
  return { value: value?.answer, error, busy: value?.asked !== asked && !error };
}

/** Follows the width of an element, which is 0 until it has been shown. */
export function useWidth() {
  const ref = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth((old) => contentRect.width || old));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return { ref, width };
}
