// Steps through instances that are drawn uniformly, from the whole network or one place in it.
import { batch } from "@preact/signals";
import type { Instances, Network, Region } from "../../engine/index.js";
import { induced } from "../../shared/state/count.js";
import {
  instanceQuery,
  instanceRegion,
  instanceRoot,
  instanceStep,
  instanceVertex,
} from "../../shared/state/marks.js";
import { query } from "../../shared/state/query.js";
import { type Task, useTask } from "../../shared/state/task.js";
import { useMarks } from "../../shared/state/use-marks.js";
import { grouped, readable } from "../../shared/ui/format.js";

export interface Scope {
  region?: Region;
  root?: string;
  /** Only the instances that hold this vertex. */
  vertex?: string;
}

export function chooseScope({ region, root, vertex }: Scope): void {
  batch(() => {
    instanceRegion.value = region ?? null;
    instanceRoot.value = root ?? null;
    instanceVertex.value = vertex ?? null;
  });
}

const numberings = new WeakMap<Network, Map<string, number>>();

/** Each vertex's number, by its name. */
export function numbersIn(network: Network): Map<string, number> {
  const numbers =
    numberings.get(network) ?? new Map(network.data.names.map((name, vertex) => [name, vertex]));
  numberings.set(network, numbers);
  return numbers;
}

/** A uniform draw that takes longer has any instance shown meanwhile. */
const PATIENCE_MILLISECONDS = 50;

/** A call costs a search however many instances it gives, so they are fetched in batches. */
const BATCH = 200;

export const REGION_TEXT: Record<Region, string> = {
  inShell: "in the shell",
  boundary: "on the boundary",
  inCore: "in the core",
};

export function scopeText({ region, root, vertex }: Scope): string {
  if (vertex !== undefined) return `with ${vertex}`;
  if (root !== undefined) return `in the tree of ${root}`;
  return region ? REGION_TEXT[region] : "";
}

export interface Sample {
  task: Task<Instances>;
  /** The names of the vertices of the instance on show. */
  names: string[] | undefined;
  /** "3 of 39" where all are at hand, else "Sample 3 from 4.53 billion". */
  position: string;
  canGoBack: boolean;
  next(): void;
  back(): void;
}

/**
 * Steps through uniformly drawn instances of the current motif and lights each in the drawing.
 * It rests while `scope` is undefined, and calls `onLost` when the reader clears the highlight.
 */
export function useSample(scope: Scope | undefined, onLost: () => void): Sample {
  const { network, motif } = query();
  const subject = JSON.stringify(
    [motif.text, scope?.region, scope?.root].concat(
      scope?.vertex ?? [],
      induced.value ? [] : "not induced",
    ),
  );
  const step = instanceQuery.value === subject ? instanceStep.value : 0;
  const seed = 1 + Math.floor(step / BATCH);
  const task = useTask<Instances>(
    scope &&
      ((run) =>
        network.instances(motif.text, {
          ...scope,
          ...run,
          induced: induced.peek(),
          limit: BATCH,
          seed,
        })),
    [network, !scope, subject, seed, induced.value],
  );
  const any = useTask<string[] | undefined>(
    scope && !scopeText(scope)
      ? async ({ signal }) => {
          await new Promise((resume) => setTimeout(resume, PATIENCE_MILLISECONDS));
          if (task.status.peek() !== "running") return undefined;
          const all = network.listInstances(motif.text, { signal, induced: induced.peek() });
          for await (const first of all) return first;
          return undefined;
        }
      : undefined,
    [task],
  );
  const goTo = (next: number): void =>
    batch(() => {
      instanceQuery.value = subject;
      instanceStep.value = next;
    });
  const { total = 0n, mappings: instances = [] } = task.result.value ?? {};
  const isDrawn = task.result.value !== undefined;
  const names: string[] | undefined = isDrawn ? instances[step % BATCH] : any.result.value;
  const complete = BigInt(instances.length) === total;
  const drawn = complete
    ? `${step + 1} of ${total}`
    : `${grouped(step + 1)}, drawn from ${readable(total)}`;
  const position = isDrawn ? drawn : "found first, not at random";
  useMarks(
    () =>
      names && {
        highlight: {
          vertices: names.flatMap((name) => numbersIn(network).get(name) ?? []),
          label: `Instance ${position} ${scopeText(scope ?? {})}`.trim(),
          focus: true,
        },
      },
    [names],
    onLost,
  );
  return {
    task,
    names,
    position,
    canGoBack: step > 0,
    next() {
      if (names && isDrawn) goTo(complete ? (step + 1) % instances.length : step + 1);
    },
    back: () => goTo(Math.max(0, step - 1)),
  };
}
