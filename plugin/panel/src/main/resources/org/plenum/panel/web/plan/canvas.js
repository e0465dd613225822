import { h } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { Button } from "../base/widgets.js";
import { useCamera } from "./camera.js";
import { around, bodyOf, corners, roomAt, wouldCollide } from "./geometry.js";
import { useGestures } from "./gestures.js";
import { clearances, fabric, floors, Knob, Labels, mark, path, ScaleBar } from "./layers.js";

/** @import { Mover } from "./mover.js" */
/** @import { Layout, Plan, Point, RoomBalance, Selected } from "./types.js" */

const ZOOM_STEP = 1.4;
const PAN_PIXELS = 60;

/** What is seen around the products of a storey that has nothing else, in metres. */
const SURROUNDINGS = 5;

/** @type {Record<string, Point>} */
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * The drawing of a storey.
 * @param {{plan: Plan, layout: Layout, balances: Map<string, RoomBalance>, selected: Selected, placing: boolean,
 *   mover: Mover, onPick: (picked: Selected, point: Point) => void}} props
 */
export function Canvas({ plan, layout, balances, selected, placing, mover, onPick }) {
  const { rooms } = plan;
  const { products, findings } = layout;
  const element = useRef(/** @type {SVGSVGElement | null} */ (null));
  const whole = useMemo(() => {
    const figures = [...rooms.flatMap((room) => room.floor ?? []), ...plan.parts];
    const marks = products.flatMap((product) => corners(product.pose, bodyOf(product)));
    const { min, max } = around([...figures.flatMap((figure) => figure.rings.flat()), ...marks]);
    const margin = figures.length === 0 && marks.length > 0 ? SURROUNDINGS : 0;
    return { min: min.map((value) => value - margin), max: max.map((value) => value + margin) };
  }, [plan, products.length > 0]);
  const origin = /** @type {Point} */ (whole.min);
  const camera = useCamera(element, whole);
  const gestures = useGestures({ camera, rooms, products: placing ? [] : products, mover, onPick });

  const room = rooms.find(({ id }) => id === selected.room);
  const product = products.find(({ id }) => id === selected.product);
  useEffect(() => {
    if (product) camera.reveal([product.pose.x, product.pose.y]);
    else if (room?.floor) camera.reveal(room.floor.middle);
  }, [room?.id, product?.id]);

  const colliding = useMemo(
    () => new Set(findings.filter(({ severity }) => severity === "error").flatMap((f) => [f.product, ...f.involved])),
    [findings],
  );
  const floorLayer = useMemo(() => floors(rooms, balances, origin), [rooms, balances, origin]);
  const fabricLayer = useMemo(() => fabric(plan, origin), [plan, origin]);
  const productLayer = useMemo(() => {
    const rest = products.filter((other) => other !== product);
    return h(
      "g",
      null,
      rest.map((one) => mark(one, one.pose, colliding.has(one.id) ? "colliding" : "", origin)),
    );
  }, [products, product, colliding, origin]);

  const pose = product && mover.poseOf(product);
  const collides =
    product &&
    pose &&
    (mover.moving === product.id ? wouldCollide(product, pose, products, rooms) : colliding.has(product.id));

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const arrow = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey) return;
    if (arrow && !product) camera.pan(-arrow[0] * PAN_PIXELS, arrow[1] * PAN_PIXELS);
    else if (event.key === "+" || event.key === "=") camera.zoom(ZOOM_STEP);
    else if (event.key === "-") camera.zoom(1 / ZOOM_STEP);
    else if (event.key === "0") camera.fit();
    else if (event.key === "Enter" && placing) onPick({ room: roomAt(rooms, camera.middle)?.id }, camera.middle);
    else return;
    event.preventDefault();
  }

  const [left, top] = camera.toScreen(origin);
  return h(
    "div",
    { class: `canvas ${placing ? "placing" : ""}` },
    h(
      "svg",
      { ref: element, class: "drawing", tabindex: 0, role: "img", "aria-label": "Plan", onKeyDown, ...gestures },
      h(
        "pattern",
        {
          id: "hatch",
          width: 8,
          height: 8,
          patternUnits: "userSpaceOnUse",
          patternTransform: `rotate(45) scale(${1 / camera.scale})`,
        },
        h("rect", { class: "ground", width: 8, height: 8 }),
        h("rect", { class: "stripe", width: 8, height: 1.2 }),
      ),
      h(
        "g",
        { transform: `translate(${left} ${top}) scale(${camera.scale} ${-camera.scale})` },
        floorLayer,
        fabricLayer,
        room?.floor && h("path", { class: "chosen-room", d: path(room.floor.rings, origin) }),
        productLayer,
        product && pose && clearances(product, pose, origin),
        product && pose && mark(product, pose, collides ? "selected colliding" : "selected", origin),
      ),
      h(Labels, { rooms, products, balances, camera }),
      product && pose && h(Knob, { product, pose, camera }),
    ),
    h(ScaleBar, { scale: camera.scale }),
    h(
      "div",
      { class: "zoom" },
      h(Button, { kind: "quiet", icon: "plus", label: "Zoom in", onClick: () => camera.zoom(ZOOM_STEP) }),
      h(Button, { kind: "quiet", icon: "minus", label: "Zoom out", onClick: () => camera.zoom(1 / ZOOM_STEP) }),
      h(Button, { kind: "quiet", icon: "fit", label: "Show all", onClick: camera.fit }),
    ),
  );
}
