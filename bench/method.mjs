// The paper's comparison: subtree counting beside plain Grochow-Kellis, both in wasm.

import assert from "node:assert/strict";
import { inTurns, reference } from "./engine.mjs";
import { rounded, row, table, time, verdict } from "./report.mjs";

/** The reference networks of 100 to 300 vertices, then three of about a thousand. */
const SMALL = [
  "biogrid_hcv",
  "celegans_lci",
  "biogrid_zebrafish",
  "biogrid_hsv1",
  "fungal",
  "mouse_scn",
  "circuit_itc99",
  "polbooks",
];
const LARGE = ["celegans_wi2007", "yeast_ccsb_yi1", "euroroad"];

/**
 * @param {import("./engine.mjs").Network} network
 * @param {string[]} motifs
 * @param {import("../www/engine/index.js").Method} method
 */
function counter(network, motifs, method) {
  return async () => {
    const counts = [];
    for (const motif of motifs) counts.push((await network.count(motif, { method })).count);
    return counts;
  };
}

/**
 * @param {import("./engine.mjs").Network} network
 * @param {string[]} motifs
 * @param {number} [target]
 * @param {string[]} [plainMotifs] where the plain method gets an easier query
 */
async function race(network, motifs, target, plainMotifs = motifs) {
  const plain = counter(network, plainMotifs, "plain");
  const { results, seconds, ratio } = await inTurns(plain, counter(network, motifs, "subtrees"));
  if (plainMotifs === motifs) assert.deepEqual(results[0], results[1], "the counts disagree");
  return [...seconds.map(time), rounded(ratio), verdict(ratio, target)];
}

export async function againstPlain() {
  const columns = ["plain", "subtrees", "ratio", "target"];
  table("Stars", "network", "query", ...columns);
  row("celegans_lci", "star:6", ...(await race(await reference("celegans_lci"), ["star:6"], 1000)));
  const candida = await reference("biogrid_candida");
  row(
    "biogrid_candida",
    "star:7, plain star:4",
    ...(await race(candida, ["star:7"], 1, ["star:4"])),
  );

  const { motifs } = await (await reference("mouse_scn")).census(6);
  assert.equal(motifs.length, 112);
  const queries = motifs.map(({ graph6 }) => `g6:${graph6}`);
  table(
    "All 112 motifs of 6 vertices, one by one",
    "network",
    "vertices",
    "1-shell",
    "peripheral hub degree",
    ...columns,
  );
  for (const name of [...SMALL, ...LARGE]) {
    const network = await reference(name);
    const { vertices, shellSize, maxPeripheralDegree } = await network.info();
    const outcome = await race(network, queries, SMALL.includes(name) ? 1 / 1.1 : undefined);
    row(name, vertices, shellSize, maxPeripheralDegree, ...outcome);
  }
}
