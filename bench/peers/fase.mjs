// Runs a copy of FaSE that was built elsewhere.

import { resolve } from "node:path";
import { edgesFromOne, edgesOfMatrix, withinLimit } from "./scratch.mjs";

/**
 * A directed census. The time is the one that it reports, which leaves out reading the network.
 * @param {string} program
 * @param {import("../engine.mjs").NetworkData} data
 * @param {number} k
 * @param {number} limit in seconds; past it there is no result
 * @returns {import("../census.mjs").PeerCensus | undefined}
 */
export function faseCensus(program, data, k, limit) {
  const args = ["-s", `${k}`, "-d", "-dt", "-i", edgesFromOne(data)];
  const output = withinLimit(resolve(program), args, limit);
  if (output === undefined) return undefined;
  const rows = [...output.matchAll(/^([01]+): (-?\d+) occurrences/gm)];
  const motifs = rows.map(([, matrix, count]) => ({ edges: edgesOfMatrix(matrix, k), count }));
  // Its label says milliseconds, but the number is in seconds.
  return { seconds: Number(/Computation Time \(ms\): ([\d.]+)/.exec(output)?.[1]), motifs };
}
