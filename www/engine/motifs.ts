// Questions that need no network.

import { text } from "./checks.js";
import type { Query } from "./host.js";
import { withPrimary } from "./pool.js";
import type { MotifInfo, Reduction } from "./types.js";

export function query<Answer>(...query: Query): Promise<Answer> {
  return withPrimary((host) => host.call("query", query) as Promise<Answer>);
}

/** Reads a motif, and rejects one that cannot be counted with a message that says why. */
export async function describeMotif(motif: string): Promise<MotifInfo> {
  return query("describeMotif", text("the motif", motif));
}

/** The two trees whose subtree count is the number of perfect matchings of a bipartite graph. */
export function matchingsAsSubtrees(adjacent: boolean[][]): Promise<Reduction> {
  return query("matchingsAsSubtrees", adjacent);
}
