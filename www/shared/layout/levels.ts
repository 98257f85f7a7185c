// Which layer each vertex of a directed network stands in, with the sources in layer 0.
import { sum } from "./graph.js";

const SOLVER_ROUNDS = 200;

/**
 * Trophic levels (MacKay, Johnson and Sansom, Royal Society Open Science 7, 2020): the heights at
 * which each arrow drops as nearly by 1 as it can. They solve a Laplacian system, here by
 * conjugate gradients.
 */
function trophicLevels(targets: readonly number[][]): Float64Array {
  const differences = (drop: (from: number, to: number) => number): Float64Array => {
    const totals = new Float64Array(targets.length);
    targets.forEach((list, from) => {
      for (const to of list) {
        totals[to] += drop(from, to);
        totals[from] -= drop(from, to);
      }
    });
    return totals;
  };
  const dot = (a: Float64Array, b: Float64Array): number => sum(a.map((own, at) => own * b[at]));
  const level = new Float64Array(targets.length);
  const residual = differences(() => 1);
  const direction = residual.slice();
  let error = dot(residual, residual);
  for (let round = 0; round < SOLVER_ROUNDS && error > 1e-6; round++) {
    const image = differences((from, to) => direction[to] - direction[from]);
    const step = error / dot(direction, image);
    for (const vertex of level.keys()) {
      level[vertex] += step * direction[vertex];
      residual[vertex] -= step * image[vertex];
    }
    const previous = error;
    error = dot(residual, residual);
    for (const vertex of level.keys()) {
      direction[vertex] = residual[vertex] + (error / previous) * direction[vertex];
    }
  }
  return level;
}

/**
 * Puts each vertex just below the lowest one that points to it. Where a cycle leaves no vertex
 * ready, the next one in `downwards` goes first, and its remaining arrows will point up.
 */
function longestPaths(targets: readonly number[][], downwards: readonly number[]) {
  const waitingFor = new Int32Array(targets.length);
  for (const to of targets.flat()) waitingFor[to]++;
  const layer = targets.map(() => 0);
  const queue = downwards.filter((vertex) => waitingFor[vertex] === 0);
  const queued = new Set(queue);
  let hasCycle = false;
  for (let done = 0, next = 0; done < targets.length; done++) {
    if (done === queue.length) {
      while (queued.has(downwards[next])) next++;
      hasCycle = true;
      queue.push(downwards[next]);
      queued.add(downwards[next]);
    }
    for (const to of targets[queue[done]]) {
      if (queued.has(to)) continue;
      layer[to] = Math.max(layer[to], layer[queue[done]] + 1);
      if (--waitingFor[to] > 0) continue;
      queue.push(to);
      queued.add(to);
    }
  }
  return { layer, hasCycle };
}

/**
 * The layers of a connected network, given the vertices that each one points to. Without cycles,
 * every arrow points down. Many cycles would make a tower of thin layers, so such a network gets
 * layers of equal size by trophic level, below a layer of its sources.
 */
export function layersOf(targets: readonly number[][]): number[] {
  const level = trophicLevels(targets);
  const downwards = [...targets.keys()].sort((a, b) => level[a] - level[b]);
  const { layer, hasCycle } = longestPaths(targets, downwards);
  const most = Math.min(14, Math.ceil(3 + Math.sqrt(targets.length) / 2));
  if (!hasCycle || layer.every((own) => own < most)) return layer;
  const reached = new Set(targets.flat());
  const others = downwards.filter((vertex) => reached.has(vertex));
  const first = others.length < targets.length ? 1 : 0;
  layer.fill(0);
  others.forEach((vertex, rank) => {
    layer[vertex] = first + Math.floor((rank * (most - 1)) / others.length);
  });
  return layer;
}
