import { h } from "preact";

/** Strokes on a grid of 16 by 16. */
const PATHS = {
  alert: "M8 2.2 14.3 13.3H1.7zM8 6.5v3M8 11.4v.1",
  back: "M10 3.5 5.5 8l4.5 4.5",
  box: "M8 1.8l5.5 3v6.4l-5.5 3-5.5-3V4.8zM2.5 4.8 8 7.8l5.5-3M8 7.8v6.4",
  catalogues: "M2.5 2.5h3v11h-3zM5.5 4h3v9.5h-3M9.3 4.6l2.7-.7 2.3 8.9-2.7.7z",
  check: "M3 8.5l3.2 3.2L13 4.8",
  close: "M4 4l8 8M12 4l-8 8",
  curve: "M2.5 2.5v11h11M4.8 4.8c4 0 6.4 2 8 6.4",
  document: "M4 1.8h5l3.2 3.2v9.2H4zM9 1.8V5h3.2M6 8.5h4.2M6 11h4.2",
  down: "M4 6l4 4 4-4",
  download: "M8 2v8M4.8 7 8 10.2 11.2 7M2.8 13.5h10.4",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  minus: "M3.5 8h9",
  next: "M6 3.5 10.5 8 6 12.5",
  plan: "M2 2.5h12v11H2zM7 2.5V7M7 10v3.5M7 7h3M12.5 7H14",
  plus: "M8 3.5v9M3.5 8h9",
  redo: "M10.5 3l3 3-3 3M13.5 6H6.2a3.5 3.5 0 0 0 0 7H9",
  remove: "M2.8 4.2h10.4M6.2 4.2V2.5h3.6v1.7M4.2 4.2l.6 9.3h6.4l.6-9.3",
  replace: "M11 2l2.5 2.5L11 7M13.5 4.5H3M5 9l-2.5 2.5L5 14M2.5 11.5H13",
  search: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.4 10.4l3.3 3.3",
  turn: "M2.5 2.5v3.3h3.3M2.9 5.8A5.5 5.5 0 1 1 2.7 9.5",
  undo: "M5.5 3l-3 3 3 3M2.5 6h7.3a3.5 3.5 0 0 1 0 7H7",
  upload: "M8 10.5v-8M4.8 5.5 8 2.3l3.2 3.2M2.8 13.5h10.4",
  widen: "M5 5 2 8l3 3M11 5l3 3-3 3M2 8h12",
};

/** @typedef {keyof typeof PATHS} IconName */

/** @param {{name: IconName}} props */
export function Icon({ name }) {
  return h("svg", { class: "icon", viewBox: "0 0 16 16", "aria-hidden": true }, h("path", { d: PATHS[name] }));
}
