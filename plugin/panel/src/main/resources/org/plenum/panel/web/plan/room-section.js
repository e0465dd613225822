import { h } from "preact";
import { useState } from "preact/hooks";
import { counted, formatNumber } from "../base/format.js";
import { Button, Field, Note } from "../base/widgets.js";
import { NumberField } from "./number-field.js";
import { power, VerdictBadge, watts } from "./verdicts.js";

/** @import { Product, Room, RoomBalance, Selected } from "./types.js" */

const FILTER_FROM = 20;
const MOST_ROWS = 200;

/**
 * The selected room.
 * @param {{room: Room, balance?: RoomBalance, products: Product[], failure?: string,
 *   onSelect: (selected: Selected) => void, onAdd: () => void, onTemperature: (celsius: number) => void}} props
 */
export function RoomSection({ room, balance, products, failure, onSelect, onAdd, onTemperature }) {
  const isHeated = balance !== undefined && (balance.verdict === "unknown" || balance.output > 0);
  const facts = [
    room.floor && `${room.floor.area.toFixed(1)} m²`,
    !isHeated && typeof balance?.temperature === "number" && `${formatNumber(balance.temperature)} °C`,
    balance?.demand ? `needs ${power(balance.demand)}` : "no heat load given",
  ];
  return h(
    "section",
    { class: "section inspector", "aria-label": "Room" },
    h(
      "div",
      { class: "row" },
      h("h2", { class: "grow", tabIndex: -1 }, room.name),
      h(VerdictBadge, { balance }),
      h(Button, { kind: "quiet", icon: "close", label: "Deselect", onClick: () => onSelect({}) }),
    ),
    h("p", { class: "muted" }, facts.filter(Boolean).join(" · ")),
    failure && h(Note, { kind: "warning" }, `Not calculated: ${failure}`),
    isHeated &&
      h(
        "div",
        { class: "fields" },
        h(NumberField, {
          key: room.id,
          label: "Room temperature",
          unit: "°C",
          value: balance.temperature ?? undefined,
          digits: 3,
          onChange: onTemperature,
        }),
      ),
    h(ProductList, { products, onSelect }),
    h("div", null, h(Button, { kind: "primary", icon: "plus", onClick: onAdd }, "Add a product…")),
  );
}

/** @param {{products: Product[], onSelect: (selected: Selected) => void}} props */
export function ProductList({ products, onSelect }) {
  if (products.length === 0) return null;
  return h(
    "div",
    { class: "picks" },
    products
      .slice(0, MOST_ROWS)
      .map(({ id, name, product }) =>
        h(
          "button",
          { key: id, onClick: () => onSelect({ product: id }) },
          h("span", { class: "clip" }, name),
          h("span", { class: "clip small muted" }, product),
        ),
      ),
    products.length > MOST_ROWS && h("p", { class: "small muted" }, `and ${products.length - MOST_ROWS} more`),
  );
}

/**
 * The storey's rooms against their demand. It is also the keyboard's way to a room.
 * @param {{rooms: Room[], balances: Map<string, RoomBalance>, current?: string, onPick: (id: string) => void}} props
 */
export function RoomTable({ rooms, balances, current, onPick }) {
  const [filter, setFilter] = useState("");
  const [onlyShort, setOnlyShort] = useState(false);
  const isLong = rooms.length > FILTER_FROM;
  const shown = rooms.filter(
    ({ id, name }) =>
      !isLong ||
      (name.toLowerCase().includes(filter.trim().toLowerCase()) &&
        (!onlyShort || balances.get(id)?.verdict === "short")),
  );
  /** @param {string} title */
  const inWatts = (title) => h("th", { class: "number" }, title, h("span", { class: "unit" }, " W"));
  return h(
    "section",
    { class: "section rooms", "aria-label": "Rooms" },
    isLong &&
      h(
        "div",
        { class: "row filter" },
        h("div", { class: "grow" }, h(Field, { label: "Find a room", value: filter, onInput: setFilter })),
        h(Button, { pressed: onlyShort, onClick: () => setOnlyShort(!onlyShort) }, "▼ Short"),
      ),
    h(
      "table",
      null,
      h(
        "thead",
        null,
        h(
          "tr",
          null,
          h("th", null, "Room"),
          inWatts("Demand"),
          inWatts("Output"),
          h("th", { class: "number" }, "Cover"),
        ),
      ),
      h(
        "tbody",
        null,
        shown.slice(0, MOST_ROWS).map(({ id, name }) => {
          const balance = balances.get(id);
          return h(
            "tr",
            { key: id, "aria-current": id === current, onClick: () => onPick(id) },
            h("th", { scope: "row" }, h("button", { class: "clip", title: name }, name)),
            h("td", { class: "number" }, watts(balance?.demand)),
            h("td", { class: "number" }, watts(balance?.verdict === "unknown" ? null : balance?.output || null)),
            h("td", { class: "number" }, h(VerdictBadge, { balance, narrow: true })),
          );
        }),
      ),
    ),
    shown.length === 0 && h("p", { class: "muted" }, "No room matches."),
    shown.length > MOST_ROWS && h("p", { class: "muted" }, `and ${counted(shown.length - MOST_ROWS, "more room")}`),
  );
}
