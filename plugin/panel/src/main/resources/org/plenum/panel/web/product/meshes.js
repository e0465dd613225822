// Turns a product's scene into three.js objects, in millimetres.

import * as THREE from "three";
import { toCreasedNormals } from "three/addons/utils/BufferGeometryUtils.js";
import { formatNumber } from "../base/format.js";

/** @import { Port, ProductScene, Surface } from "./types.js" */
/** @typedef {{text: string, note: string, title: string, at: THREE.Vector3, facing?: THREE.Vector3}} Label */

const CREASE_DEGREES = 28;
/** The edges of so fine a shape would blacken it, and are drawn fainter. */
const MANY_CORNERS = 6000;
const UNPAINTED = [0.75, 0.75, 0.75];
const CLEARANCE = 0x2f86c9;

/** @type {Record<string, number>} */
const PORT_COLOURS = { supply: 0xc8372d, return: 0x1c5d99 };
const OTHER_PORT = 0x1d7348;

/** @param {ProductScene["shapes"][number]} shape */
export function body(shape) {
  const [red, green, blue] = shape.colour ?? UNPAINTED;
  const color = new THREE.Color().setRGB(red, green, blue, THREE.SRGBColorSpace);
  // The offset keeps the edges in front of their faces.
  const paint = new THREE.MeshLambertMaterial({ color, polygonOffset: true, polygonOffsetFactor: 1 });
  return outlined(shape, paint, 0x1b2430, shape.triangles.length > MANY_CORNERS ? 0.15 : 0.35);
}

/** @param {Surface} space */
export function clearance(space) {
  const tint = new THREE.MeshBasicMaterial({ color: CLEARANCE, transparent: true, opacity: 0.12, depthWrite: false });
  return outlined(space, tint, CLEARANCE, 0.7);
}

/**
 * An arrow in the direction of the flow, or a plain stub where that may be either way.
 * @param {Port} port
 * @param {number} length
 * @returns {{mesh: THREE.Mesh, label: Label}}
 */
export function marker(port, length) {
  const outward = new THREE.Vector3().fromArray(port.direction).normalize();
  const base = new THREE.Vector3().fromArray(port.at).multiplyScalar(1000);
  const [near, far] = { in: [0, 0.3], out: [0.3, 0] }[port.flow] ?? [0.16, 0.16];
  const mesh = new THREE.Mesh(
    new THREE.CylinderGeometry(far * length, near * length, length, 20),
    new THREE.MeshLambertMaterial({ color: PORT_COLOURS[port.function] ?? OTHER_PORT }),
  );
  mesh.quaternion.setFromUnitVectors(new THREE.Vector3(0, 1, 0), outward);
  mesh.position.copy(base).addScaledVector(outward, length / 2);
  const sizes = [port.size, port.height].flatMap((size) => (size ? formatNumber(size * 1000) : []));
  const title = [port.function, port.form, sizes.length > 0 && `${sizes.join(" × ")} mm`].filter(Boolean).join(", ");
  // A VDI 3805 file names its ports by codes, such as VL.
  const note =
    /\p{Ll}/u.test(port.name) || port.name === port.function.toUpperCase() ? "" : port.function.replaceAll("-", " ");
  return {
    mesh,
    label: { text: port.name, note, title, facing: outward, at: base.addScaledVector(outward, length / 2) },
  };
}

/** @param {THREE.Object3D} object */
export function discard(object) {
  object.traverse((part) => {
    if (part instanceof THREE.Mesh || part instanceof THREE.LineSegments) {
      part.geometry.dispose();
      part.material.dispose();
    }
  });
  object.clear();
}

/**
 * @param {Surface} surface
 * @param {THREE.Material} material
 * @param {number} color of the edges
 * @param {number} opacity of the edges
 */
function outlined({ points, triangles }, material, color, opacity) {
  const geometry = new THREE.BufferGeometry()
    .setAttribute("position", new THREE.Float32BufferAttribute(points, 3))
    .setIndex(triangles)
    .scale(1000, 1000, 1000);
  return new THREE.Mesh(toCreasedNormals(geometry, THREE.MathUtils.degToRad(CREASE_DEGREES)), material).add(
    new THREE.LineSegments(
      new THREE.EdgesGeometry(geometry, CREASE_DEGREES),
      new THREE.LineBasicMaterial({ color, opacity, transparent: true }),
    ),
  );
}
