import { h } from "preact";
import { Tabs } from "../base/widgets.js";

/** @import { ComponentChildren } from "preact" */
/** @typedef {{id: string, label: ComponentChildren, content: ComponentChildren}} Pane */

/**
 * Shows the first of the wanted panes that is among these, or else the first of these.
 * @param {{label: string, panes: Pane[], wanted: string[], onSelect: (id: string) => void}} props
 */
export function Panes({ label, panes, wanted, onSelect }) {
  const current = wanted.flatMap((id) => panes.filter((pane) => pane.id === id))[0] ?? panes[0];
  return [
    h(Tabs, { label, tabs: panes, current: current.id, onSelect }),
    h("div", { key: current.id, class: "pane", role: "tabpanel" }, current.content),
  ];
}
