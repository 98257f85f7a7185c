// Runs a copy of SCOPE that was built elsewhere.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { scratch, sizedEdgeList } from "./scratch.mjs";

/**
 * Has it count all orbits of size 5 or 6. Its copies need not be induced and it renumbers the
 * vertices, so only the cliques at each come back. The time is the one that it reports, without
 * reading, indexing triangles, planning and writing.
 * @param {string} folder its checkout, with the programs in build/executable
 * @param {import("../engine.mjs").NetworkData} data
 * @param {number} k
 */
export function scopeCliques(folder, data, k) {
  /** @type {(program: string, ...args: string[]) => string} */
  const run = (program, ...args) =>
    execFileSync(resolve(folder, "build/executable", program), args, { encoding: "utf8" });
  const results = mkdtempSync(join(scratch, "scope-"));
  const [graph, triangles] = ["graph", "triangles"].map((name) => join(results, name));
  run("preprocess.out", sizedEdgeList(data), graph, triangles);
  const args = ["-d", graph, "-t", triangles, "-r", results];
  const patterns = resolve(folder, "exp/pattern_graph/6voc");
  /** @param {string} name */
  const isClique = (name) => readFileSync(join(patterns, name), "utf8").startsWith("6 15");
  const [seconds, file] =
    k === 5
      ? [/total time: ([\d.e-]+)/.exec(run("5voc.out", ...args)), "72.txt"]
      : [
          /total execution time: ([\d.]+)/.exec(
            run("scope.out", ...args, "-q", patterns, "-b", "-share"),
          ),
          `${readdirSync(patterns).find(isClique)}`,
        ];
  const cliques = readFileSync(join(results, file), "utf8").trim().split("\n").map(BigInt);
  return { seconds: Number(seconds?.[1]), cliques };
}
