import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { inWords } from "../base/format.js";
import { Select } from "../base/select.js";
import { Button, Note } from "../base/widgets.js";
import { Unit } from "../product/chart.js";
import { useAnswer } from "../product/hooks.js";
import { moveFocus } from "./keys.js";

/** @import { Facet, Option, Query } from "./types.js" */

/** With more letters than this, the values would fill the panel, and so go into a list. */
const MOST_LETTERS = 130;
const MOST_LETTERS_OF_ONE = 42;

/**
 * One selection property, with the value of the product on show outlined.
 * An impossible value is greyed out, and tells why when it is pointed at or pressed.
 * @param {{facet: Facet, query: Query, shown?: string, onPick: (value: string | null) => void}} props
 */
export function FacetControl({ facet, query, shown, onPick }) {
  const { property, name, unit, definition, chosen, values } = facet;
  const [doubted, setDoubted] = useState(/** @type {{value: string, pressed: boolean} | undefined} */ (undefined));
  const answer = useAnswer("api/selection/reason", doubted && { ...query, property, value: doubted.value });
  const reason = answer.busy ? undefined : (answer.error ?? answer.value?.reason);
  useEffect(() => setDoubted(undefined), [JSON.stringify(query)]);
  const element = useRef(/** @type {HTMLDivElement | null} */ (null));
  useEffect(() => {
    element.current?.querySelector(".note")?.scrollIntoView({ block: "nearest" });
  }, [doubted?.pressed, reason]);

  /** @param {Option | undefined} option */
  function press(option) {
    if (!option || option.value === chosen) onPick(null);
    else if (option.possible) onPick(option.value);
    else setDoubted({ value: option.value, pressed: true });
  }

  /** @param {Option} option */
  const chip = (option) =>
    h(
      "button",
      {
        key: option.value,
        class: `chip ${option.possible ? "" : "impossible"} ${option.value === shown ? "shown" : ""}`,
        "aria-pressed": option.value === chosen,
        "aria-description": option.possible ? undefined : "Not possible. Press to learn why.",
        title: doubted?.value === option.value ? reason : undefined,
        tabIndex: option.value === (chosen ?? values[0].value) ? 0 : -1,
        onClick: () => press(option),
        onPointerEnter: () =>
          option.possible || doubted?.pressed || setDoubted({ value: option.value, pressed: false }),
      },
      option.picture && h("img", { src: option.picture, alt: "" }),
      option.name,
    );

  return h(
    "div",
    { ref: element, class: "facet", role: "group", "aria-label": name },
    h("span", { class: "label", title: definition }, name, h(Unit, { unit })),
    fitsAsChips(values)
      ? h("div", { class: "chips", onKeyDown: moveFocus }, values.map(chip))
      : h(ValueList, { facet, onPress: press }),
    doubted?.pressed &&
      reason &&
      h(
        Note,
        { kind: "info" },
        h("p", null, inWords(reason)),
        h(
          "div",
          { class: "row wrap" },
          h(Button, { onClick: () => onPick(doubted.value) }, "Take it all the same"),
          h(Button, { kind: "quiet", onClick: () => setDoubted(undefined) }, "Leave it"),
        ),
      ),
  );
}

/** @param {Option[]} values */
function fitsAsChips(values) {
  const lengths = values.map(({ name }) => Math.max(3, name.length));
  const brief = lengths.reduce((sum, length) => sum + length, 0) <= MOST_LETTERS;
  return values.some(({ picture }) => picture) || (brief && lengths.every((length) => length <= MOST_LETTERS_OF_ONE));
}

/** @param {{facet: Facet, onPress: (option: Option | undefined) => void}} props */
function ValueList({ facet: { name, chosen, values }, onPress }) {
  const open = values.filter(({ possible }) => possible);
  const barred = values.filter(({ possible }) => !possible);
  return h(
    Select,
    {
      label: name,
      class: chosen === null ? "" : "chosen",
      value: chosen ?? "",
      options: [{ value: "", name: `Any of ${open.length}` }, ...open].map(({ value, name }) => [value, name]),
      onChange: (picked) => onPress(values.find(({ value }) => value === picked)),
    },
    barred.length > 0 &&
      h(
        "optgroup",
        { label: "Not possible; pick one to learn why" },
        barred.map(({ value, name }) => h("option", { value }, name)),
      ),
  );
}
