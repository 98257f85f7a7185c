// Random networks beside igraph's rewire and motifs_randesu: speed, and agreement of the means.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { graph6Of } from "./census.mjs";
import { ALONE, reference, SHARED } from "./engine.mjs";
import { firstCall, inNewProcess } from "./first-call.mjs";
import { igraph } from "./peers/igraph.mjs";
import { beside, rounded, row, table, time } from "./report.mjs";

const SWITCHES = 20;
/** Among a few dozen motifs, chance alone passes this about once in a thousand runs. */
const MOST_STANDARD_ERRORS = 4;
const MOST_DEVIATIONS = 0.3;

/** Each everyday network without directions, and with them if it has any. */
function everyday() {
  const rows = readFileSync(new URL("everyday/SOURCES.tsv", SHARED), "utf8").trim().split("\n");
  return rows.slice(1).flatMap((line) => {
    const [name, hasArrows, , pairs] = line.split("\t");
    const ways = hasArrows === "yes" ? [false, true] : [false];
    const title = (/** @type {boolean} */ directed) => name + (directed ? ", directed" : "");
    return ways.map((directed) => ({ name, directed, title: title(directed), pairs: +pairs }));
  });
}

export async function switching() {
  const title = "Significance at size 3, for each random network";
  table(title, "network", "samples", "igraph", "first call", "ratio");
  for (const { name, directed, title, pairs } of everyday()) {
    const samples = pairs < 5000 ? 1000 : 200;
    const rewiring = { samples: Math.ceil(20_000 / pairs), switches: SWITCHES };
    const peer = igraph((await reference(name, { directed })).data, 3, rewiring);
    const options = { samples, switches: SWITCHES, ...ALONE };
    const own = inNewProcess({
      network: name,
      choices: { directed },
      call: ["significance", 3, options],
    });
    const seconds = own.first / samples;
    row(title, samples, time(peer.seconds), time(seconds), rounded(peer.seconds / seconds));
  }
}

export async function mixing() {
  const title = "The default beside a run a hundred times as long, at size 3";
  table(title, "network", "switches", "exchanges", "largest gap, in deviations");
  for (const { name, directed, title } of everyday().filter(({ pairs }) => pairs < 1000)) {
    const network = await reference(name, { directed });
    const { motifs, switches, exchanges } = await network.significance(3);
    const long = await network.significance(3, { samples: 200, seed: 2, switches: 100 * switches });
    const gaps = long.motifs.flatMap(({ motif, mean, sd }) => {
      const own = motifs.find((it) => it.motif === motif)?.mean ?? 0;
      return sd > 0 ? Math.abs(own - mean) / sd : [];
    });
    row(title, switches, exchanges ? "yes" : "no", Math.max(...gaps).toFixed(2));
    assert(Math.max(...gaps) < MOST_DEVIATIONS, "the default is not mixed");
  }
}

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

  for (const [name, k] of /** @type {const} */ ([
    ["karate", 5],
    ["dolphins", 4],
    ["biogrid_hsv1", 4],
  ])) {
    const gaps = await gapsOfMeans(await reference(name), k);
    assert(Math.max(...gaps) < MOST_STANDARD_ERRORS, `the means disagree on ${name}`);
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
