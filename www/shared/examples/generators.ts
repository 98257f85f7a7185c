// Share links name a generated network by its sliders' values, so what these give for given values
// must never change.

import type { NetworkData } from "../../engine/index.js";
import { makeAttribute } from "../graph/attributes.js";
import { seededRandom } from "../graph/random.js";

type Values = Record<string, number>;

function picker(seed: number): (below: number) => number {
  const random = seededRandom(seed);
  return (below) => Math.floor(random() * below);
}

function numbered(vertices: number, edges: number[]): NetworkData {
  return {
    names: Array.from({ length: vertices }, (_, at) => String(at + 1)),
    edges: Uint32Array.from(edges),
  };
}

/** A core grown by attaching to two or three vertices, with trees of falling size at some of them. */
export function coreWithHubs({ core, hubs, leaves, seed }: Values): NetworkData {
  const pick = picker(seed);
  const edges = [0, 1, 1, 2, 2, 0];
  for (let vertex = 3; vertex < core; vertex++) {
    const targets = new Set<number>();
    while (targets.size < (vertex < 0.4 * core ? 3 : 2)) targets.add(edges[pick(edges.length)]);
    for (const target of targets) edges.push(vertex, target);
  }
  const free = [...Array(core).keys()];
  let size = core;
  for (let rank = 0; rank < Math.min(hubs, core); rank++) {
    const [root] = free.splice(pick(free.length), 1);
    for (let child = 0; child < Math.ceil(leaves / (rank + 1)); child++) {
      const parent = size++;
      edges.push(root, parent);
      // The largest hub is a plain star, so that its multipliers are binomials.
      if (rank === 0 || pick(7) > 0) continue;
      for (let left = 1 + pick(4); left > 0; left--) edges.push(parent, size++);
    }
  }
  return numbered(size, edges);
}

/** Each newcomer joins one vertex, chosen by degree, and `second` times in 100 another. */
export function preferentialAttachment({ vertices, second, seed }: Values): NetworkData {
  const pick = picker(seed);
  const edges = [0, 1];
  for (let vertex = 2; vertex < vertices; vertex++) {
    const targets = new Set<number>();
    const wanted = pick(100) < second ? 2 : 1;
    while (targets.size < wanted) targets.add(edges[pick(edges.length)]);
    for (const target of targets) edges.push(vertex, target);
  }
  return numbered(vertices, edges);
}

/** A random recursive tree: each newcomer joins any earlier vertex with equal chance. */
export function randomTree({ vertices, seed }: Values): NetworkData {
  const pick = picker(seed);
  const edges: number[] = [];
  for (let vertex = 1; vertex < vertices; vertex++) edges.push(pick(vertex), vertex);
  return numbered(vertices, edges);
}

/**
 * One regulator for every six genes. Each gene has one or two at random, and each planted loop adds
 * a gene under both a regulator and that regulator's own. Two edges in three activate.
 */
export function regulatoryNetwork({ genes, loops, seed }: Values): NetworkData {
  const pick = picker(seed);
  const regulators = Math.ceil(genes / 6);
  const edges: number[] = [];
  const chains: [master: number, regulator: number][] = [];
  for (let regulator = 1; regulator < regulators; regulator++) {
    if (regulator === 1 || pick(5) < 3) chains.push([pick(regulator), regulator]);
  }
  edges.push(...chains.flat());
  for (let gene = regulators; gene < regulators + genes; gene++) {
    const own = new Set([pick(regulators), ...(pick(4) === 0 ? [pick(regulators)] : [])]);
    for (const regulator of own) edges.push(regulator, gene);
  }
  for (let gene = regulators + genes; gene < regulators + genes + loops; gene++) {
    for (const regulator of chains[pick(chains.length)]) edges.push(regulator, gene);
  }
  const signs = Array.from({ length: edges.length / 2 }, () =>
    pick(3) > 0 ? "activation" : "repression",
  );
  return {
    names: Array.from({ length: regulators + genes + loops }, (_, at) =>
      at < regulators ? `R${at + 1}` : `g${at - regulators + 1}`,
    ),
    edges: Uint32Array.from(edges),
    directed: true,
    edgeAttributes: [makeAttribute("sign", signs)],
    edgeType: "sign",
  };
}
