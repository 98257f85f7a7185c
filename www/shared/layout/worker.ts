import { arrange } from "./arrange.js";
import { corePeriphery } from "./core-periphery.js";
import type { LayoutInput } from "./graph.js";

export interface LayoutRequest extends LayoutInput {
  kind: "core" | "force";
}

addEventListener("message", async ({ data }: MessageEvent<LayoutRequest>) => {
  try {
    const place = data.kind === "core" ? corePeriphery : (await import("./force.js")).forceLayout;
    postMessage(arrange(data, place));
  } catch (error) {
    // A rejection would not reach the page; this raises the worker's error event.
    reportError(error);
  }
});
