import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { get } from "../base/api.js";
import { rescueFocus } from "../base/focus.js";
import { useLoaded } from "../base/hooks.js";
import { isTyping } from "../base/keys.js";
import { Button, Empty, Note, Progress } from "../base/widgets.js";
import { ARROWS, Canvas } from "./canvas.js";
import { bodyOf, turnedTo } from "./geometry.js";
import { useMover } from "./mover.js";
import { byReason, Problems } from "./problems.js";
import { ProductSection } from "./product-section.js";
import { ProductList, RoomSection, RoomTable } from "./room-section.js";
import { StoreyBar } from "./storey-bar.js";
import { SystemSection } from "./system-section.js";

/** @import { Session } from "../shell/session.js" */
/** @import { Balancing } from "./balance.js" */
/** @import { Layout, Overview, Placed, Plan, Point, Room, Selected, System } from "./types.js" */
/** @typedef {{room: string} | {storey: string, point: {x: number, y: number}}} Spot */

/** In metres. */
const NUDGE = 0.05;
const FINE_NUDGE = 0.01;

/** @type {Layout & {version: number}} */
const EMPTY = { storey: "", products: [], findings: [], version: 0 };

/**
 * A storey's plan, beside the system's state and whatever is selected.
 * @param {{session: Session, model: Overview, balancing: Balancing, system?: System, storey: string,
 *   selected: Selected, placing?: string, shown: boolean, onSystem: (name: string) => void,
 *   onStorey: (id: string) => void, onSelect: (selected: Selected) => void, onPlace: (spot: Spot) => void,
 *   onCancel: () => void, onAdd: (room: Room) => void, onReplace: (placed: Placed) => void,
 *   onShow: (placed: Placed) => void}} props `placing` names the product that waits for a click
 */
