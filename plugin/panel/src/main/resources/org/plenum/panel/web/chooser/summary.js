import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../base/api.js";
import { Button, Note } from "../base/widgets.js";
import { VerdictBadge } from "../product/performance.js";
import { withNames } from "./accessories.js";

/** @import { Sheet } from "../product/types.js" */

/**
 * Names the product that the main button will take, and says what keeps it from doing so.
 * @param {{sheet: Sheet, ready: boolean, action: string, onChoose: () => unknown, onComplete: () => void}} props
 */
export function Summary({ sheet, ready, action, onChoose, onComplete }) {
  const [failure, setFailure] = useState("");
  const [outcome, setOutcome] = useState("");
  const [working, setWorking] = useState(false);
  function forget() {
    setFailure("");
    setOutcome("");
  }
  useEffect(forget, [sheet]);

  async function choose() {
    forget();
    setWorking(true);
    try {
      const said = await onChoose();
      if (typeof said === "string") setOutcome(said);
    } catch (error) {
      setFailure(messageOf(error));
    }
    setWorking(false);
  }

  const { name, manufacturer, articles } = sheet.product;
  const about = [manufacturer, articles.map(({ number }) => number).join(" + ")].filter(Boolean).join(" · ");
  const unjudged = sheet.requirements.find(({ problem }) => problem);
  const isBarred = sheet.lacking.length > 0 || unjudged !== undefined;
  return h(
    "div",
    { class: "summary", role: "region", "aria-label": "Current product" },
    failure && h(Note, null, failure),
    outcome && h(Note, { kind: "info" }, outcome),
    unjudged && h(Note, { kind: "warning" }, `The requirement cannot be judged. ${unjudged.problem}`),
    sheet.lacking.length > 0 &&
      h(
        Note,
        { kind: "warning" },
        `${withNames(sheet.lacking[0], sheet)} `,
        h("button", { class: "link", onClick: onComplete }, "Show the accessories"),
      ),
    h(
      "div",
      { class: "row" },
      h("div", { class: "grow" }, h("h2", null, name), h("p", { class: "muted small clip", title: about }, about)),
      h(Button, { kind: "primary", disabled: !ready || working || isBarred, onClick: choose }, action),
    ),
    sheet.requirements.length > 0 &&
      h(
        "div",
        { class: "row wrap" },
        sheet.requirements.map((verdict) => h(VerdictBadge, { verdict })),
      ),
  );
}
