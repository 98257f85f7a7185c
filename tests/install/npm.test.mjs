import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { chromium, expect } from "@playwright/test";
import { findChromium, readJson } from "../../build/setup.mjs";
import { repository, root, scratch, shell } from "./scratch.mjs";

const COUNTING = `import { load } from "coremotif";
const network = await load("graph { hub -- { a b c d e } }");
const { count } = await network.count("star:4");
const { total } = await network.census(3);
const answer = \`\${count} stars, \${total} paths\`;
`;
const ANSWER = "10 stars, 10 paths";

const APP = {
  "package.json": '{ "type": "module", "private": true }',
  "node.js": `${COUNTING}console.log(answer);`,
  "index.html": '<!doctype html><body><script type="module" src="/page.ts"></script></body>',
  "page.ts": `${COUNTING}const exact: bigint = count;
// @ts-expect-error: were the types missing, this would pass
const rounded: number = count;
// @ts-expect-error: and so would this
() => load("", { format: "unknown" });
document.body.textContent = answer;`,
};

/** Starts a server of the app's, and visits the address that it prints. */
async function visit(folder, args, check) {
  // Its own process group, so that what npx starts can be ended with it.
  const server = spawn("npx", ["--no", "--", ...args], {
    cwd: folder,
    detached: true,
    env: { ...process.env, NO_COLOR: "1" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const address = await new Promise((found, failed) => {
      server.stdout.on(
        "data",
        (text) => /http:\/\/127\S+/.test(text) && found(/http:\S+/.exec(text)[0]),
      );
      once(server, "exit").then(() => failed(new Error(`${args[0]} stopped`)));
    });
    const page = await browser.newPage();
    await page.goto(address);
    await check(page);
  } finally {
    await browser.close();
    process.kill(-server.pid);
  }
}

async function checkInstall(t, source) {
  const folder = scratch(t);
  const tools = readJson("package.json").devDependencies;
  for (const [name, text] of Object.entries(APP)) writeFileSync(join(folder, name), text);
  shell(folder, [
    "npm",
    "install",
    "--no-audit",
    ...["vite", "typescript"].map((name) => `${name}@${tools[name]}`),
  ]);
  shell(folder, ["npm", "install", "--no-audit", ...source]);
  const slowly = { timeout: 60_000 };
  const counts = (page) => expect(page.locator("body")).toHaveText(ANSWER, slowly);
  const loopback = ["--host=127.0.0.1", "--port=0"];

  await t.test("it counts under Node", () => {
    assert.equal(shell(folder, ["node", "node.js"], slowly).trim(), ANSWER);
  });
  await t.test("it is typed", () => {
    for (const module of ["nodenext", "preserve"]) {
      shell(folder, [
        "npx",
        "--no",
        "--",
        "tsc",
        "--strict",
        "--noEmit",
        "--module",
        module,
        "page.ts",
      ]);
    }
  });
  await t.test("it counts in a Vite app in development", () =>
    visit(folder, ["vite", ...loopback], counts),
  );
  await t.test("it counts in a built Vite app", () => {
    shell(folder, ["npx", "--no", "--", "vite", "build"]);
    return visit(folder, ["vite", "preview", ...loopback], counts);
  });
  await t.test("npx coremotif serves the explorer", () =>
    visit(folder, ["coremotif", "--port=0"], (page) =>
      expect(page.getByTestId("total")).toContainText("39", slowly),
    ),
  );
}

test("the packed tarball", async (t) => {
  const folder = scratch(t);
  shell(root, ["npm", "pack", `--pack-destination=${folder}`]);
  // With no scripts run, no Rust can be needed.
  await checkInstall(t, ["--ignore-scripts", join(folder, readdirSync(folder)[0])]);
});

test("an install from git", (t) => checkInstall(t, [`git+${repository}`]));
