import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { get, messageOf, post } from "../base/api.js";
import { useLoaded } from "../base/hooks.js";
import { Icon } from "../base/icons.js";
import { Button, Empty, Note, Progress } from "../base/widgets.js";
import { Catalogues, useUploads } from "./catalogues.js";
import { Kinds } from "./kinds.js";
import { SearchResults } from "./search.js";
import { Workbench } from "./workbench.js";

/** @import { Sheet } from "../product/types.js" */
/** @import { Choice, Hit, Shelf } from "./types.js" */
/** @typedef {(choice: Choice, product: {name: string, manufacturer: string}) => unknown} OnChoose */

/** @typedef {{kind: string, from?: Choice, visit: number}} Opened */

/**
 * Finds a product in the catalogues. It fills its parent, and lays itself out by its own width.
 * @param {object} props
 * @param {Record<string, string>} [props.state] the system's state to begin with
 * @param {string[]} [props.requirements] such as "HeatOutput >= 600 W", for each kind of product that they suit
 * @param {string} [props.kind] the kind of product to begin with
 * @param {Choice} [props.start] the product to begin with
 * @param {string} [props.action] the main button's label
 * @param {OnChoose} props.onChoose may return a promise, whose text or failure is shown to the user
 */
export function Chooser({ state: given = {}, requirements = [], kind, start, action = "Choose", onChoose }) {
  const [search, setSearch] = useState("");
  const [opened, setOpened] = useState(/** @type {Opened | undefined} */ (undefined));
  const [state, setState] = useState(given);
  const [managing, setManaging] = useState(false);
  const [problem, setProblem] = useState("");
  const uploads = useUploads(() => setManaging(true));
  const loaded = useLoaded((signal) => get("api/catalogues", signal), [uploads.added]);
  /** @type {Shelf | undefined} */
  const shelf = loaded.value;

  /** @type {(kind: string, from?: Choice) => void} */
  function open(kind, from) {
    setOpened((old) => ({ kind, from, visit: (old?.visit ?? 0) + 1 }));
    setSearch("");
    setProblem("");
    setManaging(false);
  }
  /** @param {Hit} hit */
  const openHit = ({ kind, catalogue, series, selection, wholeSeries }) =>
    open(kind, { catalogue, series, selection: wholeSeries ? {} : selection });

  useEffect(() => setState(given), [JSON.stringify(given)]);
  useEffect(() => void (kind && open(kind)), [kind]);
  useEffect(() => {
    if (!start) return;
    post("api/product", start).then(
      (/** @type {Sheet} */ sheet) => open(sheet.kind, sheet.choice),
      (failure) => setProblem(messageOf(failure)),
    );
  }, [start]);

  const current = shelf?.kinds.find(({ id }) => id.toLowerCase() === opened?.kind.toLowerCase());
  const searching = search.trim() !== "";
  const covered = searching || managing;
  const back = () => (searching ? setSearch("") : managing ? setManaging(false) : setOpened(undefined));
  return h(
    "div",
    { class: `chooser ${uploads.hovering ? "dropping" : ""}`, ...uploads.dropZone },
    h(
      "div",
      { class: "bar row" },
      (covered || current) && h(Button, { icon: "back", label: covered ? "Back" : "All kinds", onClick: back }),
      current && !covered && h("h2", { class: "clip" }, current.name),
      h(SearchBox, { search, onSearch: setSearch }),
      h(Button, {
        icon: shelf?.unread.length ? "alert" : "catalogues",
        label: "Catalogues",
        pressed: managing,
        onClick: () => (setManaging(!managing), setSearch("")),
      }),
    ),
    loaded.loading && h(Progress, { label: "Reading the catalogues" }),
    (loaded.error || problem) && h("div", { class: "section" }, h(Note, null, loaded.error ?? problem)),
    !shelf && !loaded.error && h(Empty, { icon: "catalogues", title: "Reading the catalogues…" }),
    searching && h(SearchResults, { search, onOpen: openHit }),
    shelf && managing && !searching && h(Catalogues, { shelf, uploads }),
    shelf && !current && !covered && h(Kinds, { shelf, requirements, uploads, onOpen: open }),
    current &&
      h(Workbench, {
        key: `${opened?.visit} ${uploads.added}`,
        hidden: covered,
        kind: current,
        from: opened?.from,
        state,
        onState: setState,
        requirements,
        action,
        onChoose,
      }),
  );
}

/** @param {{search: string, onSearch: (text: string) => void}} props */
function SearchBox({ search, onSearch }) {
  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    if (event.key !== "ArrowDown" && event.key !== "Enter") return;
    event.preventDefault();
    const box = /** @type {HTMLElement} */ (event.currentTarget);
    /** @type {HTMLElement | null | undefined} */ (box.closest(".chooser")?.querySelector(".hits button"))?.focus();
  }
  return h(
    "label",
    { class: "control search" },
    h(Icon, { name: "search" }),
    h("input", {
      type: "search",
      value: search,
      placeholder: "Name, article or GTIN",
      "aria-label": "Search all catalogues",
      onInput: (event) => onSearch(event.currentTarget.value),
      onKeyDown,
    }),
  );
}
