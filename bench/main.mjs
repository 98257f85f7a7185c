// Measures the shipped wasm beside its peers, and fails if any counts disagree.
//
//   npm run bench -- [SUITE...] [--gtrie FOLDER] [--escape PROGRAM] [--limit SECONDS] [--only NETWORK]

import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { againstEscape, againstGtrie, againstIgraph } from "./census.mjs";
import { SHARED } from "./engine.mjs";
import { againstPlain } from "./method.mjs";
import { progressHonesty, scaling, twoWorkers } from "./scaling.mjs";
import { significance } from "./significance.mjs";

const { values, positionals } = parseArgs({
  options: {
    gtrie: { type: "string" },
    escape: { type: "string" },
    limit: { type: "string", default: "30" },
    only: { type: "string" },
  },
  allowPositionals: true,
});

/** @type {Record<string, () => Promise<void>>} */
const SUITES = {
  method: againstPlain,
  gtrie: () =>
    withPeer("gtrie", (folder) => againstGtrie(folder, Number(values.limit), values.only)),
  igraph: againstIgraph,
  escape: () => withPeer("escape", againstEscape),
  workers: twoWorkers,
  scaling,
  progress: progressHonesty,
  significance,
};

/**
 * @param {"gtrie" | "escape"} peer
 * @param {(path: string) => Promise<void>} suite
 */
async function withPeer(peer, suite) {
  const path = values[peer];
  if (path) await suite(path);
  else console.log(`\nSkipped ${peer}: give the path of a built copy with --${peer}.`);
}

const unknown = positionals.find((name) => !(name in SUITES));
if (unknown) {
  console.error(`There is no suite "${unknown}": choose among ${Object.keys(SUITES).join(", ")}.`);
  process.exitCode = 1;
} else if (existsSync(SHARED)) {
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES))
    await SUITES[name]();
} else {
  console.log("Skipped: the benchmarks read their networks from ../shared, which is absent.");
}
