import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Note, Progress } from "../base/widgets.js";
import { DataSheet } from "../product/data-sheet.js";
import { useWidth } from "../product/hooks.js";
import { Panes } from "../product/panes.js";
import { Performance } from "../product/performance.js";
import { Stage } from "../product/stage.js";
import { Accessories } from "./accessories.js";
import { Comparison } from "./comparison.js";
import { formatCount } from "./count.js";
import { Criteria } from "./criteria.js";
import { useProduct } from "./current-product.js";
import { useNarrowing } from "./narrowing.js";
import { Products } from "./products.js";
import { Summary } from "./summary.js";

/** @import { Pane } from "../product/panes.js" */
/** @import { OnChoose } from "./chooser.js" */
/** @import { Choice, Kind, Row } from "./types.js" */

const TWO_COLUMNS = 700;
const THREE_COLUMNS = 1060;

/**
 * Narrows one kind of product down to the one to take. Its panes share one column as tabs, or spread over up to three.
 * @param {{kind: Kind, from?: Choice, state: Record<string, string>, onState: (state: Record<string, string>) => void,
 *   requirements: string[], task?: object, action: string, onChoose: OnChoose, hidden: boolean}} props
 */
export function Workbench({ kind, from, state, onState, requirements, task, action, onChoose, hidden }) {
  const { ref, width } = useWidth();
  const narrowing = useNarrowing(kind, from, state, requirements);
  const product = useProduct(narrowing, from);
  const [detail, setDetail] = useState(from?.detail ?? "medium");
  const [wanted, setWanted] = useState(/** @type {string[]} */ ([]));
  const [marked, setMarked] = useState(/** @type {Row[]} */ ([]));
  const [compared, setCompared] = useState(/** @type {Row[] | undefined} */ (undefined));
  const { step } = narrowing;
  const { sheet } = product;
  const error = narrowing.error ?? product.error;
  const busy = narrowing.busy || product.busy;
  useEffect(() => {
    if (!task) return;
    narrowing.restart();
    setWanted([]);
    setCompared(undefined);
  }, [task]);
  const onSelect = (/** @type {string} */ id) => setWanted([id, ...wanted.filter((other) => other !== id)]);

  /** @type {Pane[]} */
  const panes = [
    {
      id: "select",
      label: "Select",
      content: step && h(Criteria, { kind, step, narrowing, state, onState, shown: sheet?.choice.selection }),
    },
    {
      id: "products",
      label: ["Products ", step && h("output", { class: "badge", title: step.count }, formatCount(step))],
      content:
        step &&
        h(Products, {
          step,
          current: product.current,
          marked,
          onPick: product.pick,
          onMark: setMarked,
          onCompare: setCompared,
          onMore: narrowing.showMore,
        }),
    },
    { id: "curves", label: "Curves", content: sheet && h(Performance, { sheet }) },
    {
      id: "accessories",
      label: "Accessories",
      content: sheet && h(Accessories, { sheet, chosen: product.accessories, onChange: product.equip }),
    },
    { id: "data", label: "Data", content: sheet && h(DataSheet, { sheet }) },
  ];
  const usual = ["select", sheet?.calculated.length === 0 ? "data" : "curves"];
  const before = width >= THREE_COLUMNS ? [[panes[0]], [panes[1]]] : width >= TWO_COLUMNS ? [panes.slice(0, 2)] : [];

  return h(
    "div",
    { ref, hidden, class: `workbench columns-${before.length + 1}`, "aria-busy": busy },
    busy && h(Progress, { label: "Selecting" }),
    before.map((some) =>
      h("div", { class: "column", inert: !!compared }, h(Panes, { label: "Selection", panes: some, wanted, onSelect })),
    ),
    h(
      "div",
      { key: "product", class: "column", inert: !!compared },
      sheet ? h(Stage, { sheet, detail, onDetail: setDetail }) : h("div", { class: "stage" }),
      h(Panes, { label: "Product", panes: panes.slice(before.flat().length), wanted: [...wanted, ...usual], onSelect }),
      error && h("div", { class: "summary" }, h(Note, null, error)),
      sheet &&
        !error &&
        h(Summary, {
          sheet,
          action,
          ready: !busy && !step?.state.some((field) => field.problem),
          onChoose: () => onChoose({ ...sheet.choice, detail }, sheet.product),
          onComplete: () => onSelect("accessories"),
        }),
    ),
    compared &&
      h(Comparison, {
        choices: compared.map(product.inState),
        onPick: (choice) => (product.pick(choice), setCompared(undefined)),
        onClose: () => setCompared(undefined),
      }),
  );
}
