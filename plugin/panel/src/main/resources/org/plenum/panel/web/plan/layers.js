// What the plan draws. Shapes are in metres from an origin nearby, since SVG has too few digits for map coordinates.

import { h } from "preact";
import { useMemo } from "preact/hooks";
import { around, bodyOf, corners, placed } from "./geometry.js";
import { brief, describe, MARKS } from "./verdicts.js";

/** @import { Camera } from "./camera.js" */
/** @import { Box, Plan, Point, Pose, Product, Room, RoomBalance } from "./types.js" */

/** The height of a label's line, in pixels. */
const LINE = 15;

const RULER = new OffscreenCanvas(1, 1).getContext("2d");

/**
 * Returns how wide a label is, with a margin, in pixels.
 * @param {string} text
 */
function widthOf(text) {
  if (RULER && !RULER.font.includes("11.5")) RULER.font = `600 11.5px ${getComputedStyle(document.body).fontFamily}`;
  return (RULER?.measureText(text).width ?? 0) + 8;
}

/**
 * @param {Point[][]} rings
 * @param {Point} origin
 */
export function path(rings, origin) {
  /** @param {Point} point */
  const text = ([x, y]) => `${(x - origin[0]).toFixed(3)} ${(y - origin[1]).toFixed(3)}`;
  return rings.map((ring) => `M${ring.map(text).join("L")}Z`).join("");
}

/**
 * The largest come first, so that a space within another can be clicked.
 * @param {Room[]} rooms
 * @param {Map<string, RoomBalance>} balances
 * @param {Point} origin
 */
export function floors(rooms, balances, origin) {
  return h(
    "g",
    null,
    rooms
      .toSorted((one, other) => (other.floor?.area ?? 0) - (one.floor?.area ?? 0))
      .map(({ id, name, floor }) => {
        const balance = balances.get(id);
        return (
          floor &&
          h(
            "path",
            { key: id, class: `room ${balance?.verdict ?? ""}`, d: path(floor.rings, origin), "data-room": id },
            h("title", null, [name, describe(balance)].filter(Boolean).join(": ")),
          )
        );
      }),
  );
}

/**
 * @param {Plan} plan
 * @param {Point} origin
 */
export function fabric({ parts }, origin) {
  return h(
    "g",
    { class: "fabric" },
    parts.map(({ kind, rings }) => h("path", { class: kind, d: path(rings, origin) })),
  );
}

/**
 * @param {Product} product
 * @param {Pose} pose
 * @param {string} state its classes
 * @param {Point} origin
 */
export function mark(product, pose, state, origin) {
  const d = path([corners(pose, bodyOf(product))], origin);
  return h(
    "g",
    { key: product.id, class: `product ${state}`, "data-product": product.id },
    h("title", null, `${product.name}: ${product.product}`),
    h("path", { class: "reach", d }),
    h("path", { class: "body", d }),
  );
}

/**
 * @param {Product} product
 * @param {Pose} pose
 * @param {Point} origin
 */
export function clearances(product, pose, origin) {
  return product.clearances.map((box) => h("path", { class: "clearance", d: path([corners(pose, box)], origin) }));
}

/**
 * The knob by which the selected product is turned, in pixels.
 * @param {{product: Product, pose: Pose, camera: Camera}} props
 */
export function Knob({ product, pose, camera }) {
  const { min, max } = bodyOf(product);
  const [[x1, y1], [x2, y2]] = [0, 22].map((pixels) =>
    camera.toScreen(placed(pose, [(min[0] + max[0]) / 2, max[1] + pixels / camera.scale])),
  );
  return h(
    "g",
    { class: "knob" },
    h("line", { x1, y1, x2, y2 }),
    h("circle", { cx: x2, cy: y2, r: 5, "data-knob": product.id }, h("title", null, "Drag to turn")),
  );
}

/**
 * Returns the nearest height at which a label covers none of the boxes, or else the one that it has. All is in pixels.
 * @param {Point} middle
 * @param {Point} size
 * @param {Box[]} boxes
 * @param {number} depth of the free area around the middle
 */
function clearOf([x, y], [width, height], boxes, depth) {
  const near = boxes.filter(({ min, max }) => min[0] < x + width / 2 && max[0] > x - width / 2);
  const reach = height / 2 + 2;
  const heights = [y, ...near.flatMap(({ min, max }) => [min[1] - reach, max[1] + reach])]
    .filter((at) => at === y || Math.abs(at - y) + height / 2 <= depth / 2)
    .toSorted((one, other) => Math.abs(one - y) - Math.abs(other - y));
  return heights.find((at) => near.every(({ min, max }) => min[1] > at + height / 2 || max[1] < at - height / 2)) ?? y;
}

/**
 * Each room in sight gets as much of its name and its balance as fits, in pixels.
 * @param {{rooms: Room[], products: Product[], balances: Map<string, RoomBalance>, camera: Camera}} props
 */
export function Labels({ rooms, products, balances, camera }) {
  const outlines = useMemo(() => {
    const byRoom = /** @type {Map<string | null, Point[][]>} */ (new Map(products.map(({ room }) => [room, []])));
    products.forEach((product) => byRoom.get(product.room)?.push(corners(product.pose, bodyOf(product))));
    return byRoom;
  }, [products]);
  return h(
    "g",
    { class: "labels", "aria-hidden": true },
    rooms.map(({ id, name, number, longName, floor }) => {
      if (!floor || floor.width * camera.scale < LINE || !camera.sees(floor.middle, 100)) return null;
      /** @param {string[]} texts */
      const fitting = (...texts) => texts.find((text) => text && widthOf(text) < floor.width * camera.scale);
      const balance = balances.get(id);
      const sign = balance ? MARKS[balance.verdict] : "";
      const lines = [
        { text: fitting(name, longName, number), kind: "name" },
        { text: fitting(`${sign} ${describe(balance)}`.trim(), brief(balance), sign), kind: balance?.verdict },
      ]
        .filter((line) => line.text)
        .slice(floor.depth * camera.scale < 2 * LINE ? -1 : 0);
      const [x, middle] = camera.toScreen(floor.middle);
      const width = Math.max(0, ...lines.map(({ text }) => widthOf(text ?? "")));
      const boxes = (outlines.get(id) ?? []).map((outline) => around(outline.map(camera.toScreen)));
      const y = clearOf([x, middle], [width, lines.length * LINE], boxes, floor.depth * camera.scale);
      return lines.map(({ text, kind }, i) =>
        h("text", { class: kind, x, y: y + (i - (lines.length - 1) / 2) * LINE + 4 }, text),
      );
    }),
  );
}

/** @param {{scale: number}} props */
export function ScaleBar({ scale }) {
  const power = 10 ** Math.floor(Math.log10(90 / scale));
  const metres = power * ([5, 2].find((step) => step * power * scale <= 90) ?? 1);
  return h("div", { class: "scale-bar", style: { width: `${metres * scale}px` } }, `${+metres.toPrecision(1)} m`);
}
