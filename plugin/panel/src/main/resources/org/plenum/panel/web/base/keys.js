/**
 * Tells whether a key belongs to a field or a dialog, and so is no shortcut.
 * @param {KeyboardEvent} event
 */
export function isTyping(event) {
  return event.target instanceof Element && event.target.closest("input:not([type=range]), textarea, dialog") !== null;
}
