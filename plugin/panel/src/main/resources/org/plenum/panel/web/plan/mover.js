import { useRef, useState } from "preact/hooks";
import { usePending } from "../base/pending.js";
import { bodyOf, centre, roomAt } from "./geometry.js";

/** @import { Session } from "../shell/session.js" */
/** @import { Pose, Product, Room } from "./types.js" */
/** @typedef {ReturnType<typeof useMover>} Mover */
/** @typedef {{product: Product, pose: Pose, until: number}} Draft */

/** Presses of a key that follow each other this closely make one move. */
const PAUSE_MILLISECONDS = 350;

/**
 * Shows a product where the user has put it, until the plan has caught up with that.
 * @param {Session} session
 * @param {Room[]} rooms
 * @param {number} shown the version of the layout that is drawn
 */
export function useMover(session, rooms, shown) {
  const [draft, setDraft] = useState(/** @type {Draft | null} */ (null));
  const held = useRef(/** @type {Draft | null} */ (null));
  const timer = useRef(0);

  /** @type {(product: Product, pose: Pose) => void} */
  function hold(product, pose) {
    clearTimeout(timer.current);
    held.current = { product, pose, until: Infinity };
    setDraft(held.current);
  }

  async function drop() {
    clearTimeout(timer.current);
    const dropped = held.current;
    held.current = null;
    if (!dropped) return;
    const { product, pose } = dropped;
    const room = roomAt(rooms, centre(pose, bodyOf(product)))?.id;
    const outcome = await session.act("move", "Moving", { product: product.id, room, pose });
    setDraft((now) => (now === dropped ? { ...dropped, until: outcome?.model.versions.layout ?? 0 } : now));
  }

  usePending(drop);

  const current = draft && shown < draft.until ? draft : null;
  return {
    /** The product that is not yet drawn from the model. */
    moving: current?.product.id,
    /** @param {Product} product */
    poseOf: (product) => (current?.product.id === product.id ? current.pose : product.pose),
    hold,
    drop,
    /** @type {(product: Product, pose: Pose) => void} */
    nudge(product, pose) {
      if (held.current && held.current.product.id !== product.id) drop();
      hold(product, pose);
      timer.current = window.setTimeout(drop, PAUSE_MILLISECONDS);
    },
    cancel() {
      clearTimeout(timer.current);
      held.current = null;
      setDraft(null);
    },
  };
}
