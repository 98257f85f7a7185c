// What differs between Node and browsers.

import type { Endpoint } from "comlink";

/** Node's built-in modules come from here, so that bundlers see no import of them. */
export const node: NodeJS.Process | undefined =
  typeof process === "object" && process.versions?.node ? process : undefined;

/** A file beside this one, in a form that bundlers leave alone. */
export function besideThis(path: string): URL {
  const here = import.meta.url;
  return new URL(path, here);
}

export async function compile(url: URL): Promise<WebAssembly.Module> {
  if (node) return WebAssembly.compile(node.getBuiltinModule("node:fs").readFileSync(url));
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be fetched: status ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

let instances = 0;

/** Under Node, a new instance of a module: its bindings hold one instance for each import. */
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
    node?.getBuiltinModule("node:os").availableParallelism() ?? navigator.hardwareConcurrency ?? 1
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
