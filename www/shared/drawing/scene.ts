// Everything that is drawn, in layout units. The screen and the exports both paint from it.
import { Forest } from "../graph/forest.js";
import { boxOf } from "../layout/box.js";
import { type Layout, neighbourLists, sum, vertexRadius } from "../layout/graph.js";
import type { OpenNetwork } from "../state/network.js";
import { mix, type Palette, rampColor } from "./palette.js";

/** What stays the same for as long as a network is drawn. */
export interface Topology {
  open: OpenNetwork;
  neighbours: number[][];
  /** The vertices by falling degree. */
  byDegree: number[];
  isRoot(vertex: number): boolean;
  /** A vertex, then the tree below it. */
  treeAt(vertex: number): number[];
}

export interface LegendEntry {
  label: string;
  size: number;
  color: string;
  ringed?: boolean;
}

export interface Style {
  palette: Palette;
  radius: number[];
  color: string[];
  /** Whether a vertex is peeled off, and so only a ghost. */
  isGhost(vertex: number): boolean;
  edgeLook(edge: number): { color: string; alpha: number };
  legend: LegendEntry[];
}

export interface Scene extends Topology, Style, Layout {}

/** The vertices that stand out, with the edges among them or only those at `centre`. */
export interface Lit {
  vertices: readonly number[];
  centre?: number;
  /** The vertices to name first. */
  named: readonly number[];
}

export function topologyOf(open: OpenNetwork): Topology {
  const { coreness } = open.structure;
  const neighbours = neighbourLists(coreness.length, open.network.data.edges);
  const forest = new Forest(open.structure);
  return {
    open,
    neighbours,
    byDegree: [...neighbours.keys()].sort((a, b) => neighbours[b].length - neighbours[a].length),
    isRoot: (vertex) => coreness[vertex] >= 2 && forest.below[vertex] > 0,
    treeAt: (top) => forest.treeAt(top),
  };
}

export interface StyleChoices {
  palette: Palette;
  everyShell: boolean;
  peeledLayers: number;
  alphas: Float32Array;
  weights?: ReadonlyMap<number, number>;
}

/** Each edge's opacity: the more ink on the picture, the fainter, and long edges most of all. */
export function edgeAlphas(edges: Uint32Array, layout: Layout): Float32Array {
  const { x, y } = layout;
  const { width, height } = boxOf(layout);
  const lengths = new Float32Array(edges.length / 2).map((_, edge) => {
    const [a, b] = [edges[2 * edge], edges[2 * edge + 1]];
    return Math.hypot(x[a] - x[b], y[a] - y[b]) + 1;
  });
  const ink = sum(lengths);
  const typical = 6.5 * (Math.max(width, height) / ink) ** 0.62;
  return lengths.map((length) =>
    Math.min(
      0.75,
      Math.max(
        0.02,
        (8 / length) ** 2,
        typical * Math.max(0.8, (ink / lengths.length / length) ** 0.7),
      ),
    ),
  );
}

export function styleOf({ open, neighbours }: Topology, choices: StyleChoices): Style {
  const { palette, everyShell, peeledLayers, weights, alphas } = choices;
  const { coreness, layer } = open.structure;
  const { edges } = open.network.data;
  const classOf = (k: number): number => (everyShell ? k : Math.max(1, Math.min(3, k)));
  const sizes = new Map<number, number>();
  for (const k of coreness) sizes.set(classOf(k), (sizes.get(classOf(k)) ?? 0) + 1);
  const classes = [...sizes.keys()].sort((a, b) => a - b);
  const deep = classes.filter((k) => k >= 3);
  const colors = [palette.edge, palette.shell, palette.core];
  deep.forEach((k, rank) => {
    colors[k] =
      deep.length === 1 ? palette.deep : rampColor(palette.ramp, rank / (deep.length - 1));
  });
  const labels = ["isolated", "1-shell", "2-core only", "3-core and deeper"];
  const legend: LegendEntry[] = classes.map((k) => ({
    label: everyShell && k > 0 ? `${k}-shell` : labels[k],
    size: sizes.get(k) ?? 0,
    color: colors[k],
  }));
  const { roots } = open.info;
  if (roots > 0) legend.push({ label: "roots", size: roots, color: palette.stage, ringed: true });

  const isGhost = (vertex: number): boolean => layer[vertex] <= peeledLayers;
  const ghosts = colors.map((color) => mix(color, palette.stage, 0.86));
  const treeColor = mix(palette.shell, palette.edge, 0.3);
  const largest = Math.max(4, Math.sqrt(neighbours.length) / 3.5);
  return {
    palette,
    legend,
    isGhost,
    radius: neighbours.map(({ length }, vertex) =>
      weights ? 0.8 + largest * Math.sqrt(weights.get(vertex) ?? 0) : vertexRadius(length),
    ),
    color: neighbours.map(
      (_, vertex) => (isGhost(vertex) ? ghosts : colors)[classOf(coreness[vertex])],
    ),
    edgeLook(edge) {
      const [a, b] = [edges[2 * edge], edges[2 * edge + 1]];
      return {
        color: coreness[a] < 2 || coreness[b] < 2 ? treeColor : palette.edge,
        alpha: alphas[edge] * (isGhost(a) || isGhost(b) ? 0.15 : 1),
      };
    },
  };
}

/** A vertex with its tree, or with its neighbours if nothing hangs from it. */
export function litAround(topology: Topology, vertex: number): Lit {
  const tree = topology.treeAt(vertex);
  return tree.length > 1
    ? { vertices: tree, named: [vertex] }
    : { vertices: [vertex, ...topology.neighbours[vertex]], centre: vertex, named: [vertex] };
}
