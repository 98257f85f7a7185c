import { motifText } from "../graph/motif-text.js";
import { fromGraph6, graph6In } from "./small-graph.js";

/** A result's motif as edges. A plain one comes as graph6, whose vertices are lettered in order. */
export function asEdges(motif: string): string {
  const graph6 = graph6In(motif);
  return graph6 ? motifText(fromGraph6(graph6), (vertex) => "abcdefgh"[vertex]) : motif;
}
