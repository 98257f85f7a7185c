import { render } from "preact";
import "./shared/styles/tokens.css";
import "./shared/styles/base.css";
import "./shared/styles/controls.css";
import { App } from "./frame/app.js";
import { startSession } from "./frame/share/start.js";
import { copyExactNumbers } from "./shared/ui/big-number.js";

render(<App />, document.getElementById("app") as HTMLElement);
document.addEventListener("copy", copyExactNumbers);
void startSession();
