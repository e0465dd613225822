import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { usePending } from "../base/pending.js";
import { Field } from "../base/widgets.js";

/** @param {string} text */
const read = (text) => (/^\s*[-+]?(\d+[.,]?\d*|[.,]\d+)\s*$/.test(text) ? Number(text.replace(",", ".")) : NaN);

/**
 * A number that counts once Enter is pressed, the field is left or the model is saved. A decimal comma is a point.
 * @param {{label: string, unit: string, value: number | undefined, digits: number,
 *   onChange: (value: number) => void}} props
 */
export function NumberField({ label, unit, value, digits, onChange }) {
  const [typed, setTyped] = useState(/** @type {string | null} */ (null));
  const unsent = useRef(typed);
  const shown = value === undefined ? "" : String(+value.toFixed(digits));

  /** @param {string | null} text */
  function type(text) {
    unsent.current = text;
    setTyped(text);
  }
  function commit() {
    const text = unsent.current;
    if (text === null || Number.isNaN(read(text))) return;
    type(null);
    if (text !== shown) onChange(read(text));
  }
  useEffect(() => type(null), [value]);
  usePending(() => (commit(), type(null)));
  return h(Field, {
    label,
    unit,
    value: typed ?? shown,
    invalid: typed !== null && Number.isNaN(read(typed)),
    committed: typed === null || typed === shown,
    onInput: type,
    onChange: commit,
  });
}
