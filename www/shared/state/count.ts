// The count of the current motif in the current network, and the settings that it depends on.
import { computed, effect, signal, untracked } from "@preact/signals";
import type { CountResult, Estimate, Network } from "../../engine/index.js";
import { InterimEstimate } from "./estimate.js";
import { motif } from "./motif.js";
import { current } from "./network.js";
import { isBoolean, isOneOf, saved } from "./saved.js";
import { Task } from "./task.js";

export const method = saved("method", "auto", isOneOf("auto", "subtrees", "equations", "plain"));
export const suitsEquations = computed(() => motif.value?.suitsEquations ?? true);
export const methodInUse = computed(() =>
  method.value === "equations" && !suitsEquations.value ? "auto" : method.value,
);
/** Whether only induced copies count, in the count, the census and the significance test. */
export const induced = saved("induced", true, isBoolean);
export const countHasHubs = computed(() => method.value !== "plain");

/** The count of the current motif in the current network; it restarts when either changes. */
export const counting = new Task<CountResult>();
export const countEstimate = new InterimEstimate<Estimate>();

/** From now on, counts anew whenever the network, the motif or the way to count changes. */
export function startCounting(): void {
  effect(recount);
}

function recount(): void {
  const network = current.value?.network;
  const text = motif.value?.text;
  const subject = { induced: induced.value };
  const options = {
    ...subject,
    method: methodInUse.value,
    hubs: countHasHubs.value,
  };
  if (!network || text === undefined) return;
  untracked(
    () =>
      void counting.run((run) =>
        countEstimate.during(
          run,
          () => network.count(text, { ...options, ...run }),
          (rough) => network.estimate(text, { ...subject, ...rough }),
        ),
      ),
  );
}

const totals = signal<{ network: Network; byMotif: Map<string, bigint> } | undefined>(undefined);

/** Keeps a census's totals, so that any of its motifs shows a total at once. */
export function rememberTotals(
  network: Network,
  census: { induced: boolean; motifs: readonly { motif: string; count: bigint }[] },
): void {
  const known = totals.peek();
  const byMotif = known?.network === network ? known.byMotif : new Map<string, bigint>();
  for (const { motif, count } of census.motifs) byMotif.set(`${census.induced} ${motif}`, count);
  totals.value = { network, byMotif };
}

/** The current total, from the count or else from an earlier census. */
export const total = computed((): bigint | undefined => {
  const known = totals.value;
  const remembered =
    known && motif.value && known.network === current.value?.network
      ? known.byMotif.get(`${induced.value} ${motif.value.motif}`)
      : undefined;
  return counting.result.value?.count ?? remembered;
});
