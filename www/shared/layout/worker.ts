// Works layouts out off the main thread. The code of all but the first is fetched on demand.
import { arrange, arrangeInSteps } from "./arrange.js";
import { corePeriphery } from "./core-periphery.js";
import type { Layout, LayoutInput } from "./graph.js";

export interface LayoutRequest extends LayoutInput {
  kind: "core" | "force" | "layers" | "rows";
  /** The two ends of each arrow. */
  arcs: Uint32Array;
  /** Each vertex's row in a two-mode network. */
  side: Uint8Array;
}

export interface LayoutReply {
  layout: Layout;
  isDraft: boolean;
}

/** A smaller network is laid out so soon that a draft would only flicker. */
const DRAFTS_FROM_VERTICES = 500;
const DRAFT_MILLISECONDS = 600;

async function forceWithDrafts(request: LayoutRequest): Promise<Layout> {
  const { forceLayout } = await import("./force.js");
  const size = request.coreness.length;
  let due = size < DRAFTS_FROM_VERTICES ? Infinity : 0;
  const pictures = arrangeInSteps(request, forceLayout);
  let step = pictures.next();
  for (; !step.done; step = pictures.next()) {
    if (performance.now() < due) continue;
    postMessage({ layout: step.value(), isDraft: true } satisfies LayoutReply);
    // The page paints each draft, and a larger one takes it longer.
    due = performance.now() + Math.max(DRAFT_MILLISECONDS, (size + request.edges.length) / 30);
  }
  return step.value;
}

async function layOut(request: LayoutRequest): Promise<Layout> {
  const { kind, arcs, side } = request;
  if (kind === "core") return arrange(request, corePeriphery);
  if (kind === "force") return forceWithDrafts(request);
  const { directedLayers, twoRows } = await import("./layers.js");
  return arrange(request, kind === "rows" ? twoRows(side) : directedLayers(arcs, side.length));
}

addEventListener("message", ({ data }: MessageEvent<LayoutRequest>) => {
  layOut(data).then(
    (layout) => postMessage({ layout, isDraft: false } satisfies LayoutReply),
    // A rejection would not reach the page; this raises the worker's error event.
    reportError,
  );
});
