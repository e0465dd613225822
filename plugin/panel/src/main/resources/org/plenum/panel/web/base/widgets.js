import { h, toChildArray } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { inWords } from "./format.js";
import { Icon } from "./icons.js";

/** @import { ComponentChildren } from "preact" */
/** @import { IconName } from "./icons.js" */

/**
 * One without children is an icon alone, and its label names it.
 * @param {{onClick: () => void, kind?: "primary" | "quiet" | "danger", icon?: IconName, label?: string,
 *   disabled?: boolean, pressed?: boolean, children?: ComponentChildren}} props
 */
export function Button({ onClick, kind, icon, label, disabled, pressed, children }) {
  return h(
    "button",
    {
      type: "button",
      class: `button ${kind ?? ""} ${children ? "" : "square"}`,
      title: label,
      "aria-label": children ? undefined : label,
      "aria-pressed": pressed,
      disabled,
      onClick: () => onClick(),
    },
    icon && h(Icon, { name: icon }),
    children && h("span", null, children),
  );
}

/**
 * A labelled input with its unit inside. It is `committed` while it shows just what the model holds.
 * @param {{label: string, value: string, unit?: string, placeholder?: string, invalid?: boolean, committed?: boolean,
 *   onInput?: (text: string) => void, onChange?: (text: string) => void}} props
 */
export function Field({ label, value, unit, placeholder, invalid, committed, onInput, onChange }) {
  /** @param {Event} event */
  const textOf = (event) => /** @type {HTMLInputElement} */ (event.currentTarget).value;
  return h(
    "label",
    { class: "field" },
    h("span", { class: "label" }, label),
    h(
      "span",
      { class: "control" },
      h("input", {
        value,
        placeholder,
        autocomplete: "off",
        "aria-invalid": invalid,
        "data-committed": committed || undefined,
        onInput: (event) => onInput?.(textOf(event)),
        onChange: (event) => onChange?.(textOf(event)),
      }),
      unit && h("span", { class: "unit" }, unit),
    ),
  );
}

/**
 * Tabs, among which the arrow keys move.
 * @param {{label: string, tabs: {id: string, label: ComponentChildren}[], current: string,
 *   onSelect: (id: string) => void, class?: string}} props
 */
export function Tabs({ label, tabs, current, onSelect, class: extra = "" }) {
  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const step = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[event.key];
    if (step === undefined) return;
    const next = (tabs.findIndex((tab) => tab.id === current) + step) % tabs.length;
    onSelect(tabs[next].id);
    /** @type {HTMLElement} */ (event.currentTarget).querySelectorAll("button")[next].focus();
  }
  return h(
    "div",
    { class: `tabs ${extra}`, role: "tablist", "aria-label": label, onKeyDown },
    tabs.map(({ id, label }) =>
      h(
        "button",
        {
          key: id,
          role: "tab",
          "aria-selected": id === current,
          tabIndex: id === current ? 0 : -1,
          onClick: () => onSelect(id),
        },
        label,
      ),
    ),
  );
}

/**
 * Says why there is nothing to show, and what to do about it.
 * @param {{title: string, icon?: IconName, children?: ComponentChildren}} props
 */
export function Empty({ title, icon, children }) {
  return h(
    "div",
    { class: "empty" },
    icon && h(Icon, { name: icon }),
    h("strong", null, title),
    h("div", null, children),
  );
}

/** @param {{kind?: "error" | "warning" | "info", children?: ComponentChildren}} props */
export function Note({ kind = "error", children }) {
  return h(
    "div",
    { class: `note ${kind}`, role: kind === "error" ? "alert" : "status" },
    kind !== "info" && h(Icon, { name: "alert" }),
    h(
      "div",
      null,
      toChildArray(children).map((child) => (typeof child === "string" ? inWords(child) : child)),
    ),
  );
}

/**
 * A thin bar that appears only if the wait is long enough to notice.
 * @param {{label: string}} props
 */
export function Progress({ label }) {
  return h("div", { class: "progress", role: "progressbar", "aria-label": label });
}

/**
 * A modal question, open for as long as it is rendered.
 * @param {{title: string, onCancel: () => void, actions: ComponentChildren, children?: ComponentChildren}} props
 */
export function Dialog({ title, onCancel, actions, children }) {
  const element = useRef(/** @type {HTMLDialogElement | null} */ (null));
  useEffect(() => element.current?.showModal(), []);
  return h(
    "dialog",
    { ref: element, "aria-label": title, onClose: onCancel },
    h("h2", null, title),
    children,
    h("div", { class: "row end" }, h(Button, { onClick: onCancel }, "Cancel"), actions),
  );
}
