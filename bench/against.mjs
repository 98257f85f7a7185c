// This tree beside a built copy of another release, in CPU time, on calls that both have.

import assert from "node:assert/strict";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ALONE } from "./engine.mjs";
import { inNewProcess } from "./first-call.mjs";
import { median, row, table, time } from "./report.mjs";

const TURNS = 5;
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
    const turns = Array.from({ length: TURNS }, (_, turn) =>
      [{ library: other }, {}].map((side) =>
        inNewProcess({ network, call, choices, cpu: true, warm: turn < 2, ...side }),
      ),
    );
    const [theirs, ours] = turns[0].map(({ result }) => countsOf(result));
    assert.deepEqual(ours, theirs, "the counts disagree");
    const first = [0, 1].map((side) => median(turns.map((turn) => turn[side].first)));
    const warm = [0, 1].map((side) => Math.min(turns[0][side].warm, turns[1][side].warm));
    const { method, model } = /** @type {{ method?: string, model?: string }} */ (options);
    const title = [choices && "directed", name, subject, method, model].filter(Boolean).join(" ");
    row(network, title, ...compared(first), ...compared(warm));
  }
}

/** @param {number[]} seconds */
function compared([other, own]) {
  const change = Math.round(100 * (own / other - 1));
  const text = `${change > 0 ? "+" : ""}${change}%`;
  return [time(other), time(own), change > 10 ? `**${text}**` : text];
}
