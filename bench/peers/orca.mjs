// Runs a copy of ORCA that was built elsewhere.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { scratch, sizedEdgeList } from "./scratch.mjs";

/**
 * Each vertex's 73 orbits. The time is the one that it reports, without reading and writing.
 * @param {string} program
 * @param {import("../engine.mjs").NetworkData} data
 */
export function orca(program, data) {
  const output = join(scratch, "orbits.txt");
  const args = ["node", "5", sizedEdgeList(data), output];
  const log = execFileSync(resolve(program), args, { encoding: "utf8" });
  const lines = readFileSync(output, "utf8").trim().split("\n");
  return {
    seconds: Number(/total: ([\d.]+)/.exec(log)?.[1]),
    counts: lines.map((line) => line.trim().split(" ").map(BigInt)),
  };
}
