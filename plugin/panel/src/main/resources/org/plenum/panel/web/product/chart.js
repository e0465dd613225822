import { h } from "preact";
import { useState } from "preact/hooks";
import { formatNumber, formatUnit, formatValue } from "../base/format.js";
import { useWidth } from "./hooks.js";
import { linearScale, octaveScale, roundRange } from "./scale.js";

/** @import { Scale } from "./scale.js" */
/** @import { Curve, CurveSet } from "./types.js" */

const HEIGHT = 158;
const PLOT = { left: 46, right: 18, top: 8, bottom: HEIGHT - 34 };
const ROWS = 4;

/**
 * One curve with its operating point and what is required. The pointer or the arrow keys read other points off it.
 * @param {{set: CurveSet, curve: Curve, limits: number[]}} props
 */
export function Chart({ set, curve, limits }) {
  const { ref, width } = useWidth();
  const [read, setRead] = useState(/** @type {number | undefined} */ (undefined));
  const xs = set.x ?? [];
  const right = Math.max(width, 160) - PLOT.right;
  const range = [xs[0], xs[xs.length - 1]];
  const x = set.logarithmic
    ? octaveScale(range, [PLOT.left, right])
    : linearScale(range, [PLOT.left, right], right / 64);
  const heights = [...curve.y, curve.operating, ...limits].filter((value) => value !== null);
  const y = linearScale(roundRange(heights, ROWS), [PLOT.bottom, PLOT.top], ROWS);
  const operating = pointOf(set.operating, curve.operating);
  const reading = read === undefined ? undefined : pointOf(xs[read], curve.y[read]);
  const told = reading ?? operating;
  const axis = `${set.over?.name}${set.over?.unit && ` [${formatUnit(set.over.unit)}]`}`;

  /** @param {number} index */
  const readAt = (index) => setRead(Math.max(0, Math.min(xs.length - 1, Math.round(index))));
  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) readAt((read ?? xs.length / 2) + step);
  }

  return h(
    "div",
    { class: "chart", ref },
    h(
      "div",
      { class: "row" },
      h("strong", { class: "grow clip", title: curve.definition }, curve.name, h(Unit, { unit: curve.unit })),
      told &&
        h(
          "output",
          null,
          h("strong", null, formatValue({ value: told.y, unit: curve.unit })),
          h("span", { class: "muted" }, ` at ${formatValue({ value: told.x, unit: set.over?.unit ?? "" })}`),
        ),
    ),
    h(
      "svg",
      {
        height: HEIGHT,
        role: "img",
        tabindex: 0,
        "aria-label": `${curve.name} against ${axis}`,
        onPointerMove: (/** @type {PointerEvent} */ event) =>
          readAt(((event.offsetX - PLOT.left) / (right - PLOT.left)) * (xs.length - 1)),
        onPointerLeave: () => setRead(undefined),
        onBlur: () => setRead(undefined),
        onKeyDown,
      },
      h(Grid, { x, y, right, axis }),
      limits.map((limit) => [
        h("path", { class: "limit", d: `M${PLOT.left} ${y.at(limit)}H${right}` }),
        h("text", { class: "required", x: right, y: y.at(limit) + (y.at(limit) > 30 ? -4 : 12) }, "required"),
      ]),
      h("path", { class: "curve", d: trace(xs, curve.y, x, y) }),
      operating && [
        h("path", { class: "guide", d: `M${PLOT.left} ${y.at(operating.y)}H${x.at(operating.x)}V${PLOT.bottom}` }),
        h("circle", { class: "operating", cx: x.at(operating.x), cy: y.at(operating.y), r: 4.5 }),
      ],
      reading && h("circle", { class: "reading", cx: x.at(reading.x), cy: y.at(reading.y), r: 3 }),
    ),
  );
}

/** @param {{unit: string}} props */
export function Unit({ unit }) {
  return unit && h("span", { class: "unit" }, ` [${formatUnit(unit)}]`);
}

/** @param {{x: Scale, y: Scale, right: number, axis: string}} props */
function Grid({ x, y, right, axis }) {
  return [
    y.ticks.map((tick) => [
      h("path", { class: "grid", d: `M${PLOT.left} ${y.at(tick)}H${right}` }),
      h("text", { x: PLOT.left - 6, y: y.at(tick) + 4, "text-anchor": "end" }, formatNumber(tick + 0)),
    ]),
    x.ticks.map((tick) => [
      h("path", { class: "grid", d: `M${x.at(tick)} ${PLOT.top}V${PLOT.bottom + 3}` }),
      h("text", { x: x.at(tick), y: PLOT.bottom + 15, "text-anchor": "middle" }, formatNumber(tick + 0)),
    ]),
    h("text", { x: (PLOT.left + right) / 2, y: HEIGHT - 4, "text-anchor": "middle" }, axis),
  ];
}

/**
 * @param {number | null | undefined} x
 * @param {number | null | undefined} y
 */
function pointOf(x, y) {
  return typeof x === "number" && typeof y === "number" ? { x, y } : undefined;
}

/**
 * Lifts the pen where the function has no value.
 * @param {number[]} xs
 * @param {(number | null)[]} ys
 * @param {Scale} x
 * @param {Scale} y
 */
function trace(xs, ys, x, y) {
  return ys
    .map((value, i) =>
      value === null ? "" : `${i > 0 && ys[i - 1] !== null ? "L" : "M"}${x.at(xs[i])} ${y.at(value)}`,
    )
    .join("");
}
