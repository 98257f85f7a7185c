// The files and processes of native programs.

import { execFileSync, spawnSync } from "node:child_process";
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

/**
 * Writes the edges with vertices numbered from 1, and gives the file's path.
 * @param {import("../engine.mjs").NetworkData} data
 */
export function edgesFromOne(data) {
  const file = join(scratch, "network.txt");
  writeFileSync(
    file,
    edgePairs(data)
      .map(([a, b]) => `${a + 1} ${b + 1}\n`)
      .join(""),
  );
  return file;
}

/**
 * @param {string} matrix zeros and ones, row after row
 * @param {number} k its side
 */
export function edgesOfMatrix(matrix, k) {
  const ones = [...matrix.replace(/\s/g, "").matchAll(/1/g)];
  return ones.map(({ index }) => [Math.floor(index / k), index % k]);
}

/**
 * What a program prints, unless it had to be stopped.
 * @param {string} program
 * @param {string[]} args
 * @param {number} limit in seconds
 */
export function withinLimit(program, args, limit) {
  const run = spawnSync(program, args, {
    timeout: limit * 1000,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (run.error && "code" in run.error && run.error.code === "ETIMEDOUT") return undefined;
  if (run.status !== 0) throw run.error ?? new Error(`${program} failed: ${run.stderr}`);
  return run.stdout;
}
