import { h, render } from "preact";

/** @import { Camera, Vector3 } from "three" */
/** @import { Label } from "./meshes.js" */
/** @typedef {Label & {x: number, y: number, behind: boolean}} Projected */

const LINE = 14;
const TOP = 42;
const BOTTOM = 32;
const GAP = 14;
const LETTER = 6.2;

/** Labels for points of a 3D view. They stand in a column at each side of the product, with a line to their point. */
export class Callouts {
  element = Object.assign(document.createElement("div"), { className: "callouts" });
  /** @type {Label[]} */
  #labels = [];

  /** @param {Label[]} labels */
  show(labels) {
    this.#labels = labels;
  }

  /**
   * @param {Camera} camera
   * @param {Vector3[]} outline points that the labels keep outside of
   */
  place(camera, outline) {
    const { clientWidth: width, clientHeight: height } = this.element;
    /** @param {Vector3} point */
    function onScreen(point) {
      const { x, y } = point.clone().project(camera);
      return { x: ((1 + x) * width) / 2, y: ((1 - y) * height) / 2 };
    }
    const xs = outline.map((point) => onScreen(point).x);
    const points = this.#labels
      .map((label) => ({ ...label, ...onScreen(label.at), behind: facesAway(label, camera) }))
      .filter(({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= height)
      .sort((one, other) => one.x - other.x);
    const rows = Math.max(1, Math.floor((height - TOP - BOTTOM) / LINE) + 1);
    const nearerLeft = points.filter(({ x }) => x < width / 2).length;
    const divide = Math.min(rows, Math.max(nearerLeft, points.length - rows));
    const [west, east] = [points.slice(0, divide), points.slice(divide, divide + rows)];
    const left = Math.max(widthOf(west), Math.min(...xs) - GAP);
    const right = Math.min(width - widthOf(east), Math.max(...xs) + GAP);
    const columns = [
      stacked(west, height).map((one) => callout(one, left, -1)),
      stacked(east, height).map((one) => callout(one, right, 1)),
    ];
    render(h("svg", { "aria-hidden": true }, columns), this.element);
  }
}

/**
 * Returns roughly the pixels that a column of labels needs.
 * @param {Label[]} labels
 */
function widthOf(labels) {
  return LETTER * Math.max(0, ...labels.map(({ text, note }) => `${text} ${note} `.length));
}

/**
 * @param {Label} label
 * @param {Camera} camera
 */
function facesAway({ at, facing }, camera) {
  return facing !== undefined && facing.dot(at.clone().sub(camera.position).normalize()) > 0.5;
}

/**
 * Gives each a row as near to its point as the others and the edges allow.
 * @param {Projected[]} points
 * @param {number} height
 */
function stacked(points, height) {
  let free = TOP;
  return points
    .toSorted((one, other) => one.y - other.y)
    .map((point, i) => {
      const row = Math.max(free, Math.min(point.y, height - BOTTOM - (points.length - 1 - i) * LINE));
      free = row + LINE;
      return { ...point, row };
    });
}

/**
 * @param {Projected & {row: number}} label
 * @param {number} edge
 * @param {number} side -1 at the left, and 1 at the right
 */
function callout({ text, note, title, x, y, row, behind }, edge, side) {
  return h(
    "g",
    { class: behind ? "behind" : "" },
    h("title", null, title),
    h("path", { d: `M${x} ${y}L${edge - 8 * side} ${row}H${edge}` }),
    h("circle", { cx: x, cy: y, r: 1.5 }),
    h(
      "text",
      { x: edge + 3 * side, y: row + 4, "text-anchor": side < 0 ? "end" : "start" },
      text,
      note && h("tspan", null, ` ${note}`),
    ),
  );
}
