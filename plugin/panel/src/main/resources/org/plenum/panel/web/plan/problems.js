import { h } from "preact";
import { counted, inWords } from "../base/format.js";
import { Icon } from "../base/icons.js";

/** @import { Failure, Finding, Selected } from "./types.js" */

const MOST = 30;

/**
 * Returns one line for each reason, with the first product that fails for it.
 * @param {Failure[]} failures
 */
export function byReason(failures) {
  const groups = /** @type {Map<string, {first: Failure, count: number}>} */ (new Map());
  for (const failure of failures) {
    const { first, count } = groups.get(failure.reason) ?? { first: failure, count: 0 };
    groups.set(failure.reason, { first, count: count + 1 });
  }
  return [...groups.values()].map(({ first: { id, name, reason }, count }) => ({
    product: id,
    message: `${count > 1 ? `${counted(count, "product")} are` : `${name} is`} not calculated: ${reason}`,
  }));
}

/**
 * What the check finds on the storey, and what could not be calculated there.
 * @param {{findings: Finding[], failures: Failure[], onSelect: (selected: Selected) => void}} props
 */
export function Problems({ findings, failures, onSelect }) {
  const problems = [
    ...findings.toSorted((one, other) => one.severity.localeCompare(other.severity)),
    ...byReason(failures).map((line) => ({ severity: "warning", ...line })),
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
          h(
            "button",
            { class: severity, onClick: () => onSelect({ product }) },
            h(Icon, { name: "alert" }),
            inWords(message),
          ),
        ),
    ),
    problems.length > MOST && h("p", { class: "small muted" }, `The first ${MOST} are listed.`),
  );
}
