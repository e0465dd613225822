// The chooser alone, for a host that places the product itself. docs/embedding.md has the messages.

import { h, render } from "preact";
import { get, post, save } from "../base/api.js";
import { Chooser } from "./chooser.js";

/** @import { Choice } from "./types.js" */

/**
 * @typedef {{kind?: string, state?: Record<string, string>, requirements?: string[], start?: Choice, schema?: string,
 *   action?: string}} Settings
 */

/** @type {(EventTarget & {postMessage: (message: object) => void}) | undefined} */
const webView = /** @type {any} */ (window).chrome?.webview;

/** Without a host, the user gets the file. If the server cannot be asked, the chooser will say so. */
const hosted = window.parent !== window || webView || (await get("api/host").catch(() => ({}))).listening;

/** @param {object} message */
function tell(message) {
  // Only an origin that the server's frame-ancestors names can be the parent.
  if (window.parent !== window) window.parent.postMessage(message, "*");
  webView?.postMessage(message);
}

/** @param {Settings} settings */
function show({
  kind,
  start,
  state = start?.state ?? {},
  requirements = start?.requirements,
  schema,
  action = hosted ? "Choose" : "Download IFC",
}) {
  const texts = Object.fromEntries(Object.entries(state).map(([name, value]) => [name, String(value)]));
  /** @param {Choice} choice */
  async function onChoose(choice) {
    const delivery = await post("api/product/delivery", { ...choice, schema });
    if (!hosted) return save(new Blob([delivery.ifc]), `${delivery.product.name}.ifc`);
    tell(delivery);
    return "Handed over.";
  }
  render(h(Chooser, { kind, state: texts, requirements, start, action, onChoose }), document.body);
}

/** @param {Event} event */
function hear(event) {
  const { data } = /** @type {MessageEvent} */ (event);
  if (data?.type === "plenum:configure") show(data);
}

/** @returns {Settings} */
function fromAddress() {
  const query = new URLSearchParams(location.search);
  return {
    kind: query.get("kind") ?? undefined,
    state: Object.fromEntries(query.getAll("state").map((pair) => [...pair.split("="), ""])),
    requirements: query.getAll("require"),
    schema: query.get("schema") ?? undefined,
    action: query.get("action") ?? undefined,
  };
}

window.addEventListener("message", (event) => event.source === window.parent && hear(event));
webView?.addEventListener("message", hear);
show(fromAddress());
tell({ type: "plenum:ready", format: 1 });
