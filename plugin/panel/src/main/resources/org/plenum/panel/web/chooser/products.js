import { h } from "preact";
import { formatValue } from "../base/format.js";
import { Button, Note } from "../base/widgets.js";
import { moveFocus } from "./keys.js";

/** @import { Choice, Row, Step } from "./types.js" */

const MOST_COMPARED = 6;
const MOST_LISTED = 800;

/**
 * Returns what tells one product from all others.
 * @param {Choice} product
 */
export function identity({ catalogue, series, selection }) {
  return JSON.stringify([catalogue, series, selection]);
}

/**
 * The first products that are left: best fit first, if something is required.
 * @param {{step: Step, current?: Choice, marked: Row[], onPick: (row: Row) => void, onMark: (rows: Row[]) => void,
 *   onCompare: (rows: Row[]) => void, onMore: () => void}} props
 */
export function Products({ step, current, marked, onPick, onMark, onCompare, onMore }) {
  const makers = step.bestOfEachMaker.slice(0, MOST_COMPARED);
  const byMaker = marked.length === 0 && makers.length > 1;

  /** @param {Row} row */
  function line(row) {
    const key = identity(row);
    const others = marked.filter((one) => identity(one) !== key);
    const isCurrent = current !== undefined && key === identity(current);
    return h(
      "tr",
      { key, "aria-current": isCurrent, onClick: () => onPick(row) },
      h(
        "td",
        { class: "mark", onClick: (/** @type {Event} */ event) => event.stopPropagation() },
        h("input", {
          type: "checkbox",
          "aria-label": `Compare ${row.name}`,
          tabIndex: isCurrent ? 0 : -1,
          checked: others.length < marked.length,
          disabled: others.length >= MOST_COMPARED,
          onChange: (event) => onMark(event.currentTarget.checked ? [...others, row] : others),
        }),
      ),
      h(
        "td",
        { class: "name" },
        h("button", { tabIndex: isCurrent ? 0 : -1, onFocus: () => onPick(row) }, h(RowTitle, { row })),
      ),
      row.values?.map((value, i) => h("td", { class: "number" }, formatValue(value), i === 0 && h(Excess, { row }))),
    );
  }

  return [
    h(
      "div",
      { class: "section" },
      h(
        "div",
        { class: "row" },
        h("span", { class: "grow muted" }, step.ranked ? "Best fit first" : "A requirement ranks them"),
        marked.length > 0 && h(Button, { kind: "quiet", onClick: () => onMark([]) }, "Untick"),
        h(
          Button,
          {
            disabled: !byMaker && marked.length < 2,
            label: byMaker ? "The best fit of each maker, side by side" : "Tick two or more products",
            onClick: () => onCompare(byMaker ? makers : marked),
          },
          byMaker ? `Compare ${makers.length} makers` : marked.length > 1 ? `Compare ${marked.length}` : "Compare",
        ),
      ),
      [step.problem, ...step.notes].map((note) => note && h(Note, { kind: "warning" }, note)),
    ),
    step.products.length > 0 &&
      h(
        "table",
        { class: "products" },
        h(
          "thead",
          null,
          h(
            "tr",
            null,
            h("td", null),
            h("th", null, "Product"),
            step.columns.map((column) => h("th", { class: "number" }, column)),
          ),
        ),
        h("tbody", { onKeyDown: moveFocus }, step.products.map(line)),
      ),
    step.more &&
      h(
        "div",
        { class: "section" },
        step.products.length < MOST_LISTED
          ? h(Button, { onClick: onMore }, "Show more")
          : h("p", { class: "muted" }, "Narrow the selection to see the others."),
      ),
  ];
}

/** @param {{row: Row}} props */
export function RowTitle({ row: { name, manufacturer, articles } }) {
  const numbers = articles.join(" + ");
  return h(
    "span",
    { class: "grow" },
    h("strong", null, name),
    h("span", { class: "muted small clip", title: numbers }, [manufacturer, numbers].filter(Boolean).join(" · ")),
  );
}

/** @param {{row: Row}} props */
function Excess({ row: { excess, met } }) {
  if (excess === undefined) return null;
  const percent = Math.abs(excess * 100);
  const text = `${excess < 0 ? "−" : "+"}${percent.toFixed(percent < 100 ? 1 : 0)} %`;
  return h("span", { class: `excess small ${met ? "" : "missed"}`, title: "Against the required value" }, text);
}
