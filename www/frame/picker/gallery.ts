import type { Edge, SmallGraph } from "../../shared/pictures/small-graph.js";

export const MAX_MOTIF_VERTICES = 32;

/** The motifs in the gallery, as the engine takes them. */
export const GALLERY = [
  "path:3",
  "triangle",
  "star:4",
  "square",
  "paw",
  "diamond",
  "fork",
  "bull",
  "cricket",
  "banner",
  "house",
  "bowtie",
  "dart",
  "kite",
  "gem",
  "net",
];

export const FAMILIES = [
  { name: "star", least: 3 },
  { name: "path", least: 2 },
  { name: "cycle", least: 3 },
  { name: "clique", least: 2 },
  { name: "wheel", least: 4 },
];

/** A drawn motif in the engine's notation, its vertices numbered from 1. */
export function motifText({ vertices, edges }: SmallGraph): string {
  if (vertices === 1) return "vertex";
  const joined = new Set(edges.flat());
  const alone = [...Array(vertices).keys()].filter((vertex) => !joined.has(vertex));
  return [
    ...edges.map(([a, b]: Edge) => `${a + 1}-${b + 1}`),
    ...alone.map((vertex) => vertex + 1),
  ].join(",");
}
