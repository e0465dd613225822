import { h } from "preact";
import { useRef, useState } from "preact/hooks";
import { messageOf, request } from "../base/api.js";
import { counted } from "../base/format.js";
import { Button, Note, Progress } from "../base/widgets.js";

/** @import { Entry, Shelf } from "./types.js" */
/** @typedef {ReturnType<typeof useUploads>} Uploads */

const MOST_WARNINGS = 50;

/**
 * Sends the files that are picked or dropped, and remembers how each fared.
 * @param {() => void} onStart
 */
export function useUploads(onStart) {
  const [added, setAdded] = useState(0);
  const [hovering, setHovering] = useState(false);
  const [reading, setReading] = useState("");
  const [outcomes, setOutcomes] = useState(/** @type {{kind: "info" | "error", text: string}[]} */ ([]));

  /** @param {File[]} files */
  async function add(files) {
    onStart();
    setOutcomes([]);
    for (const file of files) {
      setReading(file.name);
      try {
        await request(`api/catalogues?${new URLSearchParams({ name: file.name })}`, { method: "POST", body: file });
        setOutcomes((old) => [...old, { kind: "info", text: `${file.name} is open until the panel ends.` }]);
        setAdded((old) => old + 1);
      } catch (failure) {
        setOutcomes((old) => [...old, { kind: "error", text: messageOf(failure) }]);
      }
    }
    setReading("");
  }

  /** @param {DragEvent} event */
  function onDrag(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setHovering(event.type === "dragover");
    if (event.type === "drop") add([...event.dataTransfer.files]);
  }

  const dropZone = { onDragOver: onDrag, onDragLeave: onDrag, onDrop: onDrag };
  return { add, added, hovering, reading, outcomes, dropZone };
}

/** @param {{uploads: Uploads}} props */
export function AddFile({ uploads }) {
  const picker = useRef(/** @type {HTMLInputElement | null} */ (null));
  return [
    h(Button, { icon: "upload", onClick: () => picker.current?.click() }, "Add a file…"),
    h("input", {
      ref: picker,
      type: "file",
      multiple: true,
      hidden: true,
      onChange: ({ currentTarget }) => {
        uploads.add([...(currentTarget.files ?? [])]);
        currentTarget.value = "";
      },
    }),
  ];
}

/**
 * The open catalogues, and the files that could not be read.
 * @param {{shelf: Shelf, uploads: Uploads}} props
 */
export function Catalogues({ shelf, uploads }) {
  return h(
    "div",
    { class: "pane catalogues" },
    uploads.reading && h(Progress, { label: `Reading ${uploads.reading}` }),
    h(
      "div",
      { class: "section" },
      h(
        "div",
        { class: "row" },
        h("h2", { class: "grow" }, counted(shelf.catalogues.length, "catalogue")),
        h(AddFile, { uploads }),
      ),
      h("p", { class: "muted" }, "Or drop one here: ISO 16757 XML, VDI 3805, an IFC library, or a zip with its media."),
      uploads.outcomes.map(({ kind, text }) => h(Note, { kind }, text)),
      shelf.unread.map(({ file, problem }) =>
        h(Note, { kind: "warning" }, h("strong", null, `${file} is not used. `), problem),
      ),
    ),
    shelf.catalogues.map((entry) => h(Catalogue, { key: entry.id, entry })),
  );
}

/** @param {{entry: Entry}} props */
function Catalogue({ entry: { name, manufacturer, date, file, warnings } }) {
  return h(
    "div",
    { class: "section" },
    h("div", { class: "row" }, h("strong", { class: "grow" }, name || file), h("span", { class: "muted small" }, date)),
    h("p", { class: "muted small clip", title: file }, `${manufacturer} · ${file}`),
    warnings.length > 0 &&
      h(
        "details",
        { class: "small" },
        h("summary", null, counted(warnings.length, "warning")),
        warnings.slice(0, MOST_WARNINGS).map((warning) => h("p", { class: "muted prose" }, warning)),
        warnings.length > MOST_WARNINGS && h("p", null, "plenum validate lists them all."),
      ),
  );
}
