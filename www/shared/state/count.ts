import { computed, effect, signal, untracked } from "@preact/signals";
import type { CountResult, Network } from "../../engine/index.js";
import { motif } from "./motif.js";
import { current } from "./network.js";
import { isOneOf, saved } from "./saved.js";
import { Task } from "./task.js";

export const method = saved("method", "subtrees", isOneOf("subtrees", "plain"));

/** The count of the current motif in the current network; it restarts when either changes. */
export const counting = new Task<CountResult>();

effect(() => {
  const network = current.value?.network;
  const text = motif.value?.text;
  const options = { method: method.value };
  if (!network || text === undefined) return;
  untracked(() => void counting.run((run) => network.count(text, { ...options, ...run })));
});

const totals = signal<{ network: Network; byGraph6: Map<string, bigint> } | undefined>(undefined);

/** Keeps a census's totals, so that any of its motifs shows a total at once. */
export function rememberTotals(
  network: Network,
  motifs: readonly { graph6: string; count: bigint }[],
): void {
  const known = totals.peek();
  const byGraph6 = known?.network === network ? known.byGraph6 : new Map<string, bigint>();
  for (const { graph6, count } of motifs) byGraph6.set(graph6, count);
  totals.value = { network, byGraph6 };
}

/** The current total, from the count or else from an earlier census. */
export const total = computed((): bigint | undefined => {
  const known = totals.value;
  const remembered =
    known && motif.value && known.network === current.value?.network
      ? known.byGraph6.get(motif.value.graph6)
      : undefined;
  return counting.result.value?.count ?? remembered;
});
