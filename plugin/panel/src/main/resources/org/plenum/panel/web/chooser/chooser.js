import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { get, messageOf, post } from "../base/api.js";
import { rescueFocus } from "../base/focus.js";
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
 * @param {string[]} [props.lasting] the properties that keep what was typed when a new state has no value for them
 * @param {string[]} [props.requirements] such as "HeatOutput >= 600 W", for each kind of product that they suit
 * @param {string} [props.kind] the kind of product to begin with
 * @param {Choice} [props.start] the product to begin with
 * @param {object} [props.task] each new one begins the choosing anew, within the kind that is open
 * @param {string} [props.action] the main button's label
 * @param {OnChoose} props.onChoose may return a promise, whose text or failure is shown to the user
 */
export function Chooser({
  state: given = {},
  lasting = [],
  requirements = [],
  kind,
  start,
  task,
  action = "Choose",
  onChoose,
}) {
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

  useEffect(() => {
    setState((old) => ({
      ...Object.fromEntries(Object.entries(old).filter(([name]) => lasting.includes(name))),
      ...given,
    }));
  }, [JSON.stringify(given), task, start]);
  useEffect(() => {
    if (!task) return;
    // The last product's every value would be fixed, and its accessories ticked.
    if (opened?.from) open(opened.kind);
    setSearch("");
    setManaging(false);
  }, [task]);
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
  const bar = useRef(/** @type {HTMLDivElement | null} */ (null));
  const begun = useRef(false);
  useEffect(() => {
    if (begun.current) rescueFocus(bar.current?.querySelector("h2, input"));
    begun.current = true;
  }, [opened, task, start, covered]);
  const back = () => (searching ? setSearch("") : managing ? setManaging(false) : setOpened(undefined));
  return h(
    "div",
    { class: `chooser ${uploads.hovering ? "dropping" : ""}`, ...uploads.dropZone },
    h(
      "div",
      { class: "bar row", ref: bar },
      (covered || current) && h(Button, { icon: "back", label: covered ? "Back" : "All kinds", onClick: back }),
      current && !covered && h("h2", { class: "clip", tabIndex: -1 }, current.name),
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
        task,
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
