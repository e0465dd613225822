import { useRef } from "preact/hooks";
import { againstWall, bodyOf, centre, roomAt, turnedTo } from "./geometry.js";

/** @import { Camera } from "./camera.js" */
/** @import { Mover } from "./mover.js" */
/** @import { Point, Pose, Product, Room, Selected } from "./types.js" */

/** In pixels. A hand moves this far in a click. */
const TREMOR = 4;
const SNAP = 28;
const TURN_STEP = 15;

/**
 * Makes clicks, pans, drags and turns of what the pointer does. With Alt, nothing snaps.
 * @param {{camera: Camera, rooms: Room[], products: Product[], mover: Mover,
 *   onPick: (picked: Selected, point: Point) => void}} plan
 */
export function useGestures({ camera, rooms, products, mover, onPick }) {
  const gesture = useRef(
    /** @type {{start: PointerEvent, point: Point, target: DOMStringMap, product?: Product, camera: Camera,
     *   moved: boolean} | null} */ (null),
  );

  /** @type {(product: Product, from: Point, to: Point, freely: boolean) => Pose} */
  function dragged(product, from, to, freely) {
    /** @param {number} metres */
    const step = (metres) => (freely ? metres : Math.round(metres * 100) / 100);
    const { x, y } = product.pose;
    const pose = { ...product.pose, x: x + step(to[0] - from[0]), y: y + step(to[1] - from[1]) };
    if (freely || product.wallGap === null) return pose;
    const body = bodyOf(product);
    const floor = (roomAt(rooms, to) ?? rooms.find((room) => room.id === product.room))?.floor;
    const reach = SNAP / camera.scale + (body.max[1] - body.min[1]) / 2;
    return (floor && againstWall(product, floor.rings, centre(pose, body), reach)) ?? pose;
  }

  /** @type {(product: Product, towards: Point, freely: boolean) => Pose} */
  function turned(product, towards, freely) {
    const [x, y] = centre(product.pose, bodyOf(product));
    const degrees = (Math.atan2(towards[1] - y, towards[0] - x) * 180) / Math.PI - 90;
    const step = freely ? 1 : TURN_STEP;
    return turnedTo(product.pose, bodyOf(product), Math.round(degrees / step) * step);
  }

  return {
    /** @param {PointerEvent} event */
    onPointerDown(event) {
      if (event.button > 1) return;
      const element = /** @type {Element} */ (event.target).closest("[data-room], [data-product], [data-knob]");
      const target = event.button === 0 && element instanceof SVGElement ? { ...element.dataset } : {};
      const found = products.find(({ id }) => id === (target.product ?? target.knob));
      const product = found && { ...found, pose: mover.poseOf(found) };
      gesture.current = { start: event, point: camera.pointOf(event), target, product, camera, moved: false };
      /** @type {Element} */ (event.currentTarget).setPointerCapture(event.pointerId);
      if (target.product) onPick({ product: target.product }, camera.pointOf(event));
    },
    /** @param {PointerEvent} event */
    onPointerMove(event) {
      const now = gesture.current;
      if (!now) return;
      const [right, down] = [event.clientX - now.start.clientX, event.clientY - now.start.clientY];
      now.moved ||= Math.hypot(right, down) > TREMOR;
      if (!now.moved) return;
      const point = camera.pointOf(event);
      if (!now.product) now.camera.pan(right, down);
      else if (now.target.knob) mover.hold(now.product, turned(now.product, point, event.altKey));
      else mover.hold(now.product, dragged(now.product, now.point, point, event.altKey));
    },
    onPointerUp() {
      const now = gesture.current;
      gesture.current = null;
      if (now?.product && now.moved) mover.drop();
      else if (now && !now.product && !now.moved && now.start.button === 0)
        onPick({ room: now.target.room }, now.point);
    },
    onPointerCancel() {
      gesture.current = null;
      mover.cancel();
    },
    /** @param {WheelEvent} event */
    onWheel(event) {
      event.preventDefault();
      camera.zoom(Math.exp(-event.deltaY * (event.deltaMode === 0 ? 0.002 : 0.05)), camera.pointOf(event));
    },
  };
}
