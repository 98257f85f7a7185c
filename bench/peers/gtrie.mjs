// Runs a copy of gtrieScanner that was built elsewhere.

import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { edgesFromOne, edgesOfMatrix, scratch, withinLimit } from "./scratch.mjs";

/**
 * The time is the one that it reports for its census, which leaves out reading the network.
 * @param {string} folder holds gtrieScanner and undir3.gt to undir8.gt, or dir3.gt to dir5.gt
 * @param {import("../engine.mjs").NetworkData} data
 * @param {number} k
 * @param {number} limit in seconds; past it there is no result
 * @returns {import("../census.mjs").PeerCensus | undefined}
 */
export function gtrieCensus(folder, data, k, limit) {
  const output = join(scratch, "results.txt");
  const trie = resolve(folder, `${data.directed ? "dir" : "undir"}${k}.gt`);
  const method = ["-s", `${k}`, ...(data.directed ? ["-d"] : []), "-m", "gtrie", trie];
  const args = [...method, "-g", edgesFromOne(data), "-f", "simple", "-o", output];
  if (withinLimit(resolve(folder, "gtrieScanner"), args, limit) === undefined) return undefined;

  const results = readFileSync(output, "utf8");
  const blocks = results.matchAll(new RegExp(`^((?:[01]{${k}}\\s+){${k}})(-?\\d+) \\|`, "gm"));
  const motifs = [...blocks].map(([, matrix, count]) => ({
    edges: edgesOfMatrix(matrix, k),
    count,
  }));
  return { seconds: Number(/original network: ([\d.]+)s/.exec(results)?.[1]), motifs };
}
