/**
 * Tells whether a key belongs to a field or a dialog, and so is no shortcut.
 * @param {KeyboardEvent} event
 */
export function isTyping(event) {
  return event.target instanceof Element && event.target.closest("input:not([type=range]), textarea, dialog") !== null;
}

/**
 * Tells whether undo and redo are a field's own. One that shows just what the model holds has nothing to take back.
 * @param {KeyboardEvent} event
 */
export function undoesTyping(event) {
  return isTyping(event) && !(event.target instanceof Element && event.target.matches("[data-committed]"));
}
