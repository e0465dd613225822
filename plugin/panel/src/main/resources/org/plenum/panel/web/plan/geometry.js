// Plane geometry for dragging. What it finds is a hint; the server's check after the drop decides.

/** @import { Box, Point, Pose, Product, Room } from "./types.js" */

/** What a product without a shape is drawn as. */
const MARKER = { min: [-0.1, -0.1, 0], max: [0.1, 0.1, 0.2] };
const TOUCHING = 0.005;

/** @param {Product} product */
export function bodyOf(product) {
  return product.body ?? MARKER;
}

/**
 * Takes a point from a product's own coordinates to the model's.
 * @param {Pose} pose
 * @param {Point} point
 * @returns {Point}
 */
export function placed({ x, y, rotation }, [along, across]) {
  const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
  return [x + along * cos - across * sin, y + along * sin + across * cos];
}

/**
 * @param {Pose} pose
 * @param {Box} box
 * @param {number} [inset]
 */
export function corners(pose, { min, max }, inset = 0) {
  const [left, right, back, front] = [min[0] + inset, max[0] - inset, min[1] + inset, max[1] - inset];
  return [left, right, right, left].map((along, i) => placed(pose, [along, i < 2 ? back : front]));
}

/**
 * @param {Pose} pose
 * @param {Box} box
 */
export function centre(pose, { min, max }) {
  return placed(pose, [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2]);
}

/**
 * Turns a product about its middle, which its origin need not be.
 * @param {Pose} pose
 * @param {Box} box
 * @param {number} degrees
 * @returns {Pose}
 */
export function turnedTo(pose, box, degrees) {
  const rotation = ((degrees % 360) + 360) % 360;
  const [before, after] = [centre(pose, box), centre({ ...pose, rotation }, box)];
  return { ...pose, x: pose.x + before[0] - after[0], y: pose.y + before[1] - after[1], rotation };
}

/**
 * @param {Point[]} ring
 * @returns {[Point, Point][]}
 */
function edges(ring) {
  return ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);
}

/**
 * @param {Point[][]} rings
 * @param {Point} point
 */
export function covers(rings, [x, y]) {
  const crossed = rings
    .flatMap(edges)
    .filter(([[x0, y0], [x1, y1]]) => y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0));
  return crossed.length % 2 === 1;
}

/**
 * @param {Room[]} rooms
 * @param {Point} point
 * @returns {Room | undefined} the smallest, where spaces overlap
 */
export function roomAt(rooms, point) {
  return rooms
    .filter((room) => room.floor && covers(room.floor.rings, point))
    .sort((one, other) => (one.floor?.area ?? 0) - (other.floor?.area ?? 0))[0];
}

/**
 * Hangs a product on the side of a room that is nearest to a point, if one is within reach and long enough.
 * @param {Product} product
 * @param {Point[][]} rings with the room on their left
 * @param {Point} point where its middle is wanted
 * @param {number} reach
 * @returns {Pose | undefined}
 */
export function againstWall(product, rings, [x, y], reach) {
  const { min, max } = bodyOf(product);
  const half = (max[0] - min[0]) / 2;
  const spots = rings.flatMap(edges).flatMap(([[x0, y0], [x1, y1]]) => {
    const length = Math.hypot(x1 - x0, y1 - y0);
    const [cos, sin] = [(x1 - x0) / length, (y1 - y0) / length];
    const along = (x - x0) * cos + (y - y0) * sin;
    const distance = Math.abs((y - y0) * cos - (x - x0) * sin);
    if (length < 2 * half || along < 0 || along > length || distance > reach) return [];
    const side = { ...product.pose, x: x0, y: y0, rotation: ((Math.atan2(sin, cos) * 180) / Math.PI + 360) % 360 };
    const middle = Math.min(Math.max(along, half), length - half);
    const origin = placed(side, [middle - half - min[0], (product.wallGap ?? 0) - min[1]]);
    return [{ distance, pose: { ...side, x: origin[0], y: origin[1] } }];
  });
  return spots.sort((one, other) => one.distance - other.distance)[0]?.pose;
}

/**
 * Tells whether a product in that pose would be in another, or would cross the edge of its room.
 * @param {Product} product
 * @param {Pose} pose
 * @param {Product[]} others
 * @param {Room[]} rooms
 */
export function wouldCollide(product, pose, others, rooms) {
  const body = bodyOf(product);
  const outline = corners(pose, body, TOUCHING);
  const floor = (roomAt(rooms, centre(pose, body)) ?? rooms.find((room) => room.id === product.room))?.floor;
  if (floor && !outline.every((corner) => covers(floor.rings, corner))) return true;
  return others.some(
    (other) =>
      other.id !== product.id &&
      other.body &&
      other.pose.z + other.body.min[2] < pose.z + body.max[2] - TOUCHING &&
      other.pose.z + other.body.max[2] > pose.z + body.min[2] + TOUCHING &&
      overlap(outline, corners(other.pose, other.body)),
  );
}

/**
 * Two convex outlines, both anticlockwise, are apart if one lies wholly to the right of an edge of the other.
 * @param {Point[]} one
 * @param {Point[]} other
 */
function overlap(one, other) {
  /** @type {(ring: Point[], points: Point[]) => boolean} */
  const parts = (ring, points) =>
    edges(ring).some(([[x0, y0], [x1, y1]]) => points.every(([x, y]) => (x1 - x0) * (y - y0) <= (y1 - y0) * (x - x0)));
  return !parts(one, other) && !parts(other, one);
}

/**
 * @param {Point[]} points
 * @returns {Box}
 */
export function around(points) {
  const box = { min: [Infinity, Infinity], max: [-Infinity, -Infinity] };
  for (const point of points) {
    for (const axis of [0, 1]) {
      box.min[axis] = Math.min(box.min[axis], point[axis]);
      box.max[axis] = Math.max(box.max[axis], point[axis]);
    }
  }
  return points.length > 0 ? box : { min: [0, 0], max: [10, 10] };
}
