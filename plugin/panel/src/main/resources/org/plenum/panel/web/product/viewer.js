import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { body, clearance, discard, marker } from "./meshes.js";

/** @import { Label } from "./meshes.js" */
/** @import { ProductScene } from "./types.js" */

/** A product's front faces +Y, and Z is up. */
const USUAL_VIEW = new THREE.Vector3(-0.62, 1, 0.42);
const UP = new THREE.Vector3(0, 0, 1);
const TURN = Math.PI / 12;

/** Pixels at each side that the tools, the caption and the labels need. */
const MARGIN = { x: 52, y: 32 };

/** Draws a product into an element, and only when something has changed. */
export class Viewer {
  #renderer = new THREE.WebGLRenderer({ antialias: true, alpha: true });
  #camera = new THREE.PerspectiveCamera(22);
  #content = new THREE.Group();
  #scene = new THREE.Scene();
  #resizing = new ResizeObserver(() => this.#fit());
  #overlay = document.createElement("div");
  /** @type {{element: HTMLElement, at: THREE.Vector3}[]} */
  #labels = [];
  #bounds = new THREE.Box3();
  #frame = 0;
  #host;
  #controls;

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
    const lamp = new THREE.DirectionalLight(0xffffff, 1.7);
    lamp.position.set(-0.5, 0.9, 1);
    this.#camera.add(lamp, lamp.target);
    this.#camera.up.copy(UP);
    this.#camera.position.copy(USUAL_VIEW);
    this.#scene.add(new THREE.AmbientLight(0xffffff, 1.5), this.#camera, this.#content);
    host.append(this.#renderer.domElement, this.#overlay);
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
      return { text: `${space.kind} space`, title: "", at };
    });
    this.#label([...markers.map(({ label }) => label), ...spaceLabels]);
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

  /** @param {Label[]} labels */
  #label(labels) {
    this.#labels = labels.map(({ text, title, at }) => ({
      element: Object.assign(document.createElement("span"), { className: "tag", textContent: text, title }),
      at,
    }));
    this.#overlay.replaceChildren(...this.#labels.map(({ element }) => element));
  }

  /** Steps back until each corner of the bounds is in view. */
  #fit() {
    const { clientWidth: width, clientHeight: height } = this.#host;
    if (width <= 2 * MARGIN.x || height <= 2 * MARGIN.y || this.#bounds.isEmpty()) return;
    const camera = this.#camera;
    const backward = camera.position.clone().sub(this.#controls.target).normalize();
    const right = UP.clone().cross(backward).normalize();
    const half = this.#bounds.getSize(new THREE.Vector3()).multiplyScalar(0.5);
    const perPixel = Math.tan(THREE.MathUtils.degToRad(camera.fov / 2)) / height;
    let distance = 0;
    for (let i = 0; i < 8; i++) {
      const corner = half.clone().multiply(new THREE.Vector3(i & 1 ? 1 : -1, i & 2 ? 1 : -1, i & 4 ? 1 : -1));
      const across = Math.abs(corner.dot(right)) / (width - 2 * MARGIN.x);
      const along = Math.abs(corner.dot(backward.clone().cross(right))) / (height - 2 * MARGIN.y);
      distance = Math.max(distance, corner.dot(backward) + Math.max(across, along) / perPixel);
    }
    this.#bounds.getCenter(this.#controls.target);
    camera.position.copy(this.#controls.target).addScaledVector(backward, distance);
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
      this.#placeLabels();
    });
  }

  /** Each stands on the outer side of its point, and moves down until it covers no other. */
  #placeLabels() {
    const { clientWidth: width, clientHeight: height } = this.#host;
    const boxes = this.#labels.map(({ element, at }) => {
      const { x, y } = at.clone().project(this.#camera);
      const [wide, high] = [element.offsetWidth, element.offsetHeight];
      const left = THREE.MathUtils.clamp(((1 + x) * width) / 2 + (x < 0 ? -wide - 3 : 3), 0, width - wide);
      return { element, wide, high, left, top: ((1 - y) * height - high) / 2 };
    });
    boxes.sort((one, other) => one.top - other.top);
    boxes.forEach((box, i) => {
      for (const above of boxes.slice(0, i).sort((one, other) => one.top - other.top)) {
        const inColumn = box.left < above.left + above.wide && above.left < box.left + box.wide;
        if (inColumn && Math.abs(box.top - above.top) <= box.high) box.top = above.top + above.high + 1;
      }
      box.element.style.translate = `${Math.round(box.left)}px ${Math.round(box.top)}px`;
    });
  }
}
