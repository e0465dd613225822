import { h } from "preact";
import { Icon } from "../base/icons.js";
import { Empty } from "../base/widgets.js";
import { AddFile } from "./catalogues.js";
import { formatCount } from "./count.js";
import { moveFocus } from "./keys.js";
import { rowsFor } from "./requirements.js";

/** @import { Uploads } from "./catalogues.js" */
/** @import { Kind, Shelf } from "./types.js" */

/**
 * The kinds of product by category, after those that can be sized for what is required.
 * @param {{shelf: Shelf, requirements: string[], uploads: Uploads, onOpen: (kind: string) => void}} props
 */
export function Kinds({ shelf, requirements, uploads, onOpen }) {
  if (shelf.kinds.length === 0) {
    return h(
      Empty,
      { icon: "catalogues", title: "No catalogue is open" },
      h("p", null, "Drop a catalogue here: ISO 16757 XML, VDI 3805, an IFC library, or a zip of one."),
      h(AddFile, { uploads }),
    );
  }
  /** @param {Kind} kind */
  function groupOf(kind) {
    return rowsFor(kind, requirements).length > 0 ? "" : (kind.category ?? "Other");
  }
  return h(
    "div",
    { class: "pane kinds", onKeyDown: moveFocus },
    [...new Set(shelf.kinds.map(groupOf))].sort().map((group) =>
      h(
        "section",
        null,
        h("h3", null, group || "Can be sized for the demand"),
        shelf.kinds
          .filter((kind) => groupOf(kind) === group)
          .map((kind) =>
            h(
              "button",
              { class: "entry", onClick: () => onOpen(kind.id) },
              h(
                "span",
                { class: "grow" },
                h("strong", null, kind.name),
                h("span", { class: "muted small clip" }, kind.manufacturers.join(", ")),
              ),
              h("span", { class: "muted number", title: `${kind.count} products` }, formatCount(kind)),
              h(Icon, { name: "next" }),
            ),
          ),
      ),
    ),
  );
}
