// Just enough WebDriver for Firefox and WebKit, whose system builds Playwright cannot drive.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { findProgram } from "../../build/setup.mjs";

const STARTING = { timeout: 60_000 };

/** Each command's name for Firefox, and its path for WebKit. */
const COMMANDS = {
  go: ["Navigate", "url"],
  run: ["ExecuteScript", "execute/sync"],
  act: ["PerformActions", "actions"],
  enter: ["SwitchToFrame", "frame"],
  resize: ["SetWindowRect", "window/rect"],
};

/** Starts a program with a home of its own, in a process group that ends as a whole. */
function start(program: string, args: string[], home: string) {
  mkdirSync(home, { recursive: true });
  const env = { ...process.env, HOME: home, XDG_RUNTIME_DIR: home };
  const child = spawn(program, args, { env, detached: true, stdio: "ignore" });
  const ended = once(child, "exit");
  return async () => {
    if (child.exitCode === null) process.kill(-child.pid);
    await ended;
  };
}

/** Firefox speaks Marionette: each message is its length, a colon and JSON. */
async function firefox(program: string, home: string, atEnd: (stop: () => unknown) => void) {
  mkdirSync(home, { recursive: true });
  const settings = ['"marionette.port", 0', '"network.dns.disabled", true'];
  writeFileSync(join(home, "user.js"), settings.map((it) => `user_pref(${it});\n`).join(""));
  atEnd(start(program, ["--headless", "--marionette", "--no-remote", "--profile", home], home));
  const port = () => Number(readFileSync(join(home, "MarionetteActivePort"), "utf8"));
  await expect(() => expect(port()).toBeGreaterThan(0)).toPass(STARTING);
  const chunks = connect(port(), "127.0.0.1");
  const reading = chunks[Symbol.asyncIterator]();
  async function receive() {
    let bytes = Buffer.alloc(0);
    const body = () => bytes.subarray(bytes.indexOf(":") + 1);
    while (body().length !== Number.parseInt(`${bytes}`, 10)) {
      bytes = Buffer.concat([bytes, (await reading.next()).value]);
    }
    return JSON.parse(`${body()}`);
  }
  async function send(name: string, parameters: object) {
    const message = JSON.stringify([0, 1, `WebDriver:${name}`, parameters]);
    chunks.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , error, result] = await receive();
    if (error) throw new Error(error.message);
    return result?.value;
  }
  atEnd(() => chunks.destroy());
  await receive();
  await send("NewSession", {});
  return (command: keyof typeof COMMANDS, body: object) => send(COMMANDS[command][0], body);
}

async function webkit(program: string, home: string, atEnd: (stop: () => unknown) => void) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const screen = ["--auto-servernum", "--server-args=-screen 0 1600x1000x24"];
  atEnd(start("xvfb-run", [...screen, program, `--port=${port}`], home));
  const driver = `http://127.0.0.1:${port}`;
  async function send(path: string, body: object) {
    const response = await fetch(driver + path, { method: "POST", body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message);
    return value;
  }
  await expect(() => fetch(`${driver}/status`)).toPass(STARTING);
  const { sessionId } = await send("/session", { capabilities: {} });
  return (command: keyof typeof COMMANDS, body: object) =>
    send(`/session/${sessionId}/${COMMANDS[command][1]}`, body);
}

export const ENGINES = {
  Firefox: { program: findProgram("firefox-esr", "firefox"), open: firefox },
  WebKit: { program: findProgram("xvfb-run") && findProgram("WebKitWebDriver"), open: webkit },
};

export async function launch(name: keyof typeof ENGINES, home: string, atEnd) {
  const send = await ENGINES[name].open(ENGINES[name].program, home, atEnd);
  await send("resize", { width: 1440, height: 900 });
  /** Calls a function in the page. */
  const run = (code: (...args) => unknown, ...args: unknown[]) =>
    send("run", { script: `return (${code})(...arguments)`, args });
  const texts = (selector: string): Promise<string[]> =>
    run(
      (selector) => [...document.querySelectorAll(selector)].map((it) => it.textContent),
      selector,
    );

  /** A real click, on the first element that holds the text. */
  async function click(selector: string, text = "") {
    await expect.poll(async () => (await texts(selector)).join()).toContain(text);
    const [x, y] = await run(
      (selector, text) => {
        const all = [...document.querySelectorAll(selector)];
        const box = all.find((it) => it.textContent.includes(text)).getBoundingClientRect();
        return [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
      },
      selector,
      text,
    );
    const press = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
    const actions = [{ type: "pointerMove", x, y }, ...press];
    await send("act", { actions: [{ type: "pointer", id: "mouse", actions }] });
  }
  /** Ctrl+V, which shows what the system's clipboard really holds. */
  async function paste() {
    const keys = ["\ue009", "v"];
    const actions = [
      ...keys.map((value) => ({ type: "keyDown", value })),
      ...keys.toReversed().map((value) => ({ type: "keyUp", value })),
    ];
    await send("act", { actions: [{ type: "key", id: "keyboard", actions }] });
  }
  const enterFrame = () => send("enter", { id: 0 });
  return { go: (url: string) => send("go", { url }), enterFrame, run, texts, click, paste };
}
