// A Web Worker that reads one file.

import { expose } from "comlink";
import { notDownloaded } from "./errors.js";
import { readWith } from "./read-with.js";
import * as readers from "./wasm/readers.js";

async function read(
  contents: Uint8Array | Blob,
  options: readers.ReadOptions,
): Promise<readers.Read> {
  await readers.default().catch((cause: Error) => Promise.reject(notDownloaded(cause.message)));
  return readWith(readers, contents, options);
}

export type ReadService = typeof read;

expose(read);
