import { h, render } from "preact";
import { Empty } from "./base/widgets.js";

render(h(Empty, { icon: "plan", title: "No model is open" }), document.body);
