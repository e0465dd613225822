import { h } from "preact";
import { Select } from "../base/select.js";
import { Field, Note } from "../base/widgets.js";
import { unitBeside, withoutUnit } from "./requirements.js";

/** @import { StateField } from "./types.js" */

/**
 * What the products' functions need to know of the system.
 * @param {{fields: StateField[], state: Record<string, string>, onChange: (state: Record<string, string>) => void}} props
 */
export function StateForm({ fields, state, onChange }) {
  /** @param {StateField} field */
  function input({ property, name, unit, codes, setting, problem }) {
    const value = withoutUnit(state[property] ?? "", unit);
    const onInput = (/** @type {string} */ text) => onChange({ ...state, [property]: text });
    const placeholder = setting ? "preset" : undefined;
    if (codes.length === 0) {
      return h(Field, { label: name, value, unit: unitBeside(value, unit), placeholder, invalid: !!problem, onInput });
    }
    return h(
      "label",
      { class: "field" },
      h("span", { class: "label" }, name),
      h(Select, {
        label: name,
        value,
        options: ["", ...codes].map((code) => [code, code || (placeholder ?? "–")]),
        onChange: onInput,
      }),
    );
  }
  return h(
    "div",
    { class: "section" },
    h("h3", null, "System state"),
    h(
      "div",
      { class: "fields" },
      fields.map((field) => h("div", { key: field.property, title: field.definition || field.name }, input(field))),
    ),
    fields.map(({ name, problem }) => problem && h(Note, null, `${name}: ${problem}`)),
  );
}
