import type { EdgeRoles } from "../../engine/index.js";
import { byPair } from "../../shared/graph/links.js";
import { induced } from "../../shared/state/count.js";
import { motifTitle } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { type Task, useTask } from "../../shared/state/task.js";
import { useMarks } from "../../shared/state/use-marks.js";
import { copiesWord, largest, readable } from "../../shared/ui/format.js";

/** While `isOn`, draws each edge by the instances that use it, and fades the rest. */
export function useEdgeWeights(isOn: boolean): Task<EdgeRoles> {
  const { network, motif } = query();
  const task = useTask(
    isOn ? (run) => network.edgeRoles(motif.text, { ...run, induced: induced.peek() }) : undefined,
    [network, motif.text, induced.value, isOn],
  );
  const found = task.result.value;
  useMarks(() => {
    if (!found) return undefined;
    const most = largest(found.total);
    const shares = found.total.map((count) => Number(count) / Number(most || 1n));
    const what = `${copiesWord(undefined, found.induced)} of the ${motifTitle(motif)}`;
    return {
      widths: {
        weights: byPair(found.pairs, shares),
        label: `Width: ${what} on an edge, up to ${readable(most)}`,
      },
    };
  }, [found]);
  return task;
}
