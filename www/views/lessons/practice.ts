// Lessons that need a network of their own load it beside the reader's, which is never replaced.
import { useRef } from "preact/hooks";
import { load, type Network, type NetworkData } from "../../engine/index.js";
import type { Task } from "../../shared/state/task.js";

export type NamedEdge = readonly [string, string];

export function dataOf(edges: readonly NamedEdge[]): NetworkData {
  const ends = edges.flat();
  const names = [...new Set(ends)];
  const indexOf = new Map(names.map((name, vertex) => [name, vertex]));
  return { names, edges: Uint32Array.from(ends, (name) => indexOf.get(name) ?? 0) };
}

export function withPractice<T>(
  edges: readonly NamedEdge[],
  work: (network: Network) => Promise<T>,
): Promise<T> {
  return withNetwork(dataOf(edges), work);
}

export async function withNetwork<T>(
  data: NetworkData,
  work: (network: Network) => Promise<T>,
): Promise<T> {
  const network = await load(data);
  try {
    return await work(network);
  } finally {
    network.close();
  }
}

/** Edges from `hub` to new leaves, which are named after it. */
export function leavesOf(hub: string, leaves: number): NamedEdge[] {
  return Array.from({ length: leaves }, (_, leaf) => [hub, `${hub}.${leaf + 1}`]);
}

export function ringOf(names: readonly string[]): NamedEdge[] {
  return names.map((name, at) => [name, names[(at + 1) % names.length]]);
}

/**
 * The task's result, or the one before it while it runs, so that a figure does not blink at each
 * change. Such a result must carry its inputs: figure and numbers then always agree.
 */
export function useLatestResult<T>(task: Task<T>): T | undefined {
  const last = useRef<T | undefined>(undefined);
  last.current = task.result.value ?? last.current;
  if (task.status.value === "failed") throw new Error(task.error.value);
  return last.current;
}
