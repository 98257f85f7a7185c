// The files and processes of native programs.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { edgePairs } from "../engine.mjs";

/** A folder for the peers' input and output, which goes when the benchmark ends. */
export const scratch = mkdtempSync(join(tmpdir(), "coremotif-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/**
 * Writes the numbers of vertices and edges, then the edges, and gives the file's path.
 * @param {import("../engine.mjs").NetworkData} data
 */
export function sizedEdgeList(data) {
  const lines = [[data.names.length, data.edges.length / 2], ...edgePairs(data)];
  const file = join(scratch, "network.in");
  writeFileSync(file, lines.map((line) => `${line.join(" ")}\n`).join(""));
  return file;
}

/**
 * @param {string} program
 * @param {string[]} args
 */
export function wholeProcess(program, args) {
  const began = performance.now();
  const output = execFileSync(resolve(program), args, {
    cwd: scratch,
    encoding: "utf8",
    stdio: "pipe",
  });
  return { output, seconds: (performance.now() - began) / 1000 };
}
