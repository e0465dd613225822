import { h } from "preact";
import { formatUnit } from "../base/format.js";
import { Select } from "../base/select.js";
import { Button } from "../base/widgets.js";

/** @import { Kind } from "./types.js" */
/** @typedef {{property: string, sign: string, limit: string}} RequirementRow */

const SIGNS = { ">=": "≥", "<=": "≤", "=": "=", ">": ">", "<": "<" };
const BARE_NUMBER = /^\s*[-+]?[\d.,]+(e[-+]?\d+)?\s*$/i;

/**
 * Returns those requirements that products of a kind can be judged by, as rows of the form.
 * @param {Kind} kind
 * @param {string[]} requirements
 * @returns {RequirementRow[]}
 */
export function rowsFor(kind, requirements) {
  return requirements.flatMap((text) => {
    const plain = text.replace("≥", ">=").replace("≤", "<=").replace("==", "=");
    const [, name, sign, limit] = /^\s*(\S+?)\s*(>=|<=|=|>|<)\s*(.*)$/.exec(plain) ?? [];
    const known = kind.requirable.find(({ property }) => property.toLowerCase() === name?.toLowerCase());
    return known ? { property: known.property, sign, limit: withoutUnit(limit, known.unit) } : [];
  });
}

/**
 * A bare number gets the unit that its field shows, since the model keeps the requirement as it is written.
 * @param {Kind} kind
 * @param {RequirementRow[]} rows
 */
export function written(kind, rows) {
  return rows
    .filter(({ limit }) => limit.trim())
    .map(({ property, sign, limit }) => {
      const unit = BARE_NUMBER.test(limit) ? kind.requirable.find((one) => one.property === property)?.unit : "";
      return `${property} ${sign} ${limit.trim()} ${unit ?? ""}`.trim();
    });
}

/**
 * A field shows its unit itself.
 * @param {string} text
 * @param {string} unit
 */
export function withoutUnit(text, unit) {
  return unit && text.endsWith(` ${unit}`) ? text.slice(0, -unit.length - 1) : text;
}

/**
 * A field's unit gives way to one that is typed.
 * @param {string} text
 * @param {string} unit
 */
export function unitBeside(text, unit) {
  return /\d\s*[^\d\s.,eE+-]/.test(text) ? "" : formatUnit(unit);
}

/** @param {{kind: Kind, rows: RequirementRow[], onChange: (rows: RequirementRow[]) => void}} props */
export function Requirements({ kind, rows, onChange }) {
  const unused = kind.requirable.find(({ property }) => rows.every((row) => row.property !== property));
  const blank = { property: (unused ?? kind.requirable[0]).property, sign: ">=", limit: "" };
  const shown = rows.length > 0 ? rows : [blank];
  return [
    h(
      "div",
      { class: "row heading" },
      h("h3", { class: "grow" }, "Requirements"),
      h(Button, {
        kind: "quiet",
        icon: "plus",
        label: "Add a requirement",
        onClick: () => onChange([...shown, blank]),
      }),
    ),
    shown.map((row, i) =>
      h(Requirement, {
        kind,
        row,
        onChange: (changed) => onChange(shown.with(i, { ...row, ...changed })),
        onRemove: shown.length > 1 ? () => onChange(shown.toSpliced(i, 1)) : undefined,
      }),
    ),
  ];
}

/**
 * @param {{kind: Kind, row: RequirementRow, onChange: (changed: Partial<RequirementRow>) => void,
 *   onRemove?: () => void}} props
 */
function Requirement({ kind, row, onChange, onRemove }) {
  const { name, unit } = kind.requirable.find(({ property }) => property === row.property) ?? kind.requirable[0];
  return h(
    "div",
    { class: "requirement" },
    h(Select, {
      label: "Required property",
      value: row.property,
      options: kind.requirable.map(({ property, name }) => [property, name]),
      onChange: (property) => onChange({ property, limit: "" }),
    }),
    h(Select, {
      label: "Comparison",
      value: row.sign,
      options: Object.entries(SIGNS),
      onChange: (sign) => onChange({ sign }),
    }),
    h(
      "label",
      { class: "control" },
      h("input", {
        "aria-label": `Required ${name.toLowerCase()}`,
        autocomplete: "off",
        value: row.limit,
        onInput: (event) => onChange({ limit: event.currentTarget.value }),
      }),
      h("span", { class: "unit" }, unitBeside(row.limit, unit)),
    ),
    onRemove && h(Button, { kind: "quiet", icon: "close", label: "Remove the requirement", onClick: onRemove }),
  );
}