export function PlanView({ session, model, balancing, system, storey, selected, placing, shown, ...on }) {
  const address = `api/model/storeys/${encodeURIComponent(storey)}`;
  const { opening, layout: version, values } = model.versions;
  const drawn = useLoaded((signal) => /** @type {Promise<Plan>} */ (get(`${address}/plan`, signal)), [storey, opening]);
  const filled = useLoaded(
    async (signal) => /** @type {typeof EMPTY} */ ({ ...(await get(`${address}/products`, signal)), version }),
    [storey, version],
  );
  const plan = drawn.value?.storey === storey ? drawn.value : undefined;
  const layout = filled.value?.storey === storey ? filled.value : EMPTY;
  const rooms = plan?.rooms ?? [];
  const mover = useMover(session, rooms, layout.version);
  const product = layout.products.find(({ id }) => id === selected.product);
  const room = rooms.find(({ id }) => id === (product ? product.room : selected.room));
  const { short, failures } = balancing.balance;

  /** @type {(picked: Selected, point?: Point) => void} */
  function pick(picked, point) {
    if (!placing) on.onSelect(picked);
    else if (picked.room) on.onPlace({ room: picked.room });
    else if (point && !picked.product) on.onPlace({ storey, point: { x: point[0], y: point[1] } });
  }

  /** @param {number} degrees */
  function turn(degrees) {
    if (!product) return;
    const pose = mover.poseOf(product);
    mover.nudge(product, turnedTo(pose, bodyOf(product), pose.rotation + degrees));
  }

  function remove() {
    if (!product) return;
    mover.cancel();
    on.onSelect({ room: product.room ?? undefined });
    session.act("remove", "Removing", { product: product.id });
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    if (!shown || event.defaultPrevented || isTyping(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    const usesArrows = event.target instanceof Element && event.target.closest("input, select, [role=tablist]");
    const arrow = usesArrows ? undefined : ARROWS[event.key];
    if (event.key === "Escape") return placing ? on.onCancel() : on.onSelect({});
    if (!product) return;
    if (arrow) {
      const [pose, step] = [mover.poseOf(product), event.shiftKey ? FINE_NUDGE : NUDGE];
      mover.nudge(product, { ...pose, x: pose.x + arrow[0] * step, y: pose.y + arrow[1] * step });
    } else if (event.key.toLowerCase() === "r") turn(event.shiftKey ? -90 : 90);
    else if (event.key === "Delete" || event.key === "Backspace") remove();
    else return;
    event.preventDefault();
  }
  const keys = useRef(onKeyDown);
  keys.current = onKeyDown;
  useEffect(() => {
    /** @param {KeyboardEvent} event */
    const listener = (event) => keys.current(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);

  const side = useRef(/** @type {HTMLElement | null} */ (null));
  const board = useRef(/** @type {HTMLDivElement | null} */ (null));
  const heading = () => /** @type {HTMLElement | null | undefined} */ (side.current?.querySelector(".inspector h2"));
  const [rowsPicked, setRowsPicked] = useState(0);
  useEffect(() => heading()?.focus(), [rowsPicked]);
  useEffect(() => {
    if (shown && (placing || selected.product)) rescueFocus(board.current?.querySelector(".drawing"));
  }, [shown, placing]);
  useEffect(() => {
    heading()?.scrollIntoView({ block: "nearest" });
    rescueFocus(heading());
  }, [product?.id, room?.id]);

  /** @param {string} id */
  function pickRow(id) {
    pick({ room: id });
    if (!placing) setRowsPicked(rowsPicked + 1);
  }

  const error = drawn.error ?? filled.error;
  const isBare = plan && !plan.parts.length && !rooms.some((one) => one.floor);
  const isBlank = isBare && !layout.products.length && !selected.product;
  const loose = layout.products.filter((one) => one.room === null);
  const inRoom = layout.products.filter((one) => one.room === room?.id);
  const here = new Set(layout.products.map(({ id }) => id));
  // A reason that all share is told with the system.
  const failuresHere = byReason(failures).length > 1 ? failures.filter(({ id }) => here.has(id)) : [];
  return h(
    "div",
    { class: "plan-view" },
    h(
      "div",
      { class: "board", ref: board },
      h(StoreyBar, { storeys: model.storeys, storey, balance: balancing.balance, onStorey: on.onStorey }),
      (drawn.loading || filled.loading) && h(Progress, { label: "Drawing the storey" }),
      placing &&
        h(
          "div",
          { class: "prompt", role: "status" },
          h(
            "span",
            { class: "grow" },
            `Click ${rooms.length ? "a room" : "the plan"} to place `,
            h("strong", null, placing),
          ),
          h(Button, { onClick: on.onCancel }, "Cancel"),
        ),
      error && h("div", { class: "banner" }, h(Note, null, error)),
      plan && (!isBlank || placing)
        ? h(Canvas, {
            key: storey,
            plan,
            layout,
            balances: balancing.rooms,
            selected,
            placing: !!placing,
            mover,
            onPick: pick,
          })
        : plan
          ? h(
              Empty,
              { icon: "plan", title: "Nothing to draw on this storey" },
              "It has no rooms or walls with a shape.",
            )
          : !error && h(Empty, { icon: "plan", title: "Drawing the storey…" }),
    ),
    h(
      "aside",
      { class: "side", ref: side },
      h(SystemSection, { session, balancing, system, hasRooms: !plan || rooms.length > 0, onSystem: on.onSystem }),
      product
        ? h(ProductSection, {
            product,
            room,
            version: values,
            short: short.includes(product.id),
            failure: failures.find(({ id }) => id === product.id)?.reason,
            mover,
            onSelect: on.onSelect,
            onTurn: () => turn(90),
            onRemove: remove,
            onReplace: on.onReplace,
            onShow: on.onShow,
            onFollow(room) {
              heading()?.focus();
              session.act("follow", "Recalculating", { product: product.id, room });
            },
          })
        : room &&
            h(RoomSection, {
              room,
              balance: balancing.rooms.get(room.id),
              products: inRoom,
              failure: failuresHere.find(({ id }) => inRoom.some((one) => one.id === id))?.reason,
              onSelect: on.onSelect,
              onAdd: () => on.onAdd(room),
              onTemperature: (celsius) =>
                session.act("room", "Recalculating", { room: room.id, state: { RoomTemperature: `${celsius} °C` } }),
            }),
      h(Problems, {
        findings: layout.findings,
        failures: failuresHere,
        onSelect: on.onSelect,
      }),
      rooms.length > 0 && h(RoomTable, { rooms, balances: balancing.rooms, current: room?.id, onPick: pickRow }),
      loose.length > 0 &&
        h(
          "section",
          { class: "section" },
          h("h3", null, "In no room"),
          h(ProductList, { products: loose, onSelect: on.onSelect }),
        ),
    ),
  );
}
