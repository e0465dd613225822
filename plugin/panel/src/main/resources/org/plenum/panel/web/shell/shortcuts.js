import { useEffect } from "preact/hooks";
import { undoesTyping } from "../base/keys.js";

/** @import { Session } from "./session.js" */

/**
 * Undo, redo and save by their usual keys, and a question before a page with unsaved work is closed.
 * @param {Session} session
 */
export function useShortcuts({ model, save, undo, redo }) {
  useEffect(() => {
    /** @param {KeyboardEvent} event */
    function onKeyDown(event) {
      if (!model || !(event.ctrlKey || event.metaKey) || event.altKey) return;
      const key = event.key.toLowerCase();
      if (key === "s") {
        save();
      } else if (undoesTyping(event)) {
        return;
      } else if (key === "y" || (key === "z" && event.shiftKey)) {
        redo();
      } else if (key === "z") {
        undo();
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
