import { h } from "preact";
import { useState } from "preact/hooks";
import { formatValue } from "../base/format.js";
import { Icon } from "../base/icons.js";
import { Select } from "../base/select.js";
import { Empty, Note } from "../base/widgets.js";
import { Chart } from "./chart.js";
import { Facts } from "./data-sheet.js";
import { useAnswer } from "./hooks.js";

/** @import { Curve, CurveSet, Sheet, Verdict } from "./types.js" */

/**
 * What the product does in its state, and around it.
 * @param {{sheet: Sheet}} props
 */
export function Performance({ sheet }) {
  const [over, setOver] = useState("");
  const { catalogue, series, selection, state } = sheet.choice;
  const calculates = sheet.calculated.length > 0;
  const answer = useAnswer(
    "api/product/curves",
    calculates ? { catalogue, series, selection, state, over } : undefined,
  );
  /** @type {CurveSet | undefined} */
  const set = answer.error ? undefined : answer.value;
  if (!calculates) {
    return h(Empty, { icon: "curve", title: "No curves" }, "The catalogue has no functions for this product.");
  }
  const problems = new Set([answer.error, set?.problem, ...sheet.calculated.map((fact) => fact.problem)]);
  /** @param {Curve} curve */
  const limitsOf = ({ property }) =>
    sheet.requirements.flatMap((one) => (one.property === property && one.limit ? one.limit.value : []));
  const drawn = new Set(set?.curves.map((curve) => curve.property));
  const facts = sheet.calculated.filter((fact) => fact.value !== undefined && !drawn.has(fact.property));
  return [
    h(
      "div",
      { class: "section" },
      set && set.axes.length > 1 && h(AxisChoice, { set, onSelect: setOver }),
      set?.held?.length
        ? h(
            "p",
            { class: "muted small" },
            set.held.map(({ name, value }) => `${name} ${formatValue(value)}`).join(" · "),
          )
        : null,
      [...problems].map((problem) => problem && h(Note, { kind: drawn.size > 0 ? "warning" : "info" }, problem)),
      set?.curves
        .toSorted((one, other) => limitsOf(other).length - limitsOf(one).length)
        .map((curve) =>
          h(Chart, {
            key: `${set.over?.property} ${curve.property}`,
            set,
            curve,
            limits: limitsOf(curve),
          }),
        ),
    ),
    h(Facts, { title: "Calculated", facts }),
  ];
}

/** @param {{set: CurveSet, onSelect: (property: string) => void}} props */
function AxisChoice({ set, onSelect }) {
  return h(
    "label",
    { class: "row" },
    h("span", { class: "muted small" }, "Against"),
    h(Select, {
      label: "Against",
      class: "grow",
      value: set.over?.property ?? "",
      options: set.axes.map(({ property, name }) => [property, name]),
      onChange: onSelect,
    }),
  );
}

/** @param {{verdict: Verdict}} props */
export function VerdictBadge({ verdict: { name, text, value, met, problem } }) {
  return h(
    "span",
    { class: `badge ${problem ? "warning" : met ? "good" : "bad"}`, title: problem ?? text },
    h(Icon, { name: met ? "check" : "alert" }),
    problem ? `${name} not judged` : `${name} ${formatValue(value)}${met ? "" : ", not met"}`,
  );
}
