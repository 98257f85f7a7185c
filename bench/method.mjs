// One motif: the paper's method beside plain Grochow-Kellis, and the default beside a census.

import assert from "node:assert/strict";
import { ALONE, coremotif, inTurns, reference } from "./engine.mjs";
import { firstCall, inNewProcess } from "./first-call.mjs";
import { rounded, row, table, time } from "./report.mjs";

const PAPER_NETWORKS = [
  "biogrid_hcv",
  "celegans_lci",
  "celegans_wi2007",
  "biogrid_zebrafish",
  "yeast_ccsb_yi1",
  "fungal",
  "euroroad",
  "polbooks",
];

/** At size 6 all 112 would take too long, so these stand for trees, cycles and dense motifs. */
const SOME_OF_SIX = [
  "path:6",
  "a-b,a-c,a-d,d-e,e-f",
  "a-b,a-c,a-d,d-e,d-f",
  "a-b,a-c,a-d,a-e,e-f",
  "cycle:6",
  "wheel:6",
];

export async function againstPlain() {
  table("A star", "network", "motif", "method", "first call", "warm");
  for (const method of ["plain", "subtrees"]) {
    const network = "celegans_lci";
    const { first, warm } = firstCall({
      network,
      call: ["count", "star:6", { method }],
      warm: true,
    });
    row(network, "star:6", method, time(first), time(warm));
  }

  const { motifs } = await (await reference("mouse_scn")).census(6);
  assert.equal(motifs.length, 112);
  const shape = ["vertices", "1-shell", "peripheral hub degree"];
  table(
    "All 112 motifs of 6 vertices, one by one",
    "network",
    ...shape,
    "plain",
    "subtrees",
    "ratio",
  );
  for (const name of PAPER_NETWORKS) {
    const loaded = await reference(name);
    const { vertices, shellSize, maxPeripheralDegree } = await loaded.info();
    /** @param {import("../www/engine/index.js").Method} method */
    const counter = (method) => async () => {
      const network = await coremotif.load(loaded.data);
      const counts = [];
      for (const { graph6 } of motifs)
        counts.push((await network.count(`g6:${graph6}`, { method })).count);
      network.close();
      return counts;
    };
    const { results, seconds } = await inTurns(counter("plain"), counter("subtrees"));
    assert.deepEqual(results[0], results[1], "the counts disagree");
    row(
      name,
      vertices,
      shellSize,
      maxPeripheralDegree,
      ...seconds.map(time),
      rounded(seconds[0] / seconds[1]),
    );
  }
}

export async function againstCensus() {
  table(
    "The slowest motif, with its roots",
    "network",
    "k",
    "census",
    "motif",
    "its count",
    "in censuses",
  );
  for (const [network, k] of /** @type {const} */ ([
    ["as_22july06", 5],
    ["pgp", 5],
    ["trrust", 5],
    ["pgp", 6],
    ["trrust", 6],
  ])) {
    const whole = firstCall({ network, call: ["census", k, ALONE] });
    const census = /** @type {import("../www/engine/index.js").Census} */ (whole.result);
    let slowest = { motif: "", first: 0 };
    for (const motif of k === 6 ? SOME_OF_SIX : census.motifs.map(({ graph6 }) => `g6:${graph6}`)) {
      const { result, first } = inNewProcess({ network, call: ["count", motif, {}] });
      const listed = census.motifs.find(({ graph6 }) => graph6 === result.motif);
      assert.equal(result.count, listed?.count, "the counts disagree");
      if (first > slowest.first) slowest = { motif, first };
    }
    // The largest of many single runs is the unluckiest too, so it is measured afresh.
    const { first } = firstCall({ network, call: ["count", slowest.motif, {}] });
    const { name = slowest.motif } = await coremotif.describeMotif(slowest.motif);
    row(
      network,
      k,
      time(whole.first),
      `\`${name.replaceAll("|", "\\|")}\``,
      time(first),
      rounded(first / whole.first),
    );
  }
}
