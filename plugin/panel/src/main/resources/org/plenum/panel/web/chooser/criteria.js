import { h } from "preact";
import { Button, Note } from "../base/widgets.js";
import { FacetControl } from "./facet.js";
import { Requirements } from "./requirements.js";
import { StateForm } from "./state-form.js";

/** @import { Narrowing } from "./narrowing.js" */
/** @import { Kind, Step } from "./types.js" */

/**
 * All by which the products are narrowed: the state, the requirements and the selection tree.
 * @param {{kind: Kind, step: Step, narrowing: Narrowing, state: Record<string, string>,
 *   onState: (state: Record<string, string>) => void, shown?: Record<string, string>}} props
 */
export function Criteria({ kind, step, narrowing, state, onState, shown }) {
  const { query, rows, setRows, pick, clear } = narrowing;
  /** @param {Step["released"][number]} choice */
  const nameOf = ({ property }) => step.facets.find((facet) => facet.property === property)?.name ?? property;
  return [
    step.state.length > 0 && h(StateForm, { fields: step.state, state, onChange: onState }),
    kind.requirable.length > 0 &&
      h(
        "div",
        { class: "section" },
        h(Requirements, { kind, rows, onChange: setRows }),
        step.problem && !step.state.some((field) => field.problem) && h(Note, { kind: "warning" }, step.problem),
      ),
    step.facets.length > 0 &&
      h(
        "div",
        { class: "section facets" },
        h(
          "div",
          { class: "row heading" },
          h("h3", { class: "grow" }, "Selection"),
          h(Button, { kind: "quiet", disabled: Object.keys(query.selection).length === 0, onClick: clear }, "Clear"),
        ),
        step.facets.map((facet) =>
          h(FacetControl, {
            key: facet.property,
            facet,
            query,
            shown: shown?.[facet.property],
            onPick: (value) => pick(facet.property, value),
          }),
        ),
        step.facets.some(({ property, chosen }) => property === "Catalogue" && chosen === null) &&
          h("p", { class: "muted small" }, "Choose a catalogue to see the options that only it has."),
        step.released.length > 0 &&
          h(Note, { kind: "info" }, `Cleared to make this possible: ${step.released.map(nameOf).join(", ")}.`),
      ),
  ];
}
