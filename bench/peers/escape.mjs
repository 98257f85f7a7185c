// Runs a copy of ESCAPE's count_five that was built elsewhere.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { edgePairs } from "../engine.mjs";
import { scratch } from "./scratch.mjs";

/**
 * The copies, induced or not, of the 21 connected graphs on five vertices, in ESCAPE's own order.
 * @param {string} program
 * @param {import("../engine.mjs").NetworkData} data
 */
export function escapeRunner(program, data) {
  const lines = [[data.names.length, data.edges.length / 2], ...edgePairs(data)];
  writeFileSync(
    join(scratch, "network.edges"),
    lines.map((line) => `${line.join(" ")}\n`).join(""),
  );
  return async () => {
    execFileSync(resolve(program), ["network.edges"], { cwd: scratch, stdio: "ignore" });
    const numbers = readFileSync(join(scratch, "out.txt"), "utf8").trim().split("\n");
    return numbers.slice(-21).map((number) => BigInt(Number(number)));
  };
}
