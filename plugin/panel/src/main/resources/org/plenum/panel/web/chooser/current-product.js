import { useRef, useState } from "preact/hooks";
import { useAnswer } from "../product/hooks.js";

/** @import { Choice, Sheet, Taken } from "../product/types.js" */
/** @import { Narrowing } from "./narrowing.js" */

/**
 * The product on show: the one picked since the criteria last changed, or else the first of the list.
 * @param {Narrowing} narrowing
 * @param {Choice | undefined} from
 */
export function useProduct({ query, step, busy }, from) {
  const criteria = JSON.stringify([query.selection, query.requirements]);
  const [picked, setPicked] = useState(/** @type {{product: Choice, criteria: string} | undefined} */ (undefined));
  const [equipped, setEquipped] = useState(from ? { [seriesOf(from)]: from.accessories ?? [] } : {});
  const faulty = (step?.state ?? []).filter((field) => field.problem).map((field) => field.property);
  const state = Object.fromEntries(Object.entries(query.state).filter(([name]) => !faulty.includes(name)));

  /** @type {(product: Choice) => Choice} */
  const inState = ({ catalogue, series, selection }) => ({
    catalogue,
    series,
    selection,
    state,
    requirements: query.requirements,
  });
  const current = picked?.criteria === criteria ? picked.product : step?.products[0];

  // Until the step has judged what was typed, the product is asked about as before.
  const asked = useRef(/** @type {Choice | undefined} */ (undefined));
  if (!busy) asked.current = current && { ...inState(current), accessories: equipped[seriesOf(current)] };
  const answer = useAnswer("api/product", asked.current);
  /** @type {Sheet | undefined} */
  const sheet = answer.value;

  return {
    current,
    sheet,
    error: answer.error,
    busy: answer.busy,
    inState,
    pick: (/** @type {Choice} */ product) => setPicked({ product, criteria }),
    // Until the server has answered one change of the accessories, the next builds on what was asked.
    accessories: (answer.busy ? asked.current : sheet?.choice)?.accessories ?? [],
    equip: (/** @type {Taken[]} */ taken) => sheet && setEquipped({ ...equipped, [seriesOf(sheet.choice)]: taken }),
  };
}

/** @param {Choice} product */
function seriesOf({ catalogue, series }) {
  return JSON.stringify([catalogue, series]);
}
