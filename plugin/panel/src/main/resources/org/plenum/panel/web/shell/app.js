import { h } from "preact";
import { useEffect } from "preact/hooks";
import { Empty, Progress } from "../base/widgets.js";
import { Banner, StatusBar, Toast } from "./notices.js";
import { useSession } from "./session.js";
import { useShortcuts } from "./shortcuts.js";
import { TopBar } from "./top-bar.js";
import { Workplace } from "./workplace.js";

/** The whole page. Without a model there is only the chooser, which has a page of its own. */
export function App() {
  const session = useSession();
  const { model, work, notice, lost } = session;
  useShortcuts(session);
  useEffect(() => {
    if (model === null) location.replace("chooser.html");
  }, [model]);
  return h(
    "div",
    { class: "app" },
    h(TopBar, { session }),
    work && h(Progress, { label: work }),
    model
      ? h(Workplace, { session, model })
      : [h(Banner, { session }), h(Empty, { icon: "plan", title: lost ? "No connection" : "Opening…" })],
    h(Toast, { session }),
    h(StatusBar, { work, done: notice && notice.kind !== "error" ? notice.text : "" }),
  );
}
