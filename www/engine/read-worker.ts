// A Web Worker that reads one file.

import { expose } from "comlink";
import { readWith } from "./read-with.js";
import * as readers from "./wasm/readers.js";

async function read(
  contents: Uint8Array | Blob,
  options: readers.ReadOptions,
): Promise<readers.Read> {
  await readers.default();
  return readWith(readers, contents, options);
}

export type ReadService = typeof read;

expose(read);
