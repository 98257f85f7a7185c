// A motif as it is being drawn. It may be empty or in pieces for a while.
import { linksIn, type SmallGraph } from "../../shared/graph/motif-text.js";
import type { Point } from "../../shared/pictures/motif-layout.js";
import { poseMotif } from "../../shared/pictures/motif-pose.js";

/** What an edge asks for beside its ends. What it leaves out is free. */
export interface EdgeKind {
  directed?: boolean;
  type?: string;
}

type SketchEdge = readonly [from: number, to: number, kind?: EdgeKind];

export interface Sketch {
  points: Point[];
  edges: readonly SketchEdge[];
  types?: readonly (string | null)[];
}

function edgeOf(from: number, to: number, { directed, type }: EdgeKind = {}): SketchEdge {
  return directed || type ? [from, to, { directed, type }] : [from, to];
}

export function sketchOf(graph: SmallGraph): Sketch {
  return {
    points: poseMotif(graph),
    edges: linksIn(graph).map(({ from, to, ...kind }) => edgeOf(from, to, kind)),
    types: graph.vertexTypes?.map((type) => type ?? null),
  };
}

const isOnPair = ([from, to]: SketchEdge, a: number, b: number): boolean =>
  (from === a && to === b) || (from === b && to === a);

export function graphOf({ points, edges, types }: Sketch): SmallGraph {
  return {
    vertices: points.length,
    edges: edges
      .filter(([a, b], at) => edges.findIndex((edge) => isOnPair(edge, a, b)) === at)
      .map(([a, b]) => [a, b]),
    links: edges.map(([from, to, kind]) => ({
      from,
      to,
      directed: Boolean(kind?.directed),
      type: kind?.type,
    })),
    vertexTypes: types,
  };
}

/** Adds this edge, or removes it if it is there. A free edge removes whatever joins the pair. */
export function toggleEdge(sketch: Sketch, a: number, b: number, kind: EdgeKind = {}): Sketch {
  const { directed = false, type } = kind;
  const isSame = (edge: SketchEdge): boolean =>
    isOnPair(edge, a, b) &&
    ((!directed && !type) ||
      (Boolean(edge[2]?.directed) === directed &&
        edge[2]?.type === type &&
        (!directed || edge[0] === a)));
  if (sketch.edges.some(isSame))
    return { ...sketch, edges: sketch.edges.filter((edge) => !isSame(edge)) };
  // An edge takes the place of one on its pair that says less, or more, than it does.
  const staysBeside = (edge: SketchEdge): boolean =>
    !isOnPair(edge, a, b) ||
    (Boolean(edge[2]?.directed) === directed && Boolean(edge[2]?.type) === Boolean(type));
  return { ...sketch, edges: [...sketch.edges.filter(staysBeside), edgeOf(a, b, kind)] };
}

/** Adds a vertex, joined to `from` if that is given. */
export function addVertex(
  sketch: Sketch,
  point: Point,
  from: number | undefined,
  kind?: EdgeKind,
): Sketch {
  const { points, edges, types } = sketch;
  return {
    points: [...points, point],
    edges: from === undefined ? edges : [...edges, edgeOf(from, points.length, kind)],
    types: types && [...types, null],
  };
}

export function setType(sketch: Sketch, vertex: number, type: string | null): Sketch {
  return {
    ...sketch,
    types: sketch.points.map((_, at) => (at === vertex ? type : (sketch.types?.[at] ?? null))),
  };
}

export function removeVertex({ points, edges, types }: Sketch, gone: number): Sketch {
  const renumber = (vertex: number): number => vertex - Number(vertex > gone);
  return {
    points: points.toSpliced(gone, 1),
    edges: edges
      .filter(([a, b]) => a !== gone && b !== gone)
      .map(([a, b, kind]) => edgeOf(renumber(a), renumber(b), kind)),
    types: types?.toSpliced(gone, 1),
  };
}
