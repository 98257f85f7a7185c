// Everything that is drawn, in layout units. The screen and the exports both paint from it.
import { findAttribute, typeAt, vertexColumns, vertexTypes } from "../graph/attributes.js";
import { Forest } from "../graph/forest.js";
import {
  linksOf,
  neighbourLists,
  pairKey,
  pairsOf,
  type Stroke,
  strokesOf,
} from "../graph/links.js";
import { type EdgeMark, type Outline, PLAIN_EDGE } from "../graph/type-marks.js";
import { boxOf } from "../layout/box.js";
import type { LayoutKind } from "../layout/client.js";
import { type Layout, sum, vertexRadius } from "../layout/graph.js";
import type { Scale } from "../state/marks.js";
import type { OpenNetwork } from "../state/network.js";
import { byAttribute, byCoreness } from "./coloring.js";
import { edgeColor, type LegendEntry, legendOf } from "./legend.js";
import { mix, type Palette } from "./palette.js";
import { radiiByWeight } from "./sizes.js";

/** A core is dense from so many edges on, at this mean degree or more. */
const DENSE_CORE = { edges: 400, degree: 10 };

/** What stays the same for as long as a network is drawn. */
export interface Topology {
  open: OpenNetwork;
  neighbours: number[][];
  strokes: Stroke[];
  /** The vertices by falling degree. */
  byDegree: number[];
  forest: Forest;
  isRoot(vertex: number): boolean;
  /** None for a disc. */
  outlineOf(vertex: number): Outline | undefined;
}

export interface EdgeLook {
  color: string;
  alpha: number;
  mark: EdgeMark;
  /** Times the usual width. */
  thickness?: number;
}

export interface Style {
  palette: Palette;
  radius: number[];
  /** The vertices by falling size, which is the order in which they are named. */
  bySize: number[];
  color: string[];
  /** Whether a vertex is peeled off or has no part in what is shown, and so is drawn faintly. */
  isFaded(vertex: number): boolean;
  /** By the place in `strokes`. */
  edgeLook(stroke: number): EdgeLook;
  legend: LegendEntry[];
  /** What the sizes and the widths mean, where they are not the usual ones. */
  notes: string[];
}

export interface Scene extends Topology, Style, Layout {
  kind: LayoutKind;
}

/** The vertices that stand out, with the edges among them or only some of those. */
export interface Lit {
  vertices: readonly number[];
  /** Only the edges at these vertices stand out. */
  centres?: readonly number[];
  /** The vertices to name first. */
  named: readonly number[];
  /** Leaves the rest as it is, and puts a halo round the named vertices instead. */
  withoutDimming?: boolean;
}

export function topologyOf(open: OpenNetwork): Topology {
  const { data } = open.network;
  const { coreness } = open.structure;
  const pairs = pairsOf(data);
  const neighbours = neighbourLists(coreness.length, pairs);
  const forest = new Forest(open.structure);
  const links = linksOf(data);
  const types = vertexTypes(data);
  return {
    open,
    neighbours,
    forest,
    strokes:
      pairs.length < data.edges.length
        ? strokesOf(links)
        : links.map(({ from, to, directed, type }) => ({
            from,
            to,
            directed,
            type,
            mutual: false,
            lane: 0,
          })),
    byDegree: [...neighbours.keys()].sort((a, b) => neighbours[b].length - neighbours[a].length),
    isRoot: (vertex) => coreness[vertex] >= 2 && forest.below[vertex] > 0,
    outlineOf: (vertex) => open.marks.vertex.get(typeAt(types, vertex)),
  };
}

export interface StyleChoices {
  palette: Palette;
  everyShell: boolean;
  /** A vertex attribute, in place of coreness. */
  colorBy?: string;
  peeledLayers: number;
  alphas: Float32Array;
  layout: Layout;
  /** From a view, which fades whatever has no part in what it shows. */
  sizes?: Scale;
  widths?: Scale;
  /** From columns. They give way to a view's, and fade nothing. */
  columnSizes?: Scale;
  columnWidths?: Scale;
}

