// Keeps a part of a network: some types, an ego network, a k-core or the largest component.
import type { NetworkData } from "../../engine/index.js";
import { edgeTypes, subnetwork, typeAt, vertexTypes } from "./attributes.js";
import type { Condition } from "./conditions.js";
import { neighbourLists, pairsOf } from "./links.js";

/** What is left out of a network. The steps are taken in this order, each on what is left. */
export interface Narrowing {
  /** The engine applies these, between merging repeated edges and taking their signs. */
  conditions?: Condition[];
  withoutVertexTypes?: string[];
  withoutEdgeTypes?: string[];
  /** Keeps what is within so many steps of the vertex with this id, whatever their direction. */
  around?: [vertex: number, steps: number];
  core?: number;
  largestComponent?: boolean;
}

/** A network, and each of its vertices' ids. */
export interface Part {
  data: NetworkData;
  ids: readonly number[];
}

function neighboursIn(data: NetworkData): number[][] {
  return neighbourLists(data.names.length, pairsOf(data));
}

function reach(neighbours: number[][], start: number, steps: number): Set<number> {
  const distance = new Map([[start, 0]]);
  for (const [vertex, far] of distance) {
    if (far === steps) break;
    for (const next of neighbours[vertex]) if (!distance.has(next)) distance.set(next, far + 1);
  }
  return new Set(distance.keys());
}

export function outsideCore(neighbours: number[][], k: number): Set<number> {
  const degree = neighbours.map(({ length }) => length);
  const peeled = new Set([...degree.keys()].filter((vertex) => degree[vertex] < k));
  for (const vertex of peeled) {
    for (const next of neighbours[vertex]) if (--degree[next] < k) peeled.add(next);
  }
  return peeled;
}

function largestComponent(neighbours: number[][]): Set<number> {
  const seen = new Set<number>();
  let largest = new Set<number>();
  for (const start of neighbours.keys()) {
    if (seen.has(start)) continue;
    const component = reach(neighbours, start, Infinity);
    for (const vertex of component) seen.add(vertex);
    if (component.size > largest.size) largest = component;
  }
  return largest;
}

/** Gives `whole` itself where there is no step to take. */
export function narrow(whole: Part, narrowing: Narrowing): Part {
  const { withoutVertexTypes = [], withoutEdgeTypes = [], around, core } = narrowing;
  let part = whole;
  const keep = (vertex: (vertex: number) => boolean, edge = (_: number) => true): void => {
    const { data, ids } = part;
    const vertices = [...ids.keys()].filter(vertex);
    part = { data: subnetwork(data, vertices, edge), ids: vertices.map((kept) => ids[kept]) };
  };
  if (withoutVertexTypes.length + withoutEdgeTypes.length > 0) {
    const [ofVertices, ofEdges] = [vertexTypes(whole.data), edgeTypes(whole.data)];
    keep(
      (vertex) => !withoutVertexTypes.includes(typeAt(ofVertices, vertex) ?? ""),
      (edge) => !withoutEdgeTypes.includes(typeAt(ofEdges, edge) ?? ""),
    );
  }
  if (around && whole.ids.includes(around[0])) {
    const centre = part.ids.indexOf(around[0]);
    const near = centre < 0 ? new Set() : reach(neighboursIn(part.data), centre, around[1]);
    keep((vertex) => near.has(vertex));
  }
  if (core) {
    const peeled = outsideCore(neighboursIn(part.data), core);
    keep((vertex) => !peeled.has(vertex));
  }
  if (narrowing.largestComponent) {
    const largest = largestComponent(neighboursIn(part.data));
    keep((vertex) => largest.has(vertex));
  }
  return part;
}
