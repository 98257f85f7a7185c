// The census beside gtrieScanner, igraph and ESCAPE.

import assert from "node:assert/strict";
import { coremotif, median, reference, sharedRows, timed, timedAfresh } from "./engine.mjs";
import { escapeRunner } from "./peers/escape.mjs";
import { gtrieCensus } from "./peers/gtrie.mjs";
import { igraph } from "./peers/igraph.mjs";
import { rounded, row, table, time, verdict } from "./report.mjs";

/** @typedef {{ seconds: number; motifs: { edges: number[][]; count: string | number }[] }} PeerCensus */
/** @typedef {import("../www/engine/index.js").Census} Census */

/** @type {Record<string, number>} */
const GTRIE_TARGETS = {
  "celegans_lci 7": 500,
  "celegans_wi2007 7": 200,
  "mouse_scn 7": 20,
  "polbooks 8": 10,
  "power 8": 8,
};

/**
 * @param {import("./engine.mjs").Network} network
 * @param {number} k
 */
export function timedCensus(network, k) {
  return timedAfresh(network, (loaded) => loaded.census(k, { workers: 1 }));
}

/** @param {number[][]} edges */
export async function graph6Of(edges) {
  return (await coremotif.describeMotif(edges.map((ends) => ends.join("-")).join())).graph6;
}

/**
 * @param {Census} census
 * @param {PeerCensus} peer
 * @param {number} bits the width at which the peer's counts wrap
 */
async function assertAgreement(census, peer, bits) {
  const theirs = new Map();
  for (const { edges, count } of peer.motifs) {
    if (BigInt(count) !== 0n)
      theirs.set(await graph6Of(edges), BigInt.asUintN(bits, BigInt(count)));
  }
  const ours = new Map(
    census.motifs.map(({ graph6, count }) => [graph6, BigInt.asUintN(bits, count)]),
  );
  assert.deepEqual(ours, theirs, "the counts disagree");
}

/**
 * Every reference network and size on which gtrieScanner takes over 0.1 s, up to the first size on
 * which it passes the limit.
 * @param {string} folder
 * @param {number} limit
 * @param {string} [only]
 */
export async function againstGtrie(folder, limit, only) {
  table(
    "Against gtrieScanner",
    "network",
    "k",
    "instances",
    "gtrieScanner",
    "coremotif",
    "ratio",
    "target",
  );
  for (const [name] of sharedRows("networks/SOURCES.tsv").filter(
    ([name]) => !only || only === name,
  )) {
    const network = await reference(name);
    for (let k = 3; k <= 8; k++) {
      const peer = gtrieCensus(folder, network.data, k, limit);
      if (peer && peer.seconds <= 0.1) continue;
      const again = () => gtrieCensus(folder, network.data, k, limit)?.seconds ?? limit;
      const theirs =
        peer && peer.seconds < 3
          ? median([peer.seconds, again(), again()])
          : (peer?.seconds ?? limit);
      const { result, seconds } = await timedCensus(network, k);
      if (peer) await assertAgreement(result, peer, 32);
      const [ratio, over] = [theirs / seconds, peer ? "" : "over "];
      const target = verdict(ratio, GTRIE_TARGETS[`${name} ${k}`] ?? 1);
      row(name, k, result.total, over + time(theirs), time(seconds), over + rounded(ratio), target);
      if (!peer) break;
    }
  }
}

export async function againstIgraph() {
  table(
    "Against igraph, at size 6",
    "network",
    "version",
    "igraph",
    "coremotif",
    "ratio",
    "target",
  );
  for (const name of ["celegans_wi2007", "mouse_scn"]) {
    const network = await reference(name);
    const peer = igraph(network.data, 6);
    const { result, seconds } = await timedCensus(network, 6);
    const motifs = peer.motifs.map(({ edges, counts }) => ({ edges, count: counts[0] }));
    await assertAgreement(result, { seconds, motifs }, 53);
    const ratio = peer.seconds / seconds;
    row(name, peer.version, time(peer.seconds), time(seconds), rounded(ratio), verdict(ratio, 100));
  }
}

/** @param {string} program */
export async function againstEscape(program) {
  table("Against ESCAPE, at size 5", "network", "ESCAPE", "coremotif", "ratio", "target");
  for (const [name, target] of /** @type {const} */ ([
    ["as_22july06", 0.2],
    ["pgp", undefined],
  ])) {
    const network = await reference(name);
    const peer = await timed(escapeRunner(program, network.data));
    const { result, seconds } = await timedCensus(network, 5);
    assert.deepEqual(
      peer.result.toSorted(),
      (await uninduced(result)).toSorted(),
      "the counts disagree",
    );
    const ratio = peer.seconds / seconds;
    row(name, time(peer.seconds), time(seconds), rounded(ratio), verdict(ratio, target));
  }
}

/**
 * ESCAPE counts copies that need not be induced: an instance holds one for each of its connected
 * spanning sets of edges.
 * @param {Census} census
 */
async function uninduced({ k, motifs }) {
  /** @type {Map<string, bigint>} */
  const copies = new Map();
  for (const { graph6, count } of motifs) {
    const { edges } = await coremotif.describeMotif(`g6:${graph6}`);
    for (let set = 0; set < 2 ** edges.length; set++) {
      const vertices = Array.from({ length: k }, (_, vertex) => [vertex]);
      const kept = edges.filter((_, edge) => (set >> edge) & 1);
      const part = await graph6Of([...vertices, ...kept]).catch(() => undefined);
      if (part) copies.set(part, (copies.get(part) ?? 0n) + count);
    }
  }
  return [...copies.values()];
}
