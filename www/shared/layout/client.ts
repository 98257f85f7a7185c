// The page's side of the layout worker: which layouts apply, and how to ask for one.
import type { NetworkData } from "../../engine/index.js";
import { findAttribute } from "../graph/attributes.js";
import { pairsOf } from "../graph/links.js";
import type { LayoutGraph } from "../state/open-network.js";
import type { Layout } from "./graph.js";
import type { LayoutReply, LayoutRequest } from "./worker.js";

export const LAYOUT_KINDS = ["core", "force", "layers", "rows", "stored"] as const;
export type LayoutKind = (typeof LAYOUT_KINDS)[number];

/** The layouts that a network has what it takes for. */
export function layoutsFor({ directed, modes, positions }: NetworkData): LayoutKind[] {
  const applies = { core: true, force: true, layers: directed, rows: modes, stored: positions };
  return LAYOUT_KINDS.filter((kind) => applies[kind]);
}

/** For each vertex of a two-mode network, 0 if it has the first mode and otherwise 1. */
export function sidesOf({ vertexAttributes, modes, names }: NetworkData): Uint8Array {
  const codes = findAttribute(vertexAttributes, modes)?.codes ?? [];
  return Uint8Array.from(names, (_, vertex) => Number(codes[vertex] !== codes[0]));
}

const finished = new WeakMap<LayoutGraph, Partial<Record<LayoutKind, Layout>>>();
let idleWorker: Worker | undefined;

/**
 * A network's layout, worked out off the main thread and remembered. A slow one gives its drafts
 * to `onDraft` meanwhile.
 */
export async function layoutOf(
  layoutGraph: LayoutGraph,
  kind: LayoutKind,
  signal: AbortSignal,
  onDraft: (draft: Layout) => void,
): Promise<Layout> {
  const { data } = layoutGraph;
  const { coreness, parent } = layoutGraph.structure;
  if (kind === "stored") return storedLayout(data.positions ?? new Float64Array());
  const known = finished.get(layoutGraph) ?? {};
  finished.set(layoutGraph, known);
  known[kind] ??= await inWorker(
    { kind, edges: pairsOf(data), coreness, parent, arcs: data.edges, side: sidesOf(data) },
    signal,
    onDraft,
  );
  return known[kind];
}

function inWorker(
  request: LayoutRequest,
  signal: AbortSignal,
  onDraft: (draft: Layout) => void,
): Promise<Layout> {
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
    worker.onmessage = ({ data: { layout, isDraft } }: MessageEvent<LayoutReply>) => {
      if (isDraft) return onDraft(layout);
      signal.removeEventListener("abort", onAbort);
      idleWorker = worker;
      resolve(layout);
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
  return { x, y, coreDiscs: [] };
}
