// The hubs within the 2-core. They have no tree, so their share comes from the roles.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { toCsv } from "../../shared/files/csv.js";
import { SaveButton } from "../../shared/files/save-button.js";
import { pairsOf } from "../../shared/graph/links.js";
import { induced } from "../../shared/state/count.js";
import { selection } from "../../shared/state/marks.js";
import type { OpenNetwork } from "../../shared/state/network.js";
import { query } from "../../shared/state/query.js";
import { useTask } from "../../shared/state/task.js";
import { grouped, largest, percent } from "../../shared/ui/format.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { savedOrder } from "../../shared/ui/table.js";
import { csvName } from "../count/file-name.js";
import { VertexRoles } from "../count/role-list.js";
import { countColumn, VertexTable } from "../count/vertex-table.js";

const LEAST_DEGREE = 5;
const order = savedOrder("hubs.core.order", "Core degree");

export interface CoreHubs {
  vertices: number[];
  /** Each vertex's neighbours within the 2-core, and how many make a hub. */
  degree: Uint32Array;
  least: number;
}

/** The vertices with at least twice the mean degree within the 2-core. */
export function coreHubsOf({ network, structure: { coreness } }: OpenNetwork): CoreHubs {
  const degree = new Uint32Array(coreness.length);
  pairsOf(network.data).forEach((end, at, ends) => {
    if (coreness[end] >= 2 && coreness[ends[at ^ 1]] >= 2) degree[end]++;
  });
  const core = degree.filter(Boolean);
  const mean = core.reduce((a, b) => a + b, 0) / (core.length || 1);
  const least = Math.max(LEAST_DEGREE, Math.ceil(2 * mean));
  return { degree, least, vertices: [...degree.keys()].filter((it) => degree[it] >= least) };
}

export function CoreHubTable({ vertices, degree, least }: CoreHubs): JSX.Element {
  const { network, motif, structure } = query();
  const task = useTask(
    (run) => network.roles(motif.text, { ...run, induced: induced.peek() }),
    [network, motif.text, induced.value],
  );
  const found = task.result.value;
  const { held, isExact } = useMemo(() => {
    const of = (vertex: number): bigint[] => found?.roles.map(({ counts }) => counts[vertex]) ?? [];
    const sum = (counts: bigint[]): bigint => counts.reduce((a, b) => a + b, 0n);
    const sums = Array.from(degree, (_, vertex) => sum(of(vertex)));
    // Where a vertex can play two roles in one instance, its roles' counts do not add up.
    const isExact = sum(sums) === (found?.count ?? 0n) * BigInt(motif.vertices);
    return { held: isExact ? sums : sums.map((_, vertex) => largest(of(vertex))), isExact };
  }, [found]);
  const rows = useMemo(() => [...vertices], [vertices, held]);
  const csv = (): string =>
    toCsv(
      ["hub", "coreDegree", "coreness", isExact ? "instances" : "instancesAtLeast"],
      rows.map((it) => [network.data.names[it], degree[it], structure.coreness[it], held[it]]),
    );
  const selected = selection.value ?? -1;
  return (
    <>
      <div class="row spread">
        <p class="hint">With {grouped(least)} or more neighbours in the 2-core.</p>
        {found && <SaveButton what="the hubs" name={csvName("core-hubs")} content={csv} />}
      </div>
      <VertexTable
        label="Hubs in the core"
        {...{ rows, order }}
        columns={[
          {
            ...countColumn("Core degree", degree),
            width: "6.5rem",
            hint: "Its neighbours in the 2-core",
          },
          countColumn("Coreness", structure.coreness),
          {
            ...countColumn("Share", held),
            hint: "The share of all instances that hold it",
            cell: (it) => (found ? `${isExact ? "" : "≥ "}${percent(held[it], found.count)}` : "…"),
          },
        ]}
      />
      <div class="patient">
        <TaskStatus task={task} label="Weighing the hubs" />
      </div>
      {found && selected in degree && (
        <div class="card">
          <VertexRoles roles={found.roles} vertex={selected} />
        </div>
      )}
    </>
  );
}
