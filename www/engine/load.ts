import { CoremotifError } from "./errors.js";
import { Network } from "./network.js";
import type { LoadOptions, NetworkData } from "./types.js";

/**
 * Loads a network from a file's contents, whose format is recognised, or from plain data.
 * A string is the contents, never a path.
 */
export async function load(
  source: string | ArrayBufferView | ArrayBuffer | Blob | NetworkData,
  { signal, ...options }: LoadOptions = {},
): Promise<Network> {
  signal?.throwIfAborted();
  if (typeof source === "object" && source && "names" in source)
    return Network.open(checked(source));
  const bytes = bytesOf(source);
  const name = options.name ?? (source as Partial<File>).name;
  const { read } = await import("./read.js");
  const { data, report } = await read(bytes, { ...options, name }, signal);
  signal?.throwIfAborted();
  return Network.open(data, report);
}

function refuse(message: string): never {
  throw new CoremotifError({ code: "read", message });
}

function bytesOf(source: unknown): Uint8Array | Blob {
  if (typeof source === "string") return new TextEncoder().encode(source);
  if (source instanceof Blob) return source;
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (ArrayBuffer.isView(source))
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return refuse("load takes a file's contents as text, bytes or a Blob, or { names, edges }");
}

function checked(data: NetworkData): NetworkData {
  const { names, edges } = data;
  if (!Array.isArray(names) || !names.every((name) => typeof name === "string")) {
    refuse("names must be an array of strings");
  }
  if (!(edges instanceof Uint32Array) || edges.length % 2 !== 0) {
    refuse("edges must be a Uint32Array with two vertex numbers for each edge");
  }
  return data;
}
