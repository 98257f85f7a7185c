// Random networks beside igraph's rewire and motifs_randesu: speed, and agreement of the means.

import assert from "node:assert/strict";
import { graph6Of } from "./census.mjs";
import { ALONE, reference } from "./engine.mjs";
import { firstCall } from "./first-call.mjs";
import { igraph } from "./peers/igraph.mjs";
import { beside, rounded, row, table } from "./report.mjs";

const SWITCHES = 20;
/** Among a few dozen motifs, chance alone passes this about once in a thousand runs. */
const MOST_STANDARD_ERRORS = 4;

export async function significance() {
  table(
    "Significance at size 5, for each random network",
    "network",
    "igraph",
    "first call",
    "ratio",
    "warm",
    "ratio",
  );
  const [network, samples] = ["celegans_wi2007", 100];
  const peer = igraph((await reference(network)).data, 5, { samples: 5, switches: SWITCHES });
  const options = { samples, switches: SWITCHES, ...ALONE };
  const { first, warm } = firstCall({ network, call: ["significance", 5, options], warm: true });
  row(network, ...beside(peer.seconds, { first: first / samples, warm: warm / samples }));

  table(
    "The means of 1,000 random networks",
    "network",
    "k",
    "motifs",
    "largest gap, in standard errors",
  );
  for (const [name, k] of /** @type {const} */ ([
    ["karate", 5],
    ["dolphins", 4],
    ["biogrid_hsv1", 4],
  ])) {
    const gaps = await gapsOfMeans(await reference(name), k);
    row(name, k, gaps.length, rounded(Math.max(...gaps)));
    assert(Math.max(...gaps) < MOST_STANDARD_ERRORS, "the means disagree");
  }
}

/**
 * @param {import("./engine.mjs").Network} network
 * @param {number} k
 */
async function gapsOfMeans(network, k) {
  const rewiring = { samples: 1000, switches: SWITCHES };
  const ours = (await network.significance(k, rewiring)).motifs;
  const gaps = [];
  for (const { edges, counts } of igraph(network.data, k, rewiring).motifs) {
    const graph6 = await graph6Of(edges);
    const own = ours.find((motif) => motif.graph6 === graph6) ?? { mean: 0, sd: 0 };
    const mean = counts.reduce((sum, count) => sum + count) / counts.length;
    const variance =
      counts.reduce((sum, count) => sum + (count - mean) ** 2, 0) / (counts.length - 1);
    const error = Math.sqrt((variance + own.sd ** 2) / counts.length);
    gaps.push(mean === own.mean ? 0 : Math.abs(mean - own.mean) / error);
  }
  return gaps;
}
