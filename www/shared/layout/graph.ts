// What every layout takes and gives, and the split of a network into components.
import { neighbourLists } from "../graph/links.js";
import type { Positions } from "../graph/stress.js";

/** What a layout needs to know of a network. */
export interface LayoutInput {
  edges: Uint32Array;
  coreness: Uint32Array;
  /** Towards the root; -1 in the 2-core and at the top of a component that is a tree. */
  parent: Int32Array;
}

/** A disc behind the vertices that holds a k-core. */
export interface CoreDisc {
  x: number;
  y: number;
  radius: number;
  k: 2 | 3;
}

/** Positions, in units of a leaf's radius, with y downwards. */
export interface Layout extends Positions {
  coreDiscs: CoreDisc[];
}

/** A connected component in its own numbering: its 2-core first, and parents before children. */
export interface Component {
  /** Each vertex's index in the network. */
  members: number[];
  neighbours: number[][];
  coreSize: number;
  coreness: number[];
  parent: number[];
  radius: number[];
}

export const TURN = 2 * Math.PI;

export function vertexRadius(degree: number): number {
  return Math.min(7, 0.72 + 0.28 * Math.sqrt(Math.max(1, degree)));
}

/** The components, largest first. */
export function components({ edges, coreness, parent }: LayoutInput): Component[] {
  const neighbours = neighbourLists(coreness.length, edges);
  const local = new Int32Array(coreness.length).fill(-1);
  const found: Component[] = [];
  for (let start = 0; start < local.length; start++) {
    if (local[start] >= 0 || parent[start] >= 0) continue;
    const members = [start];
    local[start] = 0;
    const grow = (admits: (vertex: number) => boolean): void => {
      for (const member of members) {
        for (const next of neighbours[member]) {
          if (local[next] >= 0 || !admits(next)) continue;
          local[next] = members.length;
          members.push(next);
        }
      }
    };
    grow((vertex) => coreness[vertex] >= 2);
    const coreSize = coreness[start] >= 2 ? members.length : 0;
    grow(() => true);
    found.push({
      members,
      coreSize,
      neighbours: members.map((vertex) => neighbours[vertex].map((next) => local[next])),
      coreness: members.map((vertex) => coreness[vertex]),
      parent: members.map((vertex) => (parent[vertex] < 0 ? -1 : local[parent[vertex]])),
      radius: members.map((vertex) => vertexRadius(neighbours[vertex].length)),
    });
  }
  return found.sort((a, b) => b.members.length - a.members.length);
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}
