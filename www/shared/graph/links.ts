// A network's edges with their directions and types, and the lines that draw them.
import type { NetworkData } from "../../engine/index.js";
import { edgeTypes, typeAt } from "./attributes.js";

/** One edge of a network or a motif. */
export interface Link {
  from: number;
  to: number;
  directed: boolean;
  type?: string;
}

/** One line of a picture: an edge, or two of one type that run against each other. */
export interface Stroke extends Link {
  mutual: boolean;
  /** Its place beside the pair's other strokes, to the side of its own way; 0 in the middle. */
  lane: number;
}

/** Whether a network has directions or types. */
export function isTyped({ directed, edgeType, vertexType }: NetworkData): boolean {
  return Boolean(directed) || edgeType !== undefined || vertexType !== undefined;
}

export function linksOf(data: NetworkData): Link[] {
  const { edges, directed = false } = data;
  const types = edgeTypes(data);
  return Array.from({ length: edges.length / 2 }, (_, edge) => ({
    from: edges[2 * edge],
    to: edges[2 * edge + 1],
    directed,
    type: typeAt(types, edge),
  }));
}

/** The same number for both orders of a pair. */
export function pairKey(a: number, b: number): number {
  const high = Math.max(a, b);
  return (high * (high + 1)) / 2 + Math.min(a, b);
}

export function strokesOf(links: readonly Link[]): Stroke[] {
  const pairs = new Map<number, Stroke[]>();
  for (const { from, to, directed, type } of links) {
    const strokes = pairs.get(pairKey(from, to)) ?? [];
    const twin = strokes.find((stroke) => stroke.type === type && stroke.directed === directed);
    if (twin) twin.mutual ||= directed && twin.from !== from;
    else strokes.push({ from, to, directed, type, mutual: false, lane: 0 });
    pairs.set(pairKey(from, to), strokes);
  }
  for (const strokes of pairs.values()) {
    for (const [at, stroke] of strokes.entries()) {
      const lane = at - (strokes.length - 1) / 2;
      stroke.lane = stroke.from === strokes[0].from ? lane : -lane;
    }
  }
  return [...pairs.values()].flat();
}

/** Each joined pair once, as cores and layouts see a network. */
export function pairsOf({ edges, directed, edgeType }: NetworkData): Uint32Array {
  if (!directed && edgeType === undefined) return edges;
  const seen = new Set<number>();
  const ends: number[] = [];
  for (let at = 0; at < edges.length; at += 2) {
    const key = pairKey(edges[at], edges[at + 1]);
    if (!seen.has(key)) ends.push(edges[at], edges[at + 1]);
    seen.add(key);
  }
  return Uint32Array.from(ends);
}

export function neighbourLists(vertices: number, edges: ArrayLike<number>): number[][] {
  const lists = Array.from({ length: vertices }, (): number[] => []);
  for (let at = 0; at < edges.length; at += 2) {
    lists[edges[at]].push(edges[at + 1]);
    lists[edges[at + 1]].push(edges[at]);
  }
  return lists;
}

/** Values that come in the order of `pairs`, by each pair's key. */
export function byPair<T>(pairs: ArrayLike<number>, values: readonly T[]): Map<number, T> {
  return new Map(values.map((value, at) => [pairKey(pairs[2 * at], pairs[2 * at + 1]), value]));
}
