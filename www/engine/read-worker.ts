// A Web Worker that reads one file.

import { expose } from "comlink";
import { notDownloaded } from "./errors.js";
import { type Reply, type Request, readWith } from "./read-with.js";
import * as readers from "./wasm/readers.js";

async function read(request: Request): Promise<Reply<Request>> {
  await readers.default().catch((cause: Error) => Promise.reject(notDownloaded(cause.message)));
  return readWith(readers, request);
}

export type ReadService = typeof read;

expose(read);
