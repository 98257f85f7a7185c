// Graphs of a motif's size: reading them from graph6, and colouring them by coreness.
import { neighbourLists } from "../graph/links.js";
import type { Edge, SmallGraph } from "../graph/motif-text.js";
import { outsideCore } from "../graph/narrowing.js";

export type { Edge, SmallGraph };

/** The graph6 string that a motif's text is, if it is one. */
export function graph6In(text: string): string | undefined {
  const [, graph6] = /^(?:g6:)?([?-~]+)$/.exec(text) ?? [];
  const vertices = text.replace("g6:", "").charCodeAt(0) - 63;
  return graph6?.length === 1 + Math.ceil((vertices * (vertices - 1)) / 12) ? graph6 : undefined;
}

/** Decodes the engine's graph6 strings, which have at most 62 vertices. */
export function fromGraph6(graph6: string): SmallGraph {
  const vertices = graph6.charCodeAt(0) - 63;
  const edges: Edge[] = [];
  let bit = 0;
  for (let b = 1; b < vertices; b++) {
    for (let a = 0; a < b; a++, bit++) {
      const group = graph6.charCodeAt(1 + Math.floor(bit / 6)) - 63;
      if (group & (32 >> (bit % 6))) edges.push([a, b]);
    }
  }
  return { vertices, edges };
}

/** Each vertex's colour as CSS, by its coreness within the graph itself. */
export function corenessColors({ vertices, edges }: SmallGraph): string[] {
  const neighbours = neighbourLists(vertices, edges.flat());
  const outside = [2, 3].map((k) => outsideCore(neighbours, k));
  return neighbours.map((_, at) => CORENESS_COLORS[outside.filter((it) => !it.has(at)).length]);
}

export const CORENESS_COLORS = ["var(--shell)", "var(--core)", "var(--deep)"];

/** The drawing's colour for a coreness. */
export function corenessColor(coreness: number): string {
  return CORENESS_COLORS[Math.max(0, Math.min(CORENESS_COLORS.length, coreness) - 1)];
}
