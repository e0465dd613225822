import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { counted, inWords } from "../base/format.js";
import { Button, Dialog, Note } from "../base/widgets.js";

/** @import { Session } from "./session.js" */

const MOST_LINES = 100;

/**
 * What must be dealt with before the model can be saved.
 * @param {{session: Session}} props
 */
export function Banner({ session }) {
  const { model, lost, act } = session;
  const [asking, setAsking] = useState(false);
  if (lost) return h("div", { class: "banner" }, h(Note, null, lost));
  if (model?.unreachable) return h("div", { class: "banner" }, h(Note, { kind: "warning" }, model.unreachable));
  if (!model?.changedElsewhere) return null;
  const changes = counted(model.unsaved.length, "change");
  /** @param {boolean} discard */
  function reload(discard) {
    setAsking(false);
    act("reload", "Reading the new version", { discard });
  }
  const choices = model.unsaved.length
    ? [
        h(Button, { onClick: () => reload(false) }, `Apply my ${changes} to it`),
        h(Button, { onClick: () => session.fetchFile("model.ifc", "model") }, "Download my version"),
        h(Button, { kind: "danger", onClick: () => setAsking(true) }, "Discard mine…"),
      ]
    : h(Button, { onClick: () => reload(false) }, "Load the new version");
  return h(
    "div",
    { class: "banner" },
    h(
      Note,
      { kind: "warning" },
      h("div", { class: "row wrap" }, h("strong", null, `Someone else has saved ${model.name}.`), choices),
    ),
    asking &&
      h(
        Dialog,
        {
          title: `Discard ${changes}?`,
          onCancel: () => setAsking(false),
          actions: h(Button, { kind: "danger", onClick: () => reload(true) }, "Discard"),
        },
        h(Lines, { lines: model.unsaved }),
      ),
  );
}

/**
 * Tells of the files in which an earlier run left its unsaved work.
 * @param {{files: string[]}} props
 */
export function KeptAside({ files }) {
  const [closed, setClosed] = useState(false);
  if (closed || files.length === 0) return null;
  return h(
    "div",
    { class: "banner" },
    h(
      Note,
      { kind: "info" },
      h(
        "div",
        { class: "row" },
        h("span", { class: "grow" }, `Earlier work on this model was not saved. It is kept in ${files.join(", ")}.`),
        h(Button, { kind: "quiet", icon: "close", label: "Close", onClick: () => setClosed(true) }),
      ),
    ),
  );
}

/**
 * A warning or an error, which stays until it is closed or the next thing is done.
 * @param {{session: Session}} props
 */
export function Toast({ session: { notice, dismiss } }) {
  if (!notice || notice.kind === "info") return null;
  return h(
    "div",
    { class: "toast" },
    h(Note, { kind: notice.kind }, sentence(notice.text), h(Lines, { lines: notice.details })),
    h(Button, { kind: "quiet", icon: "close", label: "Close", onClick: dismiss }),
  );
}

/**
 * Says what is going on and for how long, or else what was done last.
 * @param {{work: string, done: string}} props
 */
export function StatusBar({ work, done }) {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    setSeconds(0);
    const timer = work ? setInterval(() => setSeconds((old) => old + 1), 1000) : undefined;
    return () => clearInterval(timer);
  }, [work]);
  return h(
    "footer",
    { class: "status-bar" },
    h("span", { class: "clip", role: "status" }, work ? `${work}…` : done),
    seconds > 1 && h("span", null, `${seconds} s`),
  );
}

/** @param {{lines: string[]}} props */
function Lines({ lines }) {
  if (lines.length === 0) return null;
  return h(
    "ul",
    { class: "lines" },
    lines.slice(0, MOST_LINES).map((line) => h("li", null, sentence(line))),
    lines.length > MOST_LINES && h("li", null, `and ${lines.length - MOST_LINES} more`),
  );
}

/**
 * Plenum's messages are made to follow a place and a colon.
 * @param {string} text
 */
function sentence(text) {
  return inWords(text).replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
}
