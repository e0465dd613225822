import { useLayoutEffect, useState } from "preact/hooks";

/** @import { RefObject } from "preact" */
/** @import { Box, Point } from "./types.js" */
/** @typedef {ReturnType<typeof useCamera>} Camera */

/** In pixels to the metre. */
const LEAST_SCALE = 0.2;
const MOST_SCALE = 1500;

/**
 * Which part of a plan is seen. Until the user pans or zooms it shows all, whatever the window's size.
 * @param {RefObject<Element>} element
 * @param {Box} whole
 */
export function useCamera(element, whole) {
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });
  const [chosen, setChosen] = useState(/** @type {{x: number, y: number, scale: number} | null} */ (null));
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => contentRect.width > 0 && setSize(contentRect));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);

  const margin = Math.min(width, height) * 0.1;
  const fitting = Math.min(
    (width - margin) / Math.max(whole.max[0] - whole.min[0], 1),
    (height - margin) / Math.max(whole.max[1] - whole.min[1], 1),
  );
  const { x, y, scale } = chosen ?? {
    x: (whole.min[0] + whole.max[0]) / 2,
    y: (whole.min[1] + whole.max[1]) / 2,
    scale: Math.max(fitting, LEAST_SCALE),
  };

  /** @type {(point: Point) => Point} */
  const toScreen = (point) => [width / 2 + (point[0] - x) * scale, height / 2 - (point[1] - y) * scale];
  /** @param {Point} point */
  function sees(point, slack = 0) {
    const [left, top] = toScreen(point);
    return left > -slack && left < width + slack && top > -slack && top < height + slack;
  }

  return {
    scale,
    middle: /** @type {Point} */ ([x, y]),
    toScreen,
    sees,
    /** @type {(event: MouseEvent) => Point} */
    pointOf(event) {
      const frame = element.current?.getBoundingClientRect() ?? new DOMRect();
      return [
        x + (event.clientX - frame.left - width / 2) / scale,
        y - (event.clientY - frame.top - height / 2) / scale,
      ];
    },
    /** @type {(right: number, down: number) => void} */
    pan: (right, down) => setChosen({ x: x - right / scale, y: y + down / scale, scale }),
    /** @type {(factor: number, about?: Point) => void} */
    zoom(factor, about = [x, y]) {
      const next = Math.min(Math.max(scale * factor, LEAST_SCALE), MOST_SCALE);
      const share = scale / next;
      setChosen({ x: about[0] + (x - about[0]) * share, y: about[1] + (y - about[1]) * share, scale: next });
    },
    /** @param {Point} point */
    reveal(point) {
      if (width > 0 && !sees(point)) setChosen({ x: point[0], y: point[1], scale });
    },
    fit: () => setChosen(null),
  };
}
