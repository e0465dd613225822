/**
 * Gives the focus to an element, if what had it has been removed or hidden. A page in a frame leaves its host's alone.
 * @param {Element | null | undefined} element
 */
export function rescueFocus(element) {
  const active = document.activeElement;
  const isLost = !active || active === document.body || !active.isConnected || active.getClientRects().length === 0;
  if (isLost && document.hasFocus()) /** @type {HTMLElement | null | undefined} */ (element)?.focus();
}
