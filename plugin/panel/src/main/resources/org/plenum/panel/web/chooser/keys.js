/** @type {Record<string, number>} */
const STEPS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, Home: -Infinity, End: Infinity };

/**
 * Lets the arrow keys, Home and End move among a container's buttons.
 * @param {KeyboardEvent} event
 */
export function moveFocus(event) {
  const buttons = [.../** @type {HTMLElement} */ (event.currentTarget).querySelectorAll("button")];
  const at = buttons.findIndex((button) => button === event.target);
  if (at < 0 || !(event.key in STEPS)) return;
  event.preventDefault();
  buttons[Math.max(0, Math.min(buttons.length - 1, at + STEPS[event.key]))].focus();
}
