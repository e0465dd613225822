import { h } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { Button } from "../base/widgets.js";
import { ProductView } from "../product/product-view.js";
import { choiceOf } from "./suggestions.js";

/** @import { Placed } from "../plan/types.js" */

/**
 * A placed product as its catalogue shows it.
 * @param {{placed: Placed, onClose: () => void}} props
 */
export function Viewer({ placed, onClose }) {
  const element = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const choice = useMemo(() => choiceOf(placed), [placed]);
  useEffect(() => element.current?.showModal(), []);
  return h(
    "dialog",
    { ref: element, class: "viewer", "aria-label": placed.name, onClose },
    h(
      "header",
      { class: "row" },
      h("h2", { class: "grow" }, placed.name),
      h(Button, { kind: "quiet", icon: "close", label: "Close", onClick: () => element.current?.close() }),
    ),
    h("div", { class: "view-body" }, h(ProductView, { choice })),
  );
}
