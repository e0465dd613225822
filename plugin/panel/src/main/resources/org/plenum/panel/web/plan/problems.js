import { h } from "preact";
import { Icon } from "../base/icons.js";

/** @import { Failure, Finding, Selected } from "./types.js" */

const MOST = 30;

/**
 * What the check finds on the storey, and what could not be calculated there.
 * @param {{findings: Finding[], failures: Failure[], onSelect: (selected: Selected) => void}} props
 */
export function Problems({ findings, failures, onSelect }) {
  const problems = [
    ...findings.toSorted((one, other) => one.severity.localeCompare(other.severity)),
    ...failures.map(({ id, name, reason }) => ({ severity: "warning", product: id, message: `${name}: ${reason}` })),
  ];
  if (problems.length === 0) return null;
  return h(
    "section",
    { class: "section", "aria-label": "Problems" },
    h("h3", null, `Problems on this storey (${problems.length})`),
    h(
      "div",
      { class: "problems" },
      problems
        .slice(0, MOST)
        .map(({ severity, product, message }) =>
          h("button", { class: severity, onClick: () => onSelect({ product }) }, h(Icon, { name: "alert" }), message),
        ),
    ),
    problems.length > MOST && h("p", { class: "small muted" }, `The first ${MOST} are listed.`),
  );
}
