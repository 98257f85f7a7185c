import { pairsOf } from "../graph/links.js";
import type { Skeleton } from "../state/open-network.js";
import type { Layout } from "./graph.js";
import type { LayoutRequest } from "./worker.js";

export type LayoutKind = "core" | "force" | "stored";

const finished = new WeakMap<Skeleton, Partial<Record<LayoutKind, Layout>>>();
let idleWorker: Worker | undefined;

/** A network's layout, worked out off the main thread and remembered. */
export async function layoutOf(
  skeleton: Skeleton,
  kind: LayoutKind,
  signal: AbortSignal,
): Promise<Layout> {
  const { data } = skeleton;
  const { coreness, parent } = skeleton.structure;
  const known = finished.get(skeleton) ?? {};
  finished.set(skeleton, known);
  known[kind] ??=
    kind === "stored"
      ? storedLayout(data.positions ?? new Float64Array())
      : await inWorker({ kind, edges: pairsOf(data), coreness, parent }, signal);
  return known[kind];
}

function inWorker(request: LayoutRequest, signal: AbortSignal): Promise<Layout> {
  const worker =
    idleWorker ?? new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  idleWorker = undefined;
  return new Promise((resolve, reject) => {
    const stop = (reason: unknown): void => {
      worker.terminate();
      reject(reason);
    };
    const onAbort = (): void => stop(signal.reason);
    signal.addEventListener("abort", onAbort);
    worker.onerror = (event) => {
      event.preventDefault();
      stop(new Error(event.message ?? "its code could not be fetched"));
    };
    worker.onmessage = ({ data }: MessageEvent<Layout>) => {
      signal.removeEventListener("abort", onAbort);
      idleWorker = worker;
      resolve(data);
    };
    worker.postMessage(request);
  });
}

/** A file's positions, whose y is upwards, scaled to suit the vertices' size. */
function storedLayout(positions: Float64Array): Layout {
  const axes = [0, 1].map((axis) => {
    const values = positions
      .filter((_, at) => at % 2 === axis)
      .map((value) => (axis === 1 ? -value : value));
    const low = values.reduce((a, b) => Math.min(a, b), Infinity);
    return values.map((value) => value - low);
  });
  const extent = Math.max(...axes.map((values) => values.reduce((a, b) => Math.max(a, b), 0)));
  const scale = (16 * Math.sqrt(axes[0].length)) / (extent || 1);
  const [x, y] = axes.map((values) => values.map((value) => value * scale));
  return { x, y, guides: [] };
}
