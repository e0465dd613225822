import { h } from "preact";
import { useState } from "preact/hooks";
import { Note, Progress } from "../base/widgets.js";
import { DataSheet } from "./data-sheet.js";
import { useAnswer } from "./hooks.js";
import { Panes } from "./panes.js";
import { Performance } from "./performance.js";
import { Stage } from "./stage.js";

/** @import { Choice, Sheet } from "./types.js" */

/**
 * One product to look at: its shape, its curves, its data and its documents.
 * @param {{choice: Choice}} props
 */
export function ProductView({ choice }) {
  const [detail, setDetail] = useState(choice.detail ?? "medium");
  const [tab, setTab] = useState("");
  const answer = useAnswer("api/product", choice);
  /** @type {Sheet | undefined} */
  const sheet = answer.value;
  if (answer.error) return h(Note, null, answer.error);
  return h(
    "div",
    { class: "product-view" },
    answer.busy && h(Progress, { label: "Loading the product" }),
    sheet && h(Stage, { sheet, detail, onDetail: setDetail }),
    sheet &&
      h(Panes, {
        label: "Product",
        panes: [
          { id: "performance", label: "Curves", content: h(Performance, { sheet }) },
          { id: "data", label: "Data", content: h(DataSheet, { sheet }) },
        ],
        wanted: [tab, sheet.calculated.length > 0 ? "performance" : "data"],
        onSelect: setTab,
      }),
  );
}
