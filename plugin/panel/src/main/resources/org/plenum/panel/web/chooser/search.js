import { h } from "preact";
import { get } from "../base/api.js";
import { useLoaded, useSettled } from "../base/hooks.js";
import { Empty, Note, Progress } from "../base/widgets.js";
import { moveFocus } from "./keys.js";
import { RowTitle } from "./products.js";

/** @import { Hit } from "./types.js" */

/** @param {{search: string, onOpen: (hit: Hit) => void}} props */
export function SearchResults({ search, onOpen }) {
  const words = useSettled(search.trim(), 120);
  const loaded = useLoaded((signal) => get(`api/search?${new URLSearchParams({ q: words })}`, signal), [words]);
  /** @type {{count: number, hits: Hit[]} | undefined} */
  const found = loaded.value;
  return h(
    "div",
    { class: "pane hits", onKeyDown: moveFocus },
    loaded.loading && h(Progress, { label: "Searching" }),
    loaded.error && h("div", { class: "section" }, h(Note, null, loaded.error)),
    found?.count === 0 &&
      h(Empty, { icon: "search", title: "Nothing found" }, "Try fewer words, or a whole article number or GTIN."),
    found?.hits.map((hit) =>
      h(
        "button",
        { class: "entry", onClick: () => onOpen(hit) },
        h(RowTitle, { row: hit }),
        h("span", { class: "badge" }, hit.wholeSeries ? "Series" : hit.kindName),
      ),
    ),
    found &&
      found.count > found.hits.length &&
      h(
        "p",
        { class: "section muted" },
        `These are ${found.hits.length} of ${found.count}. Add a word to narrow them.`,
      ),
  );
}
