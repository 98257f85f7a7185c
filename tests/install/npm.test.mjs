import assert from "node:assert/strict";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { expect } from "@playwright/test";
import { readJson } from "../../build/setup.mjs";
import {
  expectExplorer,
  repository,
  root,
  SHARED_BUILD,
  scratch,
  shell,
  visit,
} from "./scratch.mjs";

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

const npx = (...args) => ["npx", "--no", "--", ...args];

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
  shell(folder, ["npm", "install", "--no-audit", ...source], { env: SHARED_BUILD });
  const slowly = { timeout: 60_000 };
  const counts = (page) => expect(page.locator("body")).toHaveText(ANSWER, slowly);
  const loopback = ["--host=127.0.0.1", "--port=0"];

  await t.test("it counts under Node", () => {
    assert.equal(shell(folder, ["node", "node.js"], slowly).trim(), ANSWER);
  });
  await t.test("it is typed", () => {
    for (const module of ["nodenext", "preserve"]) {
      shell(folder, npx("tsc", "--strict", "--noEmit", "--module", module, "page.ts"));
    }
  });
  await t.test("it counts in a Vite app in development", () =>
    visit(folder, npx("vite", ...loopback), counts),
  );
  await t.test("it counts in a built Vite app", () => {
    shell(folder, npx("vite", "build"));
    return visit(folder, npx("vite", "preview", ...loopback), counts);
  });
  await t.test("npx coremotif serves the explorer", () =>
    expectExplorer(folder, npx("coremotif", "--port=0"), "39"),
  );
  await t.test("npx coremotif FILE opens the file", () => {
    writeFileSync(join(folder, "two bulls #1.dot"), "graph { a--b--c--a; a--{d e}; b--f }");
    const command = npx("coremotif", "two bulls #1.dot", "--port=0", "--no-open");
    return expectExplorer(folder, command, "2");
  });
}

test("the packed tarball", async (t) => {
  const folder = scratch(t);
  shell(root, ["npm", "pack", `--pack-destination=${folder}`]);
  // With no scripts run, no Rust can be needed.
  await checkInstall(t, ["--ignore-scripts", join(folder, readdirSync(folder)[0])]);
});

test("an install from git", (t) => checkInstall(t, [`git+${repository}`]));
