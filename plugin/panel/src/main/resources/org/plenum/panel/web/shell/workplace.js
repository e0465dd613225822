import { h } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { get } from "../base/api.js";
import { useLoaded } from "../base/hooks.js";
import { Button, Empty, Tabs } from "../base/widgets.js";
import { Chooser } from "../chooser/chooser.js";
import { useBalance } from "../plan/balance.js";
import { PlanView } from "../plan/plan-view.js";
import { Banner, KeptAside } from "./notices.js";
import { choiceOf, suggestion } from "./suggestions.js";
import { Viewer } from "./viewer.js";

/** @import { Choice } from "../chooser/types.js" */
/** @import { Spot } from "../plan/plan-view.js" */
/** @import { Overview, Placed, Room, Selected } from "../plan/types.js" */
/** @import { Session } from "./session.js" */
/** @typedef {{room?: Room, replaced?: Placed, start?: Choice}} Purpose What a product is being chosen for. */

const TABS = [
  { id: "plan", label: "Plan" },
  { id: "choose", label: "Choose" },
];

/** Where the model gives a room no temperature, the one that was typed for the last room is the best guess. */
const LASTING = ["RoomTemperature"];

/**
 * The plan and the chooser, and the ways from one to the other.
 * @param {{session: Session, model: Overview}} props
 */
export function Workplace({ session, model }) {
  const balancing = useBalance(model);
  const [tab, setTab] = useState("plan");
  const [storeyId, setStoreyId] = useState("");
  const [systemName, setSystemName] = useState("");
  const [joins, setJoins] = useState("");
  const [selected, setSelected] = useState(/** @type {Selected} */ ({}));
  const [purpose, setPurpose] = useState(/** @type {Purpose} */ ({}));
  const [held, setHeld] = useState(/** @type {{choice: Choice, name: string} | null} */ (null));
  const [viewed, setViewed] = useState(/** @type {Placed | null} */ (null));

  const { storeys } = model;
  const storey = storeys.find(({ id }) => id === storeyId) ?? storeys.find(({ rooms }) => rooms > 0) ?? storeys.at(0);
  const system = balancing.systems.find(({ name }) => name === systemName) ?? balancing.systems.at(0);
  const joined = balancing.systems.find(({ name }) => name === joins.trim()) ?? system;
  const suggested = suggestion(purpose, joined, purpose.room && balancing.rooms.get(purpose.room.id));
  const { state, requirements } = useMemo(() => suggested, [JSON.stringify(suggested)]);

  const hasRooms = Boolean(storey?.rooms);
  const replacedId = purpose.replaced?.globalId;
  const { value: gone } = useLoaded(
    async (signal) => {
      const isGone = replacedId && !(await get(`api/model/products/${encodeURIComponent(replacedId)}`, signal)).product;
      return isGone ? purpose : null;
    },
    [purpose, model.versions.layout],
  );
  useEffect(() => setPurpose((now) => (now === gone ? {} : now)), [gone]);

  /** @type {(action: string, label: string, body: object) => Promise<void>} */
  async function finish(action, label, body) {
    const outcome = await session.act(action, label, body);
    if (!outcome) return;
    setHeld(null);
    setPurpose({});
    setSelected({ product: outcome.product ?? undefined });
    setTab("plan");
  }

  /** @type {(choice: Choice, spot: Spot) => Promise<void>} */
  const place = (choice, spot) =>
    finish("place", "Placing", { choice, ...spot, system: joins.trim() || undefined, preferredSystem: system?.name });

  /** @type {(choice: Choice, about: {name: string}) => Promise<void>} */
  async function onChoose(choice, { name }) {
    if (purpose.replaced) return finish("replace", "Replacing", { product: purpose.replaced.globalId, choice });
    if (purpose.room) return place(choice, { room: purpose.room.id });
    setHeld({ choice, name });
    setSelected({});
    setTab("plan");
  }

  /** @param {Spot} spot */
  function placeHeld(spot) {
    if (!held || session.work) return;
    const temperature = "room" in spot ? balancing.rooms.get(spot.room)?.temperature : null;
    const own = typeof temperature === "number" ? { RoomTemperature: `${temperature} °C` } : null;
    place({ ...held.choice, state: { ...held.choice.state, ...own } }, spot);
  }

  /** @param {Purpose} next */
  function chooseFor(next) {
    setPurpose(next);
    setHeld(null);
    setTab("choose");
  }

  const action = purpose.replaced ? "Replace" : purpose.room ? `Place in ${purpose.room.name}` : "Place…";
  return [
    h(Tabs, { label: "View", tabs: TABS, current: tab, onSelect: setTab }),
    h(Banner, { session }),
    h(KeptAside, { files: model.keptAside }),
    h(
      "main",
      { class: "view", hidden: tab !== "plan" },
      storey
        ? h(PlanView, {
            session,
            model,
            balancing,
            system,
            storey: storey.id,
            selected,
            placing: held?.name,
            shown: tab === "plan",
            onSystem: setSystemName,
            onStorey: setStoreyId,
            onSelect: setSelected,
            onPlace: placeHeld,
            onCancel: () => setHeld(null),
            onAdd: (room) => chooseFor({ room }),
            onReplace: (replaced) => chooseFor({ replaced, start: choiceOf(replaced) }),
            onShow: setViewed,
          })
        : h(
            Empty,
            { icon: "plan", title: "This model has no storeys" },
            "A product needs a storey or a room to stand in.",
          ),
    ),
    h(
      "main",
      { class: "view", hidden: tab !== "choose" },
      h(TargetBar, {
        purpose,
        hasRooms,
        joins,
        systems: balancing.systems,
        onJoins: setJoins,
        onClear: () => setPurpose({}),
      }),
      h(
        "div",
        { class: "view-body" },
        h(Chooser, {
          state,
          lasting: LASTING,
          requirements,
          start: purpose.start,
          task: purpose.room && purpose,
          action,
          onChoose,
        }),
      ),
    ),
    viewed && h(Viewer, { placed: viewed, onClose: () => setViewed(null) }),
  ];
}

/**
 * Says where the chosen product will go.
 * @param {{purpose: Purpose, hasRooms: boolean, joins: string, systems: {name: string}[],
 *   onJoins: (name: string) => void, onClear: () => void}} props
 */
function TargetBar({ purpose: { room, replaced }, hasRooms, joins, systems, onJoins, onClear }) {
  const target = replaced ?? room;
  return h(
    "div",
    { class: "target-bar" },
    h(
      "div",
      { class: "row grow" },
      target
        ? h("span", { class: "clip" }, replaced ? "In place of " : "For ", h("strong", null, target.name))
        : h("span", { class: "clip muted" }, `Choose, then click ${hasRooms ? "a room" : "the plan"}`),
      target &&
        h(Button, { kind: "quiet", icon: "close", label: "Choose for no place in particular", onClick: onClear }),
    ),
    !replaced &&
      h(
        "label",
        { class: "row muted" },
        "System",
        h(
          "span",
          { class: "control" },
          h("input", {
            value: joins,
            placeholder: "automatic",
            list: "systems",
            onInput: (event) => onJoins(/** @type {HTMLInputElement} */ (event.currentTarget).value),
          }),
        ),
      ),
    h(
      "datalist",
      { id: "systems" },
      systems.map(({ name }) => h("option", { value: name })),
    ),
  );
}
