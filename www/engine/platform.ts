// Hides what differs between Node and browsers.

import type { Endpoint } from "comlink";
import { CoremotifError, notDownloaded } from "./errors.js";

/** Node's built-in modules come from here, so that bundlers see no import of them. */
export const node: NodeJS.Process | undefined =
  typeof process === "object" && process.versions?.node ? process : undefined;

/** Returns the URL of a file beside this one, in a form that bundlers leave alone. */
export function besideThis(path: string): URL {
  const here = import.meta.url;
  return new URL(path, here);
}

/** The smallest module that uses wasm SIMD, the newest feature that the engine needs. */
const SIMD_PROBE = Uint8Array.from(
  atob("AGFzbQEAAAABBQFgAAF7AwIBAAoKAQgAQQD9D/1iCw=="),
  (character) => character.charCodeAt(0),
);

/** Says what this platform lacks, if anything. */
function missingFeature(): string | undefined {
  if (node && !node.getBuiltinModule) {
    return `Node ${node.versions.node} is too old for coremotif. It needs 20.16 or a later 20, or 22.3 or later.`;
  }
  const update = node
    ? "Start Node without flags that turn it off."
    : "Update the browser, or turn off a lockdown mode.";
  if (typeof WebAssembly !== "object" || !WebAssembly.validate(SIMD_PROBE)) {
    return `coremotif needs WebAssembly with SIMD, which is missing here. ${update}`;
  }
  if (!node && typeof Worker !== "function") return `coremotif needs Web Workers. ${update}`;
  return undefined;
}

/** Throws where the engine cannot run, before anything fails less clearly. */
export function checkPlatform(): void {
  const message = missingFeature();
  if (message) throw new CoremotifError({ code: "unsupported", message });
}

export async function compile(url: URL): Promise<WebAssembly.Module> {
  checkPlatform();
  try {
    if (node) return await WebAssembly.compile(node.getBuiltinModule("node:fs").readFileSync(url));
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    // Only a streamed module keeps its optimised code for the next visit, and that needs this type.
    if (response.headers.get("content-type") === "application/wasm") {
      return await WebAssembly.compileStreaming(response);
    }
    return await WebAssembly.compile(await response.arrayBuffer());
  } catch (thrown) {
    const file = url.pathname.split("/").pop();
    throw notDownloaded(`${file}: ${(thrown as Error).message}`);
  }
}

let instances = 0;

/**
 * Makes a new instance of a module under Node. The bindings hold only one, so they are imported
 * anew under another URL.
 */
export async function instantiate<Bindings extends { default(options: object): Promise<unknown> }>(
  name: "engine" | "readers",
  module: WebAssembly.Module,
): Promise<Bindings> {
  const url = besideThis(`./wasm/${name}.js?instance=${instances++}`);
  const bindings: Bindings = await import(/* @vite-ignore */ url.href);
  await bindings.default({ module_or_path: module });
  return bindings;
}

export function cores(): number {
  return (
    node?.getBuiltinModule?.("node:os").availableParallelism() ??
    globalThis.navigator?.hardwareConcurrency ??
    1
  );
}

interface NodePort {
  postMessage(message: unknown): void;
  on(event: "message", listener: (data: unknown) => void): unknown;
}

/** Gives one of Node's ports the events of a Web Worker. */
export function nodeEndpoint(port: NodePort): Endpoint {
  const listeners = new Set<unknown>();
  port.on("message", (data) => {
    for (const listener of listeners) (listener as (event: object) => void)({ data });
  });
  return {
    postMessage: (message) => port.postMessage(message),
    addEventListener: (_, listener) => listeners.add(listener),
    removeEventListener: (_, listener) => listeners.delete(listener),
  };
}
