// Runs the stages of `npm test` side by side, each once those that it needs have passed.
//
//   node build/test.mjs [--quick]

import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { root, say } from "./run.mjs";

/**
 * @typedef {object} Stage
 * @property {string} steps what `build/task.mjs` is given
 * @property {string[]} needs
 */

/**
 * Of the stages that are ready, the first starts, so the longest chain comes first.
 * @type {Record<string, Stage>}
 */
const ALL = {
  "build the site": { steps: "wasm lib site", needs: [] },
  "build the Rust tests": { steps: "rust", needs: [] },
  browser: { steps: "test:browser", needs: ["build the site", "build the Rust tests"] },
  Rust: { steps: "test:rust", needs: ["build the Rust tests"] },
  Node: { steps: "test:node", needs: ["build the site", "build the Rust tests"] },
  Python: {
    steps: "python:site python test:python test:explore",
    needs: ["build the site", "build the Rust tests"],
  },
};

/** @type {Record<string, Stage>} */
const QUICK = {
  "build the site": { steps: "wasm:quick lib site", needs: [] },
  Rust: { steps: "test:rust -- --tests", needs: [] },
  browser: { steps: "test:browser -- smoke", needs: ["build the site"] },
  Node: { steps: "test:node -- tests/unit counts.test", needs: ["build the site"] },
};

const isQuick = process.argv.includes("--quick");
const waiting = new Map(Object.entries(isQuick ? QUICK : ALL));
/** @type {Map<string, { passed: boolean, seconds: number }>} */
const ended = new Map();
/** @type {Set<Promise<void>>} */
const running = new Set();

/**
 * A stage's output is held back until it ends, so that two are never mixed.
 * @param {string} name
 * @param {Stage} stage
 */
async function runStage(name, { steps }) {
  say(`Starting: ${name}`);
  const began = performance.now();
  const child = spawn(process.execPath, ["build/task.mjs", ...steps.split(" ")], {
    cwd: root,
    env: { ...process.env, COREMOTIF_QUICK: isQuick ? "1" : undefined },
    stdio: ["ignore", "pipe", "pipe"],
  });
  /** @type {Buffer[]} */
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => output.push(text));
  const [status] = await once(child, "close");
  say(`${status === 0 ? "Passed" : "Failed"}: ${name}`);
  process.stdout.write(Buffer.concat(output));
  ended.set(name, { passed: status === 0, seconds: (performance.now() - began) / 1000 });
}

function startReadyStages() {
  for (const [name, stage] of waiting) {
    if (running.size >= availableParallelism()) return;
    if (!stage.needs.every((need) => ended.get(need)?.passed)) continue;
    waiting.delete(name);
    /** @type {Promise<void>} */
    const run = runStage(name, stage).finally(() => running.delete(run));
    running.add(run);
  }
}

startReadyStages();
while (running.size > 0) {
  await Promise.race(running);
  startReadyStages();
}

console.log();
for (const [name, { passed, seconds }] of ended) {
  console.log(`${passed ? "passed " : "FAILED "} ${seconds.toFixed(0).padStart(5)} s  ${name}`);
}
for (const name of waiting.keys()) console.log(`not run          ${name}`);
console.log(`in all  ${process.uptime().toFixed(0).padStart(5)} s`);
if (![...ended.values()].every(({ passed }) => passed)) process.exitCode = 1;
