// One motif: the paper's method beside plain Grochow-Kellis.

import assert from "node:assert/strict";
import { coremotif, inTurns, reference } from "./engine.mjs";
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

export async function againstPlain() {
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
