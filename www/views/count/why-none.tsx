// A count of 0, with its reason and a way on.
import type { JSX } from "preact";
import { motifFoundIn } from "../../shared/examples/first-view.js";
import { neighbourLists } from "../../shared/graph/links.js";
import { distancesFrom } from "../../shared/graph/stress.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { induced } from "../../shared/state/count.js";
import { chooseMotif, motifTitle } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { type TaskRun, useTask } from "../../shared/state/task.js";
import { counted, readable } from "../../shared/ui/format.js";

/** A reason that the sizes and the cores give, with no search. */
function reasonWithoutSearch(): string | undefined {
  const { info, motif } = query();
  const neighbours = neighbourLists(motif.vertices, motif.edges.flat());
  const degree = Math.max(...neighbours.map(({ length }) => length));
  const coreness = Math.max(...motif.coreness);
  const distance = distancesFrom(0, neighbours);
  if (motif.vertices > info.vertices)
    return `it has ${counted(motif.vertices, "vertex", "vertices")}, and the network has ${info.vertices}`;
  if (info.edges === 0 && degree > 0) return "the network has no edges";
  if (coreness > 1 && info.maxCoreness < 2) return "it has a cycle, and the network has none";
  if (info.twoMode && motif.edges.some(([a, b]) => distance[a] === distance[b]))
    return "it has a cycle of odd length, and in a two-mode network every cycle is even";
  if (coreness > info.maxCoreness)
    return `it needs a ${coreness}-core, and the network’s deepest is the ${info.maxCoreness}-core`;
  if (degree > info.maxDegree)
    return `it needs a vertex of degree ${degree}, and the highest here is ${info.maxDegree}`;
  return undefined;
}

/** Asks what would have to be let go for the motif to occur. */
async function reasonBySearch({ signal }: TaskRun): Promise<string> {
  const { network, motif } = query();
  const count = async (text: string, induced: boolean): Promise<bigint> =>
    (await network.count(text, { signal, induced })).count;
  const hasTriangle = motif.edges.some(([a, b]) => {
    const neighbours = neighbourLists(motif.vertices, motif.edges.flat());
    return neighbours[a].some((next) => neighbours[b].includes(next));
  });
  if (hasTriangle && (await count("triangle", true)) === 0n)
    return motif.vertices > 3
      ? "it holds a triangle, and the network has none"
      : "no two neighbours of a vertex are joined";
  const copies = induced.peek() ? await count(motif.text, false) : 0n;
  if (copies > 0n)
    return `wherever its edges occur (${readable(copies)} in all), its vertices have further edges among them. Turn Induced off to count those`;
  if (
    motif.links?.some(({ directed, type }) => directed || type) ||
    motif.vertexTypes?.some(Boolean)
  ) {
    const plain = await count(`g6:${motif.graph6}`, induced.peek());
    if (plain > 0n)
      return `its shape occurs ${counted(plain, "time")}, but never with these directions and types`;
  }
  return "no set of vertices has all of its edges";
}

/** It is to be mounted afresh for each count. */
export function WhyNone(): JSX.Element {
  const open = query();
  const known = reasonWithoutSearch();
  const searched = useTask(known ? undefined : reasonBySearch, []).result.value;
  const other = useTask(({ signal }) => motifFoundIn(open, signal), []).result.value;
  const reason = known ?? searched;
  return (
    <div class="card stack why-none" data-testid="why-none">
      <p>
        The {motifTitle(open.motif)} does not occur here{reason && `: ${reason}`}.
      </p>
      {other && (
        <button type="button" class="button" onClick={() => chooseMotif(other.text)}>
          <MotifPicture motif={other} size={24} label="" />
          Count the {motifTitle(other)} instead
        </button>
      )}
    </div>
  );
}
