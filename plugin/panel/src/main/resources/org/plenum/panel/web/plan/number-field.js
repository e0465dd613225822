import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Field } from "../base/widgets.js";

/**
 * A number that counts once Enter is pressed or the field is left. A decimal comma is taken as a point.
 * @param {{label: string, unit: string, value: number | undefined, digits: number,
 *   onChange: (value: number) => void}} props
 */
export function NumberField({ label, unit, value, digits, onChange }) {
  const [typed, setTyped] = useState(/** @type {string | null} */ (null));
  useEffect(() => setTyped(null), [value]);
  /** @param {string} text */
  const read = (text) => (/^\s*[-+]?(\d+[.,]?\d*|[.,]\d+)\s*$/.test(text) ? Number(text.replace(",", ".")) : NaN);
  return h(Field, {
    label,
    unit,
    value: typed ?? (value === undefined ? "" : String(+value.toFixed(digits))),
    invalid: typed !== null && Number.isNaN(read(typed)),
    onInput: setTyped,
    onChange(text) {
      if (Number.isNaN(read(text))) return;
      setTyped(null);
      onChange(read(text));
    },
  });
}
