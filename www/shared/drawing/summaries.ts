// In words: which part of the network is counted, and what the latest change did.
import type { OpenNetwork } from "../state/network.js";
import { counted, grouped } from "../ui/format.js";

const NAMED = 3;

function listed(names: readonly string[]): string {
  if (names.length > NAMED) return counted(names.length, "vertex", "vertices");
  return new Intl.ListFormat("en-GB").format(names);
}

/** With directions or types, one pair of vertices can have several edges. */
export function edgesText({ info, network }: OpenNetwork): string {
  const edges = network.data.edges.length / 2;
  return counted(edges, "edge") + (edges > info.edges ? ` on ${counted(info.edges, "pair")}` : "");
}

export function partSize(open: OpenNetwork): string {
  const { info, chosen } = open;
  return `${grouped(info.vertices)} of ${counted(chosen.names.length, "vertex", "vertices")}, ${edgesText(open)}`;
}

/** Which of the vertices of both networks crossed the border of the 2-core or the 3-core. */
export function corenessChanges(before: OpenNetwork, now: OpenNetwork): string[] {
  const earlier = new Map(before.ids.map((id, vertex) => [id, before.structure.coreness[vertex]]));
  const crossings = new Map<string, string[]>();
  now.ids.forEach((id, vertex) => {
    const [from, to] = [earlier.get(id), now.structure.coreness[vertex]].map((k) =>
      k === undefined ? undefined : Math.max(1, Math.min(3, k)),
    );
    if (from === undefined || to === undefined || from === to) return;
    const what = to > from ? `joined the ${to}-core` : `left the ${to + 1}-core`;
    const names = crossings.get(what) ?? [];
    names.push(now.network.data.names[vertex]);
    crossings.set(what, names);
  });
  return [...crossings].map(([what, names]) => `${listed(names)} ${what}`);
}
