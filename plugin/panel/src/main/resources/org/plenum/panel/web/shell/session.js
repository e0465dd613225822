import { useEffect, useRef, useState } from "preact/hooks";
import { download, get, messageOf, post, request } from "../base/api.js";
import { sendPending } from "../base/pending.js";

/** @import { Overview } from "../plan/types.js" */
/** @typedef {{kind: "info" | "warning" | "error", text: string, details: string[]}} Notice */
/** @typedef {{model: Overview, summary: string, warnings: string[], product: string | null}} Outcome */
/** @typedef {ReturnType<typeof useSession>} Session */

const POLL_MILLISECONDS = 2000;

/** The open model, which lives in the server, and the one way to change it. Work is done in the order of asking. */
export function useSession() {
  const [model, setModel] = useState(/** @type {Overview | null | undefined} */ (undefined));
  const [lost, setLost] = useState("");
  const [work, setWork] = useState("");
  const [notice, setNotice] = useState(/** @type {Notice | null} */ (null));
  const queue = useRef(/** @type {Promise<unknown>} */ (Promise.resolve()));
  /** What the work so far has come to, which a render may not have shown yet. */
  const latest = useRef({ model, failures: 0 });

  /**
   * @template T
   * @param {() => Promise<T>} task
   */
  function inTurn(task) {
    const result = queue.current.then(task, task);
    queue.current = result;
    return result;
  }

  async function refresh() {
    try {
      const now = (await get("api/model")).model;
      latest.current.model = now;
      setModel((old) => (JSON.stringify(old) === JSON.stringify(now) ? old : now));
      setLost("");
    } catch (failure) {
      setLost(messageOf(failure));
    }
  }

  useEffect(() => {
    let timer = 0;
    async function poll(evenIfHidden = false) {
      if (evenIfHidden || !document.hidden) await inTurn(refresh);
      timer = window.setTimeout(poll, POLL_MILLISECONDS);
    }
    poll(true);
    return () => clearTimeout(timer);
  }, []);

  /**
   * @template T
   * @param {string} label
   * @param {() => Promise<T>} task
   * @returns {Promise<T | undefined>} nothing if it failed, which the user has then been told
   */
  function attempt(label, task) {
    return inTurn(async () => {
      setWork(label);
      try {
        return await task();
      } catch (failure) {
        latest.current.failures++;
        setNotice({ kind: "error", text: messageOf(failure), details: [] });
        await refresh();
        return undefined;
      } finally {
        setWork("");
      }
    });
  }

  /**
   * @param {string} action a route below api/model
   * @param {string} label what is going on, as in "Saving"
   * @param {object} [body]
   */
  function act(action, label, body) {
    return attempt(label, async () => {
      const outcome = /** @type {Outcome} */ (await post(`api/model/${action}`, body));
      latest.current.model = outcome.model;
      setModel(outcome.model);
      const kind = outcome.warnings.length > 0 ? "warning" : "info";
      setNotice({ kind, text: outcome.summary, details: outcome.warnings });
      return outcome;
    });
  }

  /** Sends what is pending, and returns the model once all work is done; nothing if any of that failed. */
  function caughtUp() {
    const { failures } = latest.current;
    sendPending();
    return inTurn(async () => (latest.current.failures === failures ? latest.current.model : undefined));
  }

  const save = async () => (await caughtUp())?.unsaved.length && act("save", "Saving");
  const undo = async () => (await caughtUp())?.undo && act("undo", "Undoing");
  const redo = async () => (await caughtUp())?.redo && act("redo", "Redoing");

  /**
   * @param {string} file below api/model/downloads
   * @param {string} name
   */
  function fetchFile(file, name) {
    sendPending();
    return attempt(`Writing the ${name}`, async () => {
      const response = await request(`api/model/downloads/${file}`);
      await download(response);
      const details = decodeURIComponent(response.headers.get("Plenum-Warnings") ?? "")
        .split("\n")
        .filter(Boolean);
      setNotice({ kind: details.length > 0 ? "warning" : "info", text: `Downloaded the ${name}`, details });
    });
  }

  return { model, lost, work, notice, dismiss: () => setNotice(null), act, save, undo, redo, fetchFile };
}
