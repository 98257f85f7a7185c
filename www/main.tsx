import { render } from "preact";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import { startSession } from "./share/start.js";
import { App } from "./shell/app.js";
import { copyExactNumbers } from "./ui/big-number.js";

render(<App />, document.getElementById("app") as HTMLElement);
document.addEventListener("copy", copyExactNumbers);
void startSession();
