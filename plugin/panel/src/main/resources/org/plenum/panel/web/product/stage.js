import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { formatNumber } from "../base/format.js";
import { Select } from "../base/select.js";
import { Button, Empty } from "../base/widgets.js";
import { useAnswer } from "./hooks.js";

/** @import { ProductScene, Sheet } from "./types.js" */
/** @import { Viewer } from "./viewer.js" */

const DETAILS = { coarse: "Coarse", medium: "Medium", fine: "Fine" };

/**
 * The product in 3D, or its picture if it has no shape.
 * @param {{sheet: Sheet, detail: string, onDetail: (detail: string) => void}} props
 */
export function Stage({ sheet, detail, onDetail }) {
  const [ports, setPorts] = useState(true);
  const [clearances, setClearances] = useState(false);
  const answer = useAnswer("api/product/scene", { ...sheet.choice, requirements: [], detail });
  /** @type {ProductScene | undefined} */
  const scene = answer.error ? undefined : answer.value;
  const { host, viewer, unavailable } = useViewer();
  useEffect(() => scene && viewer?.show(scene, { ports, clearances }), [viewer, scene, ports, clearances]);

  const shapeless = scene?.shapes.length === 0 ? "The catalogue gives this product no shape." : undefined;
  const trouble = answer.error ?? shapeless ?? unavailable;
  return h(
    "div",
    { class: "stage" },
    h("div", {
      ref: host,
      class: "viewport",
      hidden: Boolean(trouble),
      tabIndex: 0,
      role: "img",
      "aria-label": `${sheet.product.name} in 3D. The arrow keys turn it; plus and minus zoom.`,
    }),
    trouble && h(Substitute, { sheet, trouble }),
    (!trouble || detail !== "medium") &&
      h(
        "div",
        { class: "tools" },
        h(Select, { label: "Level of detail", value: detail, options: Object.entries(DETAILS), onChange: onDetail }),
        h(Layer, { name: "Ports", count: scene?.ports.length, shown: ports, onToggle: setPorts }),
        h(Layer, { name: "Clearances", count: scene?.clearances.length, shown: clearances, onToggle: setClearances }),
        h("span", { class: "grow" }),
        h(Button, { kind: "quiet", icon: "fit", label: "Reset the view", onClick: () => viewer?.reset() }),
      ),
    !trouble && scene && h("p", { class: "extent small muted" }, extentOf(scene)),
  );
}

/** three.js is large, and so is loaded when a product is first shown. */
function useViewer() {
  const host = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [viewer, setViewer] = useState(/** @type {Viewer | undefined} */ (undefined));
  const [unavailable, setUnavailable] = useState(/** @type {string | undefined} */ (undefined));
  useEffect(() => {
    const started = import("./viewer.js")
      .then(({ Viewer }) => (host.current ? new Viewer(host.current) : undefined))
      .catch(() => void setUnavailable("3D needs WebGL 2, which this browser does not offer."));
    started.then(setViewer);
    return () => void started.then((made) => made?.dispose());
  }, []);
  return { host, viewer, unavailable };
}

/** @param {{name: string, count?: number, shown: boolean, onToggle: (shown: boolean) => void}} props */
function Layer({ name, count, shown, onToggle }) {
  const label = count ? undefined : `The catalogue gives this product no ${name.toLowerCase()}`;
  const pressed = shown && Boolean(count);
  return h(Button, { kind: "quiet", label, disabled: !count, pressed, onClick: () => onToggle(!shown) }, name);
}

/** @param {{sheet: Sheet, trouble: string}} props */
function Substitute({ sheet, trouble }) {
  const picture = sheet.product.documents.find(({ kind, file }) => kind === "picture" && sheet.media[file]);
  return picture
    ? [
        h("img", { src: sheet.media[picture.file], alt: picture.name }),
        h("p", { class: "extent small muted" }, trouble),
      ]
    : h(Empty, { icon: "box", title: "No 3D view" }, trouble);
}

/** @param {ProductScene} scene */
function extentOf({ shapes }) {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (const { points } of shapes) {
    points.forEach((metres, i) => {
      low[i % 3] = Math.min(low[i % 3], metres);
      high[i % 3] = Math.max(high[i % 3], metres);
    });
  }
  const sizes = high.map((metres, axis) => formatNumber(Math.round((metres - low[axis]) * 1000)));
  return `W ${sizes[0]} × D ${sizes[1]} × H ${sizes[2]} mm`;
}
