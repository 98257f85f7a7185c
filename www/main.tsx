// Starts the page: it renders the frame, turns counting on, and opens the first network.
import { render } from "preact";
import "./shared/styles/tokens.css";
import "./shared/styles/base.css";
import "./shared/styles/controls.css";
import { App } from "./frame/app.js";
import { openFiles } from "./frame/import/source.js";
import { embedded } from "./frame/share/embedding.js";
import { startSession } from "./frame/share/start.js";
import { startCounting } from "./shared/state/count.js";
import { copyExactNumbers } from "./shared/ui/big-number.js";
import { lazy } from "./shared/ui/lazy.js";

const Compact = lazy(async () => (await import("./frame/embed/compact.js")).Compact);

render(embedded ? <Compact /> : <App />, document.getElementById("app") as HTMLElement);
document.addEventListener("copy", copyExactNumbers);
startCounting();
void startSession(openFiles);
