// Runs a copy of ESCAPE's count_five that was built elsewhere.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratch, wholeProcess } from "./scratch.mjs";

/**
 * The copies, induced or not, of the 21 connected graphs on five vertices, in ESCAPE's own order.
 * @param {string} program
 * @param {string} file an edge list with its size in the first line
 */
export function escapeCopies(program, file) {
  const { seconds } = wholeProcess(program, [file]);
  const numbers = readFileSync(join(scratch, "out.txt"), "utf8").trim().split("\n");
  return { seconds, copies: numbers.slice(-21).map((number) => BigInt(Number(number))) };
}
