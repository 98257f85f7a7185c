// A motif as it is being drawn. It may be empty or in pieces for a while.
import { layoutMotif, type Point } from "../../shared/pictures/motif-layout.js";
import type { Edge, SmallGraph } from "../../shared/pictures/small-graph.js";

export interface Sketch {
  points: Point[];
  edges: readonly Edge[];
}

export function sketchOf(graph: SmallGraph): Sketch {
  return { points: layoutMotif(graph), edges: graph.edges };
}

export function graphOf({ points, edges }: Sketch): SmallGraph {
  return { vertices: points.length, edges };
}

export function toggleEdge({ points, edges }: Sketch, a: number, b: number): Sketch {
  const others = edges.filter((edge) => !(edge.includes(a) && edge.includes(b)));
  return { points, edges: others.length < edges.length ? others : [...edges, [a, b]] };
}

/** Adds a vertex, joined to `from` if that is given. */
export function addVertex(
  { points, edges }: Sketch,
  point: Point,
  from: number | undefined,
): Sketch {
  return {
    points: [...points, point],
    edges: from === undefined ? edges : [...edges, [from, points.length]],
  };
}

export function removeVertex({ points, edges }: Sketch, gone: number): Sketch {
  const renumber = (vertex: number): number => vertex - Number(vertex > gone);
  return {
    points: points.filter((_, vertex) => vertex !== gone),
    edges: edges.filter((edge) => !edge.includes(gone)).map(([a, b]) => [renumber(a), renumber(b)]),
  };
}
