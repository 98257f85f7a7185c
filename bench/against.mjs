// This tree beside a built copy of another release, in CPU time, on calls that both have.
//
// A machine's speed drifts by more than the changes that are looked for. So the two sides take
// turns, and the change is the median of the ratios within each turn.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ALONE, coremotif, referenceFile } from "./engine.mjs";
import { inNewProcess } from "./first-call.mjs";
import { median, row, table, time } from "./report.mjs";

const TURNS = 11;
const WARM_MILLISECONDS = 1500;
const DIRECTED = { directed: true };

/** @type {[network: string, method: string, subject: string | number, object, choices?: object][]} */
const CALLS = [
  ["celegans_lci", "census", 7, ALONE],
  ["celegans_wi2007", "census", 7, ALONE],
  ["mouse_scn", "census", 7, ALONE],
  ["power", "census", 8, ALONE],
  ["pgp", "census", 4, ALONE],
  ["pgp", "census", 5, ALONE],
  ["netscience", "census", 5, ALONE],
  ["celegans_lci", "count", "star:6", {}],
  ["celegans_lci", "count", "star:5", { method: "plain" }],
  ["mouse_scn", "count", "path:7", { method: "subtrees" }],
  ["mouse_scn", "count", "cycle:7", {}],
  ["yeast_ccsb_yi1", "count", "path:6", {}],
  ["pgp", "count", "bull", {}],
  ["pgp", "count", "clique:5", {}],
  ["pgp", "count", "star:6", {}],
  ["trrust", "count", "star:6", {}],
  ["as_22july06", "count", "clique:5", {}],
  ["celegans_wi2007", "significance", 5, { samples: 100, ...ALONE }],
  ["ecoli", "significance", 3, ALONE, DIRECTED],
  ["ecoli", "significance", 4, { samples: 50, model: "triads", ...ALONE }, DIRECTED],
  ["trrust", "census", 4, ALONE, DIRECTED],
  ["celegans_neural", "census", 5, ALONE, DIRECTED],
  ["pgp", "roles", "bull", ALONE],
];

/** @param {{ count?: bigint, motifs?: { count: bigint }[] }} result */
const countsOf = ({ count, motifs }) => motifs?.map((motif) => motif.count) ?? count;

/** @param {string} folder a checkout in which `npm run build` has run */
export async function againstRelease(folder) {
  const other = pathToFileURL(resolve(folder, "dist/lib/index.js")).href;
  const times = ["other", "this", "change"];
  table(
    "Against another release",
    "network",
    "call",
    ...times,
    ...times.map((name) => `warm: ${name}`),
  );
  for (const [network, name, subject, options, choices] of CALLS) {
    /** @type {import("./first-call.mjs").Call["call"]} */
    const call = [name, subject, options];
    const turns = Array.from({ length: TURNS }, () =>
      [{ library: other }, {}].map((side) =>
        inNewProcess({ network, call, choices, cpu: true, ...side }),
      ),
    );
    const [theirs, ours] = turns[0].map(({ result }) => countsOf(result));
    assert.deepEqual(ours, theirs, "the counts disagree");
    const first = turns.map((turn) => turn.map((side) => side.first));
    const warm = await warmTurns(await import(other), { network, call, choices });
    const { method, model } = /** @type {{ method?: string, model?: string }} */ (options);
    const title = [choices && "directed", name, subject, method, model].filter(Boolean).join(" ");
    row(network, title, ...compared(first), ...compared(warm));
  }
}

/**
 * Both sides' seconds in each turn, in this process, once V8 has optimised both.
 * @param {typeof coremotif} other
 * @param {import("./first-call.mjs").Call} request
 */
async function warmTurns(other, { network, call: [name, ...args], choices }) {
  const { data } = await coremotif.read(readFileSync(referenceFile(network)));
  const timed = async (/** @type {typeof coremotif} */ side) => {
    const began = process.cpuUsage();
    const loaded = await side.load(data, choices);
    await Reflect.get(loaded, name).apply(loaded, args);
    loaded.close();
    const { user, system } = process.cpuUsage(began);
    return (user + system) / 1e6;
  };
  const turns = [];
  const began = performance.now();
  while (turns.length <= TURNS || performance.now() - began < WARM_MILLISECONDS)
    turns.push([await timed(other), await timed(coremotif)]);
  return turns.slice(1);
}

/** @param {number[][]} turns the other release's seconds and ours */
function compared(turns) {
  const change = Math.round(100 * (median(turns.map(([other, own]) => own / other)) - 1));
  const text = `${change > 0 ? "+" : ""}${change}%`;
  const [other, own] = [0, 1].map((side) => median(turns.map((turn) => turn[side])));
  return [time(other), time(own), change > 10 ? `**${text}**` : text];
}
