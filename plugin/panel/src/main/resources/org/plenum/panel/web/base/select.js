import { h } from "preact";

/** @import { ComponentChildren } from "preact" */

/**
 * A list of options, each a value and its name. Children come after them.
 * @param {{label: string, value: string, options: string[][], onChange: (value: string) => void,
 *   class?: string, children?: ComponentChildren}} props
 */
export function Select({ label, value, options, onChange, class: extra, children }) {
  /** @param {Event} event */
  const changed = (event) => onChange(/** @type {HTMLSelectElement} */ (event.currentTarget).value);
  return h(
    "select",
    { "aria-label": label, class: extra, value, onChange: changed },
    options.map(([value, name]) => h("option", { value }, name)),
    children,
  );
}
