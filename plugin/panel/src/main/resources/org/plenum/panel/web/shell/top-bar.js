import { h } from "preact";
import { useRef } from "preact/hooks";
import { counted } from "../base/format.js";
import { Icon } from "../base/icons.js";
import { Button } from "../base/widgets.js";

/** @import { Session } from "./session.js" */

const DOWNLOADS = [
  { file: "handover.zip", name: "handover package", label: "Handover package", hint: "zip" },
  { file: "cobie.xlsx", name: "COBie workbook", label: "COBie workbook", hint: "xlsx" },
  { file: "bill.xlsx", name: "bill of materials", label: "Bill of materials", hint: "xlsx" },
  { file: "bill.csv", name: "bill of materials", label: "Bill of materials", hint: "CSV" },
  { file: "model.ifc", name: "model", label: "Copy of the model", hint: "IFC" },
];

/** @param {{session: Session}} props */
export function TopBar({ session }) {
  const { model } = session;
  const logo = h("img", { src: "icon.svg", alt: "Plenum", width: 22, height: 22 });
  if (!model) return h("header", { class: "top-bar" }, logo, h("h1", null, "Plenum"));
  const unsaved = model.unsaved.length;
  return h(
    "header",
    { class: "top-bar" },
    logo,
    h(
      "div",
      { class: "grow model-name" },
      h("h1", { class: "clip", title: model.location }, model.name),
      h(
        "span",
        { class: `small clip ${unsaved ? "unsaved" : "muted"}`, title: model.unsaved.join("\n") },
        unsaved ? counted(unsaved, "unsaved change") : `${model.schema} · saved`,
      ),
    ),
    h(Button, {
      kind: "quiet",
      icon: "undo",
      label: model.undo ? `Undo: ${model.undo}` : "Undo",
      disabled: !model.undo,
      onClick: session.undo,
    }),
    h(Button, {
      kind: "quiet",
      icon: "redo",
      label: model.redo ? `Redo: ${model.redo}` : "Redo",
      disabled: !model.redo,
      onClick: session.redo,
    }),
    h(Downloads, { session }),
    h(
      Button,
      { kind: "primary", label: `Save to ${model.location}`, disabled: !unsaved, onClick: session.save },
      "Save",
    ),
  );
}

/** @param {{session: Session}} props */
function Downloads({ session }) {
  const menu = useRef(/** @type {HTMLDivElement | null} */ (null));
  return [
    h(
      "button",
      { class: "button downloads", popovertarget: "downloads", "aria-label": "Download" },
      h(Icon, { name: "download" }),
      h("span", null, "Download"),
    ),
    h(
      "div",
      { id: "downloads", class: "menu", popover: "auto", ref: menu },
      DOWNLOADS.map(({ file, name, label, hint }) =>
        h(
          "button",
          {
            onClick() {
              menu.current?.hidePopover();
              session.fetchFile(file, name);
            },
          },
          h("span", { class: "grow" }, label),
          h("span", { class: "small muted" }, hint),
        ),
      ),
    ),
  ];
}
