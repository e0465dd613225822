import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { Callouts } from "./callouts.js";
import { body, clearance, discard, marker } from "./meshes.js";

/** @import { ProductScene } from "./types.js" */

/** A product's front faces +Y, and Z is up. */
const USUAL_VIEW = new THREE.Vector3(-0.62, 1, 0.42);
const UP = new THREE.Vector3(0, 0, 1);
const TURN = Math.PI / 12;

/** Pixels at each side that the tools, the caption and the labels need. */
const MARGIN = { x: 64, y: 28 };

/** Draws a product into an element, and only when something has changed. */
export class Viewer {
  #renderer = new THREE.WebGLRenderer({ antialias: true, alpha: true });
  #camera = new THREE.PerspectiveCamera(22);
  #content = new THREE.Group();
  #scene = new THREE.Scene();
  #resizing = new ResizeObserver(() => this.#fit());
  #callouts = new Callouts();
  #bounds = new THREE.Box3();
  #frame = 0;
  #host;
  #controls;

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
    const lamp = new THREE.DirectionalLight(0xffffff, 2.1);
    lamp.position.set(-0.5, 0.9, 1);
    this.#camera.add(lamp, lamp.target);
    this.#camera.up.copy(UP);
    this.#camera.position.copy(USUAL_VIEW);
    this.#scene.add(new THREE.AmbientLight(0xffffff, 1.5), this.#camera, this.#content);
    host.append(this.#renderer.domElement, this.#callouts.element);
    host.addEventListener("keydown", (event) => this.#onKey(event));
    this.#controls = new OrbitControls(this.#camera, this.#renderer.domElement);
    this.#controls.addEventListener("change", () => this.#redraw());
    this.#resizing.observe(host);
  }

  /**
   * Keeps the direction of the view, and its zoom too while the product's size is the same.
   * @param {ProductScene} scene
   * @param {{ports: boolean, clearances: boolean}} layers
   */
  show(scene, layers) {
    discard(this.#content);
    scene.shapes.forEach((shape) => this.#content.add(body(shape)));
    const length = new THREE.Box3().setFromObject(this.#content).getSize(new THREE.Vector3()).length() / 18;
    const markers = layers.ports ? scene.ports.map((port) => marker(port, length)) : [];
    markers.forEach(({ mesh }) => this.#content.add(mesh));
    const spaces = layers.clearances ? scene.clearances : [];
    const spaceLabels = spaces.map((space) => {
      const mesh = clearance(space);
      this.#content.add(mesh);
      const at = new THREE.Box3().setFromObject(mesh).getCenter(new THREE.Vector3());
      return { text: `${space.kind} space`, note: "", title: "", at };
    });
    this.#callouts.show([...markers.map(({ label }) => label), ...spaceLabels]);
    const bounds = new THREE.Box3().setFromObject(this.#content);
    if (!bounds.equals(this.#bounds)) {
      this.#bounds = bounds;
      this.#fit();
    }
    this.#redraw();
  }

  reset() {
    this.#camera.position.copy(this.#controls.target).add(USUAL_VIEW);
    this.#fit();
  }

  dispose() {
    cancelAnimationFrame(this.#frame);
    this.#resizing.disconnect();
    this.#controls.dispose();
    discard(this.#content);
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  /** Steps back until each corner of the bounds is in view. */
  #fit() {
    const { clientWidth: width, clientHeight: height } = this.#host;
    if (width <= 2 * MARGIN.x || height <= 2 * MARGIN.y || this.#bounds.isEmpty()) return;
    const camera = this.#camera;
    const backward = camera.position.clone().sub(this.#controls.target).normalize();
    const right = UP.clone().cross(backward).normalize();
    const centre = this.#bounds.getCenter(this.#controls.target);
    const perPixel = Math.tan(THREE.MathUtils.degToRad(camera.fov / 2)) / height;
    let distance = 0;
    for (const corner of cornersOf(this.#bounds).map((point) => point.sub(centre))) {
      const across = Math.abs(corner.dot(right)) / (width - 2 * MARGIN.x);
      const along = Math.abs(corner.dot(backward.clone().cross(right))) / (height - 2 * MARGIN.y);
      distance = Math.max(distance, corner.dot(backward) + Math.max(across, along) / perPixel);
    }
    camera.position.copy(centre).addScaledVector(backward, distance);
    Object.assign(camera, { aspect: width / height, near: distance / 50, far: distance * 10 });
    Object.assign(this.#controls, { minDistance: distance / 10, maxDistance: distance * 5 });
    camera.updateProjectionMatrix();
    this.#renderer.setDrawingBufferSize(width, height, devicePixelRatio);
    this.#controls.update();
    this.#redraw();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const offset = this.#camera.position.clone().sub(this.#controls.target);
    const right = UP.clone().cross(offset).normalize();
    const tilt = offset.angleTo(UP);
    const moved = {
      ArrowLeft: () => offset.applyAxisAngle(UP, TURN),
      ArrowRight: () => offset.applyAxisAngle(UP, -TURN),
      ArrowUp: () => offset.applyAxisAngle(right, tilt + TURN < Math.PI ? TURN : 0),
      ArrowDown: () => offset.applyAxisAngle(right, tilt > TURN ? -TURN : 0),
      "+": () => offset.multiplyScalar(0.8),
      "-": () => offset.multiplyScalar(1.25),
    }[event.key];
    if (!moved || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.#camera.position.copy(this.#controls.target).add(moved());
    this.#controls.update();
  }

  #redraw() {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      this.#renderer.render(this.#scene, this.#camera);
      this.#callouts.place(this.#camera, cornersOf(this.#bounds));
    });
  }
}

/** @param {THREE.Box3} box */
function cornersOf({ min, max }) {
  return [min.x, max.x].flatMap((x) =>
    [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => new THREE.Vector3(x, y, z))),
  );
}