/** Each stroke's opacity: the more ink on the picture, the fainter, and long ones most of all. */
export function edgeAlphas(strokes: readonly Stroke[], layout: Layout): Float32Array {
  const { x, y } = layout;
  const { width, height } = boxOf(layout);
  const lengths = Float32Array.from(
    strokes,
    ({ from, to }) => Math.hypot(x[from] - x[to], y[from] - y[to]) + 1,
  );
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

/**
 * How much stronger than a tree's edges the core's are drawn. In a sparse core each must show by
 * itself. In a dense one they would hide the vertices, so they recede until something is lit.
 */
function coreInkOf(neighbours: readonly number[][], coreness: Uint32Array): number {
  const core = neighbours.filter((_, vertex) => coreness[vertex] >= 2);
  const ends = sum(core.map(({ length }) => length));
  return ends > 2 * DENSE_CORE.edges && ends > DENSE_CORE.degree * core.length ? 0.5 : 1.5;
}

export function styleOf(
  { open, neighbours, strokes, byDegree }: Topology,
  choices: StyleChoices,
): Style {
  const { palette, everyShell, peeledLayers, alphas } = choices;
  const weights = choices.sizes?.weights;
  const edgeWeights = choices.widths?.weights;
  const sizes = choices.sizes ?? choices.columnSizes;
  const widths = choices.widths ?? choices.columnWidths;
  const { coreness, layer } = open.structure;
  const attribute = findAttribute(vertexColumns(open.network.data), choices.colorBy);
  const coloring = attribute
    ? byAttribute(attribute, palette)
    : byCoreness(coreness, everyShell, palette);
  const weightOf = ({ from, to }: Stroke): number => widths?.weights.get(pairKey(from, to)) ?? 0;
  const weighted = edgeWeights ? strokes.filter(weightOf) : [];
  const touched = new Set(weighted.flatMap(({ from, to }) => [from, to]));
  const isPeeled = (vertex: number): boolean => layer[vertex] <= peeledLayers;
  const isFaded = (vertex: number): boolean =>
    isPeeled(vertex) || (edgeWeights ? !touched.has(vertex) : weights?.get(vertex) === 0);
  const colors = coloring.classes.map(({ color }) => color);
  const fadedColors = colors.map((color) => mix(color, palette.canvas, weights ? 0.6 : 0.86));
  const treeColor = attribute ? palette.edge : mix(palette.shell, palette.edge, 0.3);
  const coreColor = mix(palette.edge, palette.text, 0.3);
  // The fewer edges have a weight, the more ink each can take.
  const ink = Math.min(0.75, 12 / Math.sqrt(weighted.length));
  const coreInk = coreInkOf(neighbours, coreness);
  return {
    palette,
    notes: [sizes, widths].flatMap((scale) => scale?.label ?? []),
    legend: legendOf(open, coloring, palette, attribute?.name),
    isFaded,
    bySize: sizes
      ? byDegree.toSorted((a, b) => (sizes.weights.get(b) ?? 0) - (sizes.weights.get(a) ?? 0))
      : byDegree,
    radius: sizes
      ? radiiByWeight(choices.layout, sizes.weights)
      : neighbours.map(({ length }) => vertexRadius(length)),
    color: neighbours.map(
      (_, vertex) => (isFaded(vertex) ? fadedColors : colors)[coloring.classOf(vertex)],
    ),
    edgeLook(stroke) {
      const { from, to, type } = strokes[stroke];
      const mark = open.marks.edge.get(type) ?? PLAIN_EDGE;
      const isInCore = coreness[from] >= 2 && coreness[to] >= 2;
      const plainColor = isInCore ? coreColor : treeColor;
      const alpha =
        Math.min(0.75, alphas[stroke] * (isInCore ? coreInk : 1)) * (weights ? 0.45 : 1);
      const size = Math.sqrt(weightOf(strokes[stroke]));
      const hasNoPart = isPeeled(from) || isPeeled(to) || (edgeWeights && size === 0);
      const isCounted = edgeWeights && size > 0;
      const untyped = isCounted ? palette.text : plainColor;
      // A column's heavy edges come forward, even out of a core that has receded.
      const weighed = isCounted ? ink * (0.3 + 0.7 * size) : Math.max(alpha, 0.8 * size ** 2);
      return {
        mark,
        color: type === undefined ? untyped : edgeColor(mark, palette),
        alpha: hasNoPart ? 0.15 * alpha : weighed,
        thickness: 1 + 2.5 * size,
      };
    },
  };
}

/** A vertex with its neighbours and the whole tree below it. */
export function litAround({ forest, neighbours }: Topology, vertex: number): Lit {
  const tree = forest.treeAt(vertex);
  return {
    vertices: [...new Set([...tree, ...neighbours[vertex]])],
    centres: tree,
    named: [vertex],
  };
}
