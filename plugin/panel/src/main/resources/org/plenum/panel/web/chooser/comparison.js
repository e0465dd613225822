import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { post } from "../base/api.js";
import { formatValue } from "../base/format.js";
import { useLoaded } from "../base/hooks.js";
import { Button, Note, Progress } from "../base/widgets.js";
import { VerdictBadge } from "../product/performance.js";

/** @import { Fact, Sheet } from "../product/types.js" */
/** @import { Choice } from "./types.js" */

/** @type {[string, (sheet: Sheet) => Fact[]][]} */
const PARTS = [
  ["In this state", (sheet) => sheet.calculated],
  ["Technical data", (sheet) => sheet.data],
  ["Selection", (sheet) => sheet.selected],
];

/**
 * Several products side by side, all in one state. At first it shows only what several have, and differ in.
 * @param {{choices: Choice[], onPick: (choice: Choice) => void, onClose: () => void}} props
 */
export function Comparison({ choices, onPick, onClose }) {
  const [all, setAll] = useState(false);
  const region = useRef(/** @type {HTMLDivElement | null} */ (null));
  useEffect(() => region.current?.focus(), []);
  const loaded = useLoaded(
    (signal) => Promise.all(choices.map((choice) => post("api/product", choice, signal))),
    [JSON.stringify(choices)],
  );
  /** @type {Sheet[]} */
  const sheets = loaded.value ?? [];

  /** @param {Sheet} sheet */
  const head = ({ product, requirements, choice }) =>
    h(
      "th",
      { scope: "col" },
      h("span", { class: "muted small" }, product.manufacturer),
      h("strong", null, product.name),
      h("span", { class: "mono muted" }, product.articles.map(({ number }) => number).join(" + ")),
      requirements.map((verdict) => h(VerdictBadge, { verdict })),
      h(Button, { onClick: () => onPick(choice) }, "Take this"),
    );

  /** @param {(typeof PARTS)[number]} part */
  function body([title, factsOf]) {
    const lines = linesOf(sheets.map(factsOf)).filter(
      ({ cells }) => all || new Set(cells.filter((cell) => cell !== undefined)).size > 1,
    );
    return (
      lines.length > 0 &&
      h(
        "tbody",
        null,
        h("tr", null, h("th", { colSpan: sheets.length + 1 }, h("h3", null, title))),
        lines.map(({ name, cells }) =>
          h(
            "tr",
            null,
            h("th", { scope: "row" }, name),
            cells.map((cell) => h("td", null, cell ?? "–")),
          ),
        ),
      )
    );
  }

  return h(
    "div",
    {
      ref: region,
      class: "column comparison",
      role: "region",
      "aria-label": "Comparison",
      tabIndex: -1,
      onKeyDown: (event) => event.key === "Escape" && onClose(),
    },
    h(
      "div",
      { class: "bar row" },
      h("h2", { class: "grow" }, "Comparison"),
      h(
        "label",
        { class: "row" },
        h("input", { type: "checkbox", checked: all, onChange: () => setAll(!all) }),
        "All properties",
      ),
      h(Button, { icon: "close", label: "Close the comparison", onClick: onClose }),
    ),
    loaded.loading && h(Progress, { label: "Comparing" }),
    loaded.error && h("div", { class: "section" }, h(Note, null, loaded.error)),
    h(
      "div",
      { class: "pane" },
      h(
        "table",
        { style: { "--products": sheets.length } },
        h("thead", null, h("tr", null, h("td", null), sheets.map(head))),
        PARTS.map(body),
      ),
    ),
  );
}

/**
 * Returns a line for each property of which any product has a value.
 * @param {Fact[][]} columns
 */
function linesOf(columns) {
  const names = new Map(
    columns.flat().flatMap((fact) => (fact.value === undefined ? [] : [[fact.property, fact.name]])),
  );
  return [...names].map(([property, name]) => ({
    name,
    cells: columns
      .map((facts) => facts.find((fact) => fact.property === property)?.value)
      .map((value) => (value === undefined ? undefined : formatValue(value))),
  }));
}
