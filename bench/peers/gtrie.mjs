// Runs a copy of gtrieScanner that was built elsewhere.

import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { edgePairs } from "../engine.mjs";
import { scratch } from "./scratch.mjs";

/**
 * The time is the one that it reports for its census, which leaves out reading the network.
 * @param {string} folder holds gtrieScanner and undir3.gt to undir8.gt
 * @param {import("../engine.mjs").NetworkData} data
 * @param {number} k
 * @param {number} limit in seconds; past it there is no result
 * @returns {import("../census.mjs").PeerCensus | undefined}
 */
export function gtrieCensus(folder, data, k, limit) {
  const [input, output] = [join(scratch, "network.txt"), join(scratch, "results.txt")];
  writeFileSync(
    input,
    edgePairs(data)
      .map(([a, b]) => `${a + 1} ${b + 1}\n`)
      .join(""),
  );
  const method = ["-s", `${k}`, "-m", "gtrie", resolve(folder, `undir${k}.gt`)];
  const args = [...method, "-g", input, "-f", "simple", "-o", output];
  const run = spawnSync(resolve(folder, "gtrieScanner"), args, { timeout: limit * 1000 });
  if (run.error && "code" in run.error && run.error.code === "ETIMEDOUT") return undefined;
  if (run.status !== 0) throw run.error ?? new Error(`gtrieScanner failed: ${run.stderr}`);

  const results = readFileSync(output, "utf8");
  const blocks = results.matchAll(new RegExp(`^((?:[01]{${k}}\\s+){${k}})(-?\\d+) \\|`, "gm"));
  const motifs = [...blocks].map(([, matrix, count]) => {
    const ones = [...matrix.replace(/\s/g, "").matchAll(/1/g)];
    return { edges: ones.map(({ index }) => [Math.floor(index / k), index % k]), count };
  });
  return { seconds: Number(/original network: ([\d.]+)s/.exec(results)?.[1]), motifs };
}
