// Every vertex's orbits beside ORCA and SCOPE.

import assert from "node:assert/strict";
import { ALONE, reference } from "./engine.mjs";
import { firstCall, steadied } from "./first-call.mjs";
import { orca } from "./peers/orca.mjs";
import { scopeCliques } from "./peers/scope.mjs";
import { beside, row, table } from "./report.mjs";

/** @typedef {import("../www/engine/index.js").Orbits} Orbits */

/** @type {[string, number][]} */
const ORBITS = [
  ["trrust", 5],
  ["pgp", 5],
  ["celegans_neural", 6],
  ["trrust", 6],
];

/** @param {{ orca?: string, scope?: string }} peers */
export async function againstOrbitCounters(peers) {
  table("Orbits", "network", "k", "peer", "its time", "first call", "ratio", "warm", "ratio");
  for (const [network, k] of ORBITS) {
    const { data } = await reference(network);
    const timing = firstCall({ network, call: ["orbits", k, ALONE], warm: true });
    const { counts } = /** @type {Orbits} */ (timing.result);
    const { orca: program, scope: folder } = peers;
    if (program && k === 5) {
      const peer = steadied(() => orca(program, data));
      assert.deepEqual(counts, peer.counts, "the counts disagree");
      row(network, k, "ORCA", ...beside(peer.seconds, timing));
    }
    if (folder) {
      const peer =
        k === 5 ? steadied(() => scopeCliques(folder, data, k)) : scopeCliques(folder, data, k);
      const cliques = counts.map((orbits) => orbits[orbits.length - 1]);
      assert.deepEqual(cliques.toSorted(), peer.cliques.toSorted(), "the counts disagree");
      row(network, k, k === 5 ? "SCOPE, 5voc" : "SCOPE", ...beside(peer.seconds, timing));
    }
  }
}
