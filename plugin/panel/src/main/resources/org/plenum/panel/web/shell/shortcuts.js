import { useEffect } from "preact/hooks";
import { isTyping } from "../base/keys.js";

/** @import { Session } from "./session.js" */

/**
 * Undo, redo and save by their usual keys, and a question before a page with unsaved work is closed.
 * @param {Session} session
 */
export function useShortcuts({ model, act }) {
  useEffect(() => {
    /** @param {KeyboardEvent} event */
    function onKeyDown(event) {
      if (!model || !(event.ctrlKey || event.metaKey) || event.altKey) return;
      const key = event.key.toLowerCase();
      if (key === "s") {
        if (model.unsaved.length) act("save", "Saving");
      } else if (isTyping(event)) {
        return;
      } else if (key === "y" || (key === "z" && event.shiftKey)) {
        if (model.redo) act("redo", "Redoing");
      } else if (key === "z") {
        if (model.undo) act("undo", "Undoing");
      } else {
        return;
      }
      event.preventDefault();
    }
    /** @param {Event} event */
    function onLeaving(event) {
      if (model?.unsaved.length) event.preventDefault();
    }
    document.title = model ? `${model.unsaved.length ? "• " : ""}${model.name} – Plenum` : "Plenum";
    addEventListener("keydown", onKeyDown);
    addEventListener("beforeunload", onLeaving);
    return () => {
      removeEventListener("keydown", onKeyDown);
      removeEventListener("beforeunload", onLeaving);
    };
  }, [model]);
}
