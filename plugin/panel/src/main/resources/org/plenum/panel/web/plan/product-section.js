import { h } from "preact";
import { get } from "../base/api.js";
import { formatValue, labelOf } from "../base/format.js";
import { useLoaded } from "../base/hooks.js";
import { Button, Note } from "../base/widgets.js";
import { bodyOf, turnedTo } from "./geometry.js";
import { NumberField } from "./number-field.js";

/** @import { Mover } from "./mover.js" */
/** @import { Placed, Pose, Product, Room, Selected } from "./types.js" */

/**
 * The selected product.
 * @param {{product: Product, room?: Room, version: number, short: boolean, failure?: string, mover: Mover,
 *   onSelect: (selected: Selected) => void, onTurn: () => void, onRemove: () => void,
 *   onReplace: (placed: Placed) => void, onShow: (placed: Placed) => void, onFollow: (room: boolean) => void}} props
 */
export function ProductSection({ product, room, version, short, failure, mover, ...on }) {
  const { value, error } = useLoaded(
    (signal) => get(`api/model/products/${encodeURIComponent(product.id)}`, signal),
    [product.id, version],
  );
  const placed = /** @type {Placed | undefined} */ (
    value?.product?.globalId === product.id ? value.product : undefined
  );
  const pose = mover.poseOf(product);
  /** @type {(label: string, axis: keyof Pose) => import("preact").ComponentChild} */
  const field = (label, axis) =>
    h(NumberField, {
      label,
      unit: axis === "rotation" ? "°" : "m",
      value: pose[axis],
      digits: axis === "rotation" ? 1 : 3,
      onChange(number) {
        mover.hold(
          product,
          axis === "rotation" ? turnedTo(pose, bodyOf(product), number) : { ...pose, [axis]: number },
        );
        mover.drop();
      },
    });
  return h(
    "section",
    { class: "section inspector", "aria-label": "Product" },
    h(
      "div",
      { class: "row" },
      h("h2", { class: "grow", tabIndex: -1 }, product.name),
      short && h("span", { class: "badge bad" }, "▼ falls short"),
      h(Button, { kind: "quiet", icon: "close", label: "Deselect", onClick: () => on.onSelect({}) }),
    ),
    h(
      "p",
      { class: "muted" },
      product.product,
      room && [" · ", h("button", { class: "link", onClick: () => on.onSelect({ room: room.id }) }, room.name)],
    ),
    h(
      "div",
      { class: "row wrap" },
      h(Button, { icon: "replace", disabled: !placed, onClick: () => placed && on.onReplace(placed) }, "Replace…"),
      h(Button, { icon: "box", disabled: !placed, onClick: () => placed && on.onShow(placed) }, "View"),
      h("span", { class: "grow" }),
      h(Button, { icon: "turn", label: "Turn by 90° (R)", onClick: on.onTurn }),
      h(Button, { kind: "danger", icon: "remove", label: "Remove (Delete)", onClick: on.onRemove }),
    ),
    h(
      "div",
      { class: "fields pose" },
      field("X", "x"),
      field("Y", "y"),
      field("Height", "z"),
      field("Rotation", "rotation"),
    ),
    error && h(Note, null, error),
    failure && h(Note, { kind: "warning" }, `Not calculated: ${failure}`),
    placed && [
      h(OwnValues, { placed, giver: "system", onFollow: () => on.onFollow(false) }),
      h(OwnValues, { placed, giver: "space", onFollow: () => on.onFollow(true) }),
      h(Facts, { placed, isCalculated: !failure }),
    ],
  );
}

/**
 * Says which values do not change with the system, or with the room, and offers to end that.
 * @param {{placed: Placed, giver: "system" | "space", onFollow: () => void}} props
 */
function OwnValues({ placed: { own }, giver, onFollow }) {
  const names = Object.keys(own).filter((name) => own[name] === giver);
  if (names.length === 0) return null;
  const noun = giver === "space" ? "room" : "system";
  return h(
    Note,
    { kind: "info" },
    h("p", null, `It keeps its own ${names.map(labelOf).join(" and ").toLowerCase()} when the ${noun} changes.`),
    h(Button, { onClick: onFollow }, `Follow the ${noun}`),
  );
}

/** @param {{placed: Placed, isCalculated: boolean}} props */
function Facts({ placed, isCalculated }) {
  /** @param {Placed["state"]} values */
  const named = (values) =>
    Object.entries(values).map(([name, value]) => [
      labelOf(name),
      name in placed.own ? `${formatValue(value)} (its own)` : formatValue(isCalculated ? value : null),
    ]);
  const facts = [
    ["Sized for", placed.requirements.map((text) => labelOf(text).replace(">=", "≥").replace("<=", "≤")).join(", ")],
    ...named(placed.dynamic),
    ...named(placed.state),
    ["System", placed.system],
    ["Manufacturer", placed.manufacturer],
    ["Article", placed.articles.map(({ number }) => number).join(", ")],
    ["Accessories", [...new Set(placed.accessories.map(({ description }) => description))].join(", ")],
  ];
  return h(
    "dl",
    { class: "facts" },
    facts.filter(([, text]) => text).map(([name, text]) => [h("dt", null, name), h("dd", null, text)]),
  );
}
