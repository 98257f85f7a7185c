// The keys to a drawing's colours, shapes and edges, each with how many it stands for.
import { edgeTypes, tally, UNTYPED, vertexTypes } from "../graph/attributes.js";
import { type EdgeMark, type Outline, PLAIN_EDGE } from "../graph/type-marks.js";
import type { OpenNetwork } from "../state/network.js";
import type { Coloring } from "./coloring.js";
import type { Palette } from "./palette.js";

export interface LegendEntry {
  label: string;
  /** The term of art that explains it. */
  term?: string;
  size: number;
  color: string;
  ringed?: boolean;
  outline?: Outline;
  /** Makes it the key to a kind of edge. */
  edge?: { mark: EdgeMark; directed: boolean };
}

export function edgeColor({ tint }: EdgeMark, palette: Palette): string {
  return tint === undefined ? palette.edge : palette.tints[tint - 1];
}

/** The types that have a mark, then all the others as one. */
function keysOf<Mark>(
  sizes: Map<string, number>,
  marks: ReadonlyMap<string | undefined, Mark>,
): { label: string; size: number; mark?: Mark }[] {
  const keys = [...sizes].map(([label, size]) => ({ label, size, mark: marks.get(label) }));
  const size = keys.reduce((sum, key) => sum + (key.mark ? 0 : key.size), 0);
  return [
    ...keys.filter(({ mark }) => mark),
    ...(size > 0 ? [{ label: "other types", size }] : []),
  ];
}

export function legendOf(
  { network, info, marks }: OpenNetwork,
  coloring: Coloring,
  palette: Palette,
  colorBy: string | undefined,
): LegendEntry[] {
  const { data } = network;
  const sizes = coloring.classes.map(() => 0);
  for (const vertex of data.names.keys()) sizes[coloring.classOf(vertex)]++;
  // Where colour and shape tell the same, one key has both.
  const isByType =
    colorBy !== undefined && colorBy === data.vertexType && !marks.vertex.has(UNTYPED);
  const directed = Boolean(data.directed);
  const edges = keysOf(tally(edgeTypes(data)), marks.edge);
  if (directed && !edgeTypes(data))
    edges.push({ label: "directed edges", size: data.edges.length / 2, mark: PLAIN_EDGE });
  return [
    ...coloring.classes.map((each, at) => ({
      ...each,
      size: sizes[at],
      outline: isByType ? marks.vertex.get(each.label) : undefined,
    })),
    { label: "roots", term: "root", size: info.roots, color: palette.canvas, ringed: true },
    ...keysOf(tally(isByType ? undefined : vertexTypes(data)), marks.vertex).map(
      ({ mark, ...key }) => ({
        ...key,
        color: palette.muted,
        outline: mark,
      }),
    ),
    ...edges.map(({ mark = PLAIN_EDGE, ...key }) => ({
      ...key,
      color: edgeColor(mark, palette),
      edge: { mark, directed },
    })),
  ].filter(({ size }) => size > 0);
}
