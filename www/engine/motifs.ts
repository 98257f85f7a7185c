// The calls that need no network.

import { text } from "./checks.js";
import { query } from "./pool.js";
import type { Hanging, MotifInfo, Reduction } from "./types.js";

/** Reads a motif, and rejects one that cannot be counted with a message that says why. */
export async function describeMotif(motif: string): Promise<MotifInfo> {
  return query("describeMotif", text("the motif", motif));
}

/** Finds one place in a motif where a shape hangs, in the numbering of `describeMotif`. */
export async function findHanging(motif: string, shape: string): Promise<Hanging | undefined> {
  return query("hanging", text("the motif", motif), text("the shape", shape));
}

/**
 * Builds the two trees whose subtree count is the number of perfect matchings of a bipartite graph.
 */
export function matchingsAsSubtrees(adjacent: boolean[][]): Promise<Reduction> {
  return query("matchingsAsSubtrees", adjacent);
}
