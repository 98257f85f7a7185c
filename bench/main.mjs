// Measures the shipped wasm beside its peers, prints Markdown tables, and fails if counts disagree.
//
//   npm run bench -- [SUITE...] [--gtrie FOLDER] [--escape PROGRAM] [--orca PROGRAM]
//                    [--fase PROGRAM] [--scope FOLDER] [--against FOLDER] [--limit SECONDS]
//                    [--pivotscale PROGRAM] [--yardstick PROGRAM] [--write]

import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { againstRelease } from "./against.mjs";
import { againstEscape, againstGtrie, againstIgraph } from "./census.mjs";
import { againstPivotScale } from "./cliques.mjs";
import { againstYardstick, callsBesideCounts, denseCensus } from "./dense.mjs";
import { directedCensus } from "./directed.mjs";
import { SHARED } from "./engine.mjs";
import { everyday } from "./everyday.mjs";
import { forceLayout } from "./layout.mjs";
import { againstPlain } from "./method.mjs";
import { againstOrbitCounters } from "./orbits.mjs";
import { plannersChoice } from "./planner.mjs";
import { writeTables } from "./report.mjs";
import { mixing, significance, switching } from "./significance.mjs";

const { values, positionals } = parseArgs({
  options: {
    gtrie: { type: "string" },
    fase: { type: "string" },
    escape: { type: "string" },
    orca: { type: "string" },
    scope: { type: "string" },
    pivotscale: { type: "string" },
    yardstick: { type: "string" },
    against: { type: "string" },
    write: { type: "boolean" },
    limit: { type: "string", default: "20" },
  },
  allowPositionals: true,
});

/** @type {Record<string, () => Promise<void>>} */
const SUITES = {
  gtrie: () => withPeer("gtrie", (folder) => againstGtrie(folder, Number(values.limit))),
  directed: () => withPeer("fase", () => directedCensus(values, Number(values.limit))),
  escape: () => withPeer("escape", againstEscape),
  igraph: againstIgraph,
  significance,
  switching,
  mixing,
  orbits: () => withPeer(values.scope ? "scope" : "orca", () => againstOrbitCounters(values)),
  method: againstPlain,
  cliques: () => withPeer("pivotscale", againstPivotScale),
  async dense() {
    await withPeer("yardstick", (program) => againstYardstick(program, Number(values.limit)));
    await callsBesideCounts();
    await withPeer("against", denseCensus);
  },
  everyday,
  planner: plannersChoice,
  layout: () => withPeer("against", forceLayout),
  against: () => withPeer("against", againstRelease),
};

/**
 * @param {Exclude<keyof typeof values, "limit" | "write">} peer
 * @param {(path: string) => Promise<void>} suite
 */
async function withPeer(peer, suite) {
  const path = values[peer];
  if (path) await suite(path);
  else console.error(`\nSkipped a suite: give the path of a built copy with --${peer}.`);
}

const unknown = positionals.find((name) => !(name in SUITES));
if (unknown) {
  console.error(`There is no suite "${unknown}": choose among ${Object.keys(SUITES).join(", ")}.`);
  process.exitCode = 1;
} else if (existsSync(SHARED)) {
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES))
    await SUITES[name]();
  if (values.write) writeTables(new URL("../docs/benchmarks.md", import.meta.url));
} else {
  console.error("The benchmarks read their networks from ../shared, which is absent.");
  process.exitCode = 1;
}
