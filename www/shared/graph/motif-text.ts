// Writes a small graph in the engine's notation for motifs.
import type { Link } from "./links.js";

export type Edge = readonly [number, number];

/** A graph small enough to draw as a picture. It need not be connected. */
export interface SmallGraph {
  vertices: number;
  /** Each joined pair once. */
  edges: readonly Edge[];
  /** The engine's name for its pairs, which is the same however they are numbered. */
  graph6?: string;
  /** The edges with their directions and types, where any has one. */
  links?: readonly Link[];
  /** Null stands for any type. */
  vertexTypes?: readonly (string | null | undefined)[];
}

export function linksIn({ edges, links }: SmallGraph): readonly Link[] {
  return links?.length ? links : edges.map(([from, to]) => ({ from, to, directed: false }));
}

export function quoted(type: string): string {
  return /^[a-z_]\w*$/i.test(type) ? type : `"${type.replace(/["\\]/g, "\\$&")}"`;
}

/** A motif in the engine's notation, its vertices numbered from 1 unless `nameOf` names them. */
export function motifText(
  graph: SmallGraph,
  nameOf = (vertex: number) => String(vertex + 1),
): string {
  const { vertices, edges, vertexTypes } = graph;
  if (vertices === 1 && !vertexTypes?.[0]) return "vertex";
  const mentioned = new Set<number>();
  const mention = (vertex: number): string => {
    const type = !mentioned.has(vertex) && vertexTypes?.[vertex];
    mentioned.add(vertex);
    return type ? `${nameOf(vertex)}:${quoted(type)}` : nameOf(vertex);
  };
  const joined = new Set(edges.flat());
  return [
    ...linksIn(graph).map(
      ({ from, to, directed, type }) =>
        `${mention(from)}${type ? `-[${quoted(type)}]` : ""}-${directed ? ">" : ""}${mention(to)}`,
    ),
    ...[...Array(vertices).keys()].filter((vertex) => !joined.has(vertex)).map(mention),
  ].join(",");
}

/** What a network lets a motif ask for. */
export interface Vocabulary {
  directed?: boolean;
  vertexTypes?: readonly { name: string }[];
  edgeTypes?: readonly { name: string }[];
}

/** The motif's text without the arrows and types that the network lacks. It is undefined if it lacks none. */
export function loosened(graph: SmallGraph, network: Vocabulary): string | undefined {
  const known = (types: Vocabulary["edgeTypes"], type?: string | null): string | undefined =>
    types?.find(({ name }) => name === type)?.name;
  const isTyped = (from: number, to: number): boolean =>
    linksIn(graph).every(
      (link) =>
        !([link.from, link.to].includes(from) && [link.from, link.to].includes(to)) ||
        known(network.edgeTypes, link.type),
    );
  const links = linksIn(graph).map(({ from, to, directed, type }) => ({
    from,
    to,
    directed: directed && Boolean(network.directed),
    type: !type || isTyped(from, to) ? type : undefined,
  }));
  const vertexTypes = graph.vertexTypes?.map((type) => known(network.vertexTypes, type));
  const text = motifText({ ...graph, links, vertexTypes });
  return text === motifText(graph) ? undefined : text;
}
