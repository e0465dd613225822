import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { counted, formatValue, isQuantity, labelOf } from "../base/format.js";
import { Select } from "../base/select.js";
import { Button, Note } from "../base/widgets.js";
import { NumberField } from "./number-field.js";
import { byReason } from "./problems.js";

/** @import { Session } from "../shell/session.js" */
/** @import { Balancing } from "./balance.js" */
/** @import { System } from "./types.js" */

const SUPPLY = "SupplyTemperature";
const RETURN = "ReturnTemperature";

/** Water that is no warmer than this, in °C, is for cooling. */
const CHILLED = 22;

/** The usual design temperatures, from an old boiler's to a heat pump's. */
const PAIRS = [
  [75, 65],
  [70, 55],
  [55, 45],
  [45, 35],
  [35, 28],
];

/**
 * A system's state, and what follows from it.
 * @param {{session: Session, balancing: Balancing, system?: System, hasRooms: boolean,
 *   onSystem: (name: string) => void}} props
 */
export function SystemSection({ session, balancing, system, hasRooms, onSystem }) {
  const { systems, balance, error } = balancing;
  const short = balance.systems.find(({ name }) => name === system?.name)?.short ?? 0;
  const failures = byReason(balance.failures);
  const firstStep = hasRooms ? "Click a room to add a product." : "Choose a product, then click the plan.";
  return h(
    "section",
    { class: "section", "aria-label": "System" },
    h(
      "div",
      { class: "row" },
      systems.length > 1
        ? h(Select, {
            class: "grow",
            label: "System",
            value: system?.name ?? "",
            options: systems.map(({ name }) => [name, name]),
            onChange: onSystem,
          })
        : h("h2", { class: "grow" }, system?.name ?? (balancing.known ? "No system yet" : "Systems")),
      system && h("span", { class: "small muted" }, counted(system.products, "product")),
    ),
    system && h(State, { key: system.name, session, balancing, system }),
    !system &&
      !error &&
      h(
        "p",
        { class: "muted" },
        balancing.known ? `${firstStep} Its system's temperatures can then be changed here.` : "Calculating…",
      ),
    error && h(Note, null, error),
    system?.outdated &&
      h(
        Note,
        { kind: "info" },
        h(
          "div",
          { class: "row" },
          h("span", { class: "grow" }, "The model still holds the values of an earlier state."),
          h(
            Button,
            { onClick: () => session.act("state", "Recalculating", { system: system.name, state: {} }) },
            "Recalculate",
          ),
        ),
      ),
    balance.failures.length > 0 &&
      h(
        Note,
        { kind: "warning" },
        failures.length === 1
          ? failures[0].message
          : `${counted(balance.failures.length, "product")} are not calculated. Each storey's problems say why.`,
      ),
    system &&
      short > 0 &&
      h(
        "div",
        { class: "row shortfall" },
        h("strong", { class: "grow" }, `▼ ${counted(short, "product")} ${short === 1 ? "falls" : "fall"} short`),
        h(
          Button,
          {
            icon: "replace",
            label: "Replace each by the smallest of its series that suffices and fits",
            onClick: () => session.act("reselect", "Reselecting", { system: system.name }),
          },
          "Reselect",
        ),
      ),
  );
}

/** @param {{session: Session, balancing: Balancing, system: System}} props */
function State({ session, balancing, system }) {
  const [tried, setTried] = useState(/** @type {Record<string, number>} */ ({}));
  useEffect(() => setTried({}), [system]);
  const numbers = Object.fromEntries(
    Object.entries(system.state).flatMap(([name, value]) => (isQuantity(value) ? [[name, value]] : [])),
  );
  const units = Object.fromEntries([
    ...Object.entries(numbers).map(([name, { unit }]) => [name, unit]),
    ...system.lacks.map(({ property, unit }) => [property, unit]),
  ]);
  /** @param {string} name */
  const valueOf = (name) => tried[name] ?? numbers[name]?.value;
  /** @param {Record<string, number>} values */
  const written = (values) =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, `${value} ${units[name]}`.trim()]));

  /** @param {Record<string, number>} values */
  async function apply(values) {
    setTried((old) => ({ ...old, ...values }));
    if (!(await session.act("state", "Recalculating", { system: system.name, state: written(values) }))) {
      setTried({});
      balancing.endTrial();
    }
  }

  /**
   * The return follows the supply, at the spread that the system has.
   * @param {Event} event
   */
  function slid(event) {
    const supply = /** @type {HTMLInputElement} */ (event.currentTarget).valueAsNumber;
    const spread = Math.abs(numbers[SUPPLY].value - numbers[RETURN].value);
    return { [SUPPLY]: supply, [RETURN]: +(supply - spread).toFixed(3) };
  }

  const heats =
    [SUPPLY, RETURN].every((name) => numbers[name]?.unit === "°C") &&
    Math.max(numbers[SUPPLY].value, numbers[RETURN].value) > CHILLED;
  const others = Object.entries(system.state).filter(([name]) => !(name in numbers));
  return [
    h(
      "div",
      { class: "fields" },
      Object.entries(units).map(([name, unit]) =>
        h(NumberField, {
          key: name,
          label: labelOf(name),
          unit,
          value: valueOf(name),
          digits: 3,
          onChange: (value) => apply({ [name]: value }),
        }),
      ),
    ),
    others.length > 0 &&
      h(
        "dl",
        { class: "facts" },
        others.map(([name, value]) => [h("dt", null, labelOf(name)), h("dd", null, formatValue(value))]),
      ),
    heats &&
      h("input", {
        type: "range",
        "aria-label": "Supply temperature, with the return following",
        min: 30,
        max: 90,
        value: valueOf(SUPPLY),
        onInput(event) {
          setTried(slid(event));
          balancing.attempt(system.name, written(slid(event)));
        },
        onChange: (event) => apply(slid(event)),
      }),
    heats &&
      h(
        "div",
        { class: "pairs", role: "group", "aria-label": "Supply and return in °C" },
        PAIRS.map(([supply, back]) =>
          h(
            Button,
            {
              pressed: valueOf(SUPPLY) === supply && valueOf(RETURN) === back,
              onClick: () => apply({ [SUPPLY]: supply, [RETURN]: back }),
            },
            `${supply}/${back}`,
          ),
        ),
      ),
  ];
}
