// Widens each edge of the drawing by the number of instances that use it.
import { byPair, pairKey } from "../../shared/graph/links.js";
import { induced } from "../../shared/state/count.js";
import { motifTitle } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { describeSubject, question } from "../../shared/state/question.js";
import { type Task, type TaskRun, useTask } from "../../shared/state/task.js";
import { useMarks } from "../../shared/state/use-marks.js";
import { grouped, largest, readable } from "../../shared/ui/format.js";
import { drawnRows, MOST } from "./rows.js";
import { numbersIn, type Scope, scopeText } from "./use-sample.js";

interface CountsOnEdges {
  /** The instances on each pair, by the pair's key. */
  counts: Map<number, bigint>;
  /** Set where only a sample of them was counted. */
  extent?: string;
}

async function countEverywhere(run: TaskRun): Promise<CountsOnEdges> {
  const { network, motif } = query();
  const { pairs, total } = await network.edgeRoles(motif.text, { ...run, induced: induced.peek() });
  return { counts: byPair(pairs, total) };
}

/** The engine's edge counts cover the whole network, so those of one place come from its instances. */
async function countWithin(run: TaskRun, scope: Scope): Promise<CountsOnEdges> {
  const { network, motif } = query();
  const numbers = numbersIn(network);
  const { rows, total, isAll } = await drawnRows(run, scope, MOST);
  const counts = new Map<number, bigint>();
  for (const row of rows) {
    const image = row.map((name) => numbers.get(name) ?? -1);
    for (const [a, b] of motif.edges) {
      const key = pairKey(image[a], image[b]);
      counts.set(key, (counts.get(key) ?? 0n) + 1n);
    }
  }
  const sample = `in a uniform sample of ${grouped(rows.length)} of ${readable(total)}`;
  return { counts, extent: isAll ? undefined : sample };
}

/** Draws each edge by the instances in `scope` that use it, and fades the rest. It rests without a scope. */
export function useEdgeWeights(scope: Scope | undefined): Task<CountsOnEdges> {
  const { network, motif } = query();
  const place = scope && scopeText(scope);
  const task = useTask(
    scope && ((run) => (place ? countWithin(run, scope) : countEverywhere(run))),
    [network, motif.text, induced.value, place],
  );
  const found = task.result.value;
  useMarks(() => {
    if (!found) return undefined;
    const most = largest([...found.counts.values()]);
    const weights = new Map<number, number>();
    for (const [key, count] of found.counts) weights.set(key, Number(count) / Number(most || 1n));
    const asked = question({ motif: motifTitle(motif), induced: induced.peek(), place });
    const label = [`Width: ${describeSubject(asked)} on an edge`, `up to ${readable(most)}`];
    if (found.extent) label.push(found.extent);
    return { widths: { weights, label: label.join(", ") } };
  }, [found]);
  return task;
}
