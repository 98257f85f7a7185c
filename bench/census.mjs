// The census beside gtrieScanner, igraph and ESCAPE.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { ALONE, coremotif, reference } from "./engine.mjs";
import { firstCall, steadied } from "./first-call.mjs";
import { escapeCopies } from "./peers/escape.mjs";
import { gtrieCensus } from "./peers/gtrie.mjs";
import { igraph } from "./peers/igraph.mjs";
import { sizedEdgeList, wholeProcess } from "./peers/scratch.mjs";
import { beside, median, rounded, row, table, time } from "./report.mjs";

/** @typedef {{ seconds: number; motifs: { edges: number[][]; count: string | number }[] }} PeerCensus */
/** @typedef {import("../www/engine/index.js").Census} Census */

/**
 * From networks that are mostly trees to those that are all core, and to a census so small that
 * setting up is all of it.
 * @type {[string, number][]}
 */
const GTRIE = [
  ["celegans_lci", 7],
  ["celegans_wi2007", 7],
  ["pgp", 5],
  ["mouse_scn", 7],
  ["polbooks", 8],
  ["power", 8],
  ["dolphins", 8],
  ["karate", 6],
];

const OURS = ["first call", "ratio", "warm", "ratio"];

/** @param {number[][]} edges */
export async function graph6Of(edges) {
  return (await coremotif.describeMotif(edges.map((ends) => ends.join("-")).join())).graph6;
}

/**
 * @param {Census} census
 * @param {PeerCensus} peer
 * @param {number} bits the width at which the peer's counts wrap
 * @param {"-" | "->"} [edge] what a 1 in the peer's matrices stands for
 */
export async function assertAgreement(census, peer, bits, edge = "-") {
  const theirs = new Map();
  for (const { edges, count } of peer.motifs.filter(({ count }) => BigInt(count) !== 0n)) {
    const { motif } = await coremotif.describeMotif(edges.map((ends) => ends.join(edge)).join());
    theirs.set(motif, BigInt.asUintN(bits, BigInt(count)));
  }
  const ours = new Map(
    census.motifs.map(({ motif, count }) => [motif, BigInt.asUintN(bits, count)]),
  );
  assert.deepEqual(ours, theirs, "the counts disagree");
}

/**
 * @param {string} folder
 * @param {number} limit in seconds
 */
export async function againstGtrie(folder, limit) {
  table("The census against gtrieScanner", "network", "k", "instances", "gtrieScanner", ...OURS);
  for (const [network, k] of GTRIE) {
    const { data } = await reference(network);
    const peer = steadied(
      () => gtrieCensus(folder, data, k, limit) ?? { seconds: limit, motifs: [] },
    );
    const stopped = peer.motifs.length === 0;
    const timing = firstCall({ network, call: ["census", k, ALONE], warm: true });
    if (!stopped) await assertAgreement(timing.result, peer, 32);
    row(network, k, timing.result.total, ...beside(peer.seconds, timing, stopped));
  }
}

export async function againstIgraph() {
  table("The census against igraph", "network", "k", "version", "igraph", ...OURS);
  for (const network of ["celegans_wi2007", "mouse_scn"]) {
    const { version, seconds, motifs } = igraph((await reference(network)).data, 6);
    const timing = firstCall({ network, call: ["census", 6, ALONE], warm: true });
    const counted = motifs.map(({ edges, counts }) => ({ edges, count: counts[0] }));
    await assertAgreement(timing.result, { seconds, motifs: counted }, 53);
    row(network, 6, version, ...beside(seconds, timing));
  }
}

/**
 * Both are native programs here, timed as whole processes on the same file, in turns.
 * @param {string} program
 */
export async function againstEscape(program) {
  const root = fileURLToPath(new URL("..", import.meta.url));
  execFileSync("cargo", ["build", "--release", "--quiet"], { cwd: root, stdio: "inherit" });
  table("The census of size 5 against ESCAPE", "network", "ESCAPE", "coremotif", "ratio");
  for (const name of ["celegans_neural", "trrust", "pgp", "as_22july06"]) {
    const file = sizedEdgeList((await reference(name)).data);
    const args = ["census", file, "-k", "5", "--threads", "1", "--json"];
    const turns = Array.from({ length: 11 }, () => ({
      theirs: escapeCopies(program, file),
      ours: wholeProcess(`${root}/target/release/coremotif`, args),
    }));
    const copies = await uninduced(JSON.parse(turns[0].ours.output));
    assert.deepEqual(copies.toSorted(), turns[0].theirs.copies.toSorted(), "the counts disagree");
    const theirs = median(turns.map((turn) => turn.theirs.seconds));
    const ours = median(turns.map((turn) => turn.ours.seconds));
    row(name, time(theirs), time(ours), rounded(theirs / ours));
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
      if (part) copies.set(part, (copies.get(part) ?? 0n) + BigInt(count));
    }
  }
  return [...copies.values()];
}
