// Runs the readers module. In a browser each file gets a worker of its own, whose memory is freed
// with it.

import { wrap } from "comlink";
import { CoremotifError, faultOf, notDownloaded } from "./errors.js";
import { checkPlatform, compile, instantiate, node } from "./platform.js";
import { type Readers, type Reply, type Request, readWith } from "./read-with.js";
import type { ReadService } from "./read-worker.js";

let inThread: Promise<Readers> | undefined;

/** Fetches the module in this thread, since the worker of a page on the disk may fetch nothing. */
function readersModule(): Promise<WebAssembly.Module> {
  return compile(new URL("./wasm/readers_bg.wasm", import.meta.url));
}

export async function runReaders<To extends Request>(
  request: To,
  signal?: AbortSignal,
): Promise<Reply<To>> {
  checkPlatform();
  try {
    if (!node) return (await readInWorker(request, signal)) as Reply<To>;
    inThread ??= readersModule().then((module) => instantiate<Readers>("readers", module));
    return (await readWith(await inThread, request)) as Reply<To>;
  } catch (thrown) {
    signal?.throwIfAborted();
    const fault = faultOf(thrown);
    if (fault.code === "crash" || fault.code === "download") inThread = undefined;
    throw new CoremotifError(fault);
  }
}

/**
 * Reads a request's Blobs into bytes on a `file:` page, where WebKit's workers cannot. A Blob that
 * fails here is passed on, so that the worker reports it.
 */
async function readable(request: Request): Promise<Request> {
  if (location.protocol !== "file:") return request;
  const opened = async (part: unknown): Promise<unknown> =>
    part instanceof Blob
      ? part.arrayBuffer().then(
          (it) => new Uint8Array(it),
          () => part,
        )
      : part;
  const parts = Object.entries(request).map(async ([key, part]) => [key, await opened(part)]);
  return Object.fromEntries(await Promise.all(parts));
}

function readInWorker(request: Request, signal?: AbortSignal): Promise<Reply<Request>> {
  const worker = new Worker(new URL("./read-worker.js", import.meta.url), { type: "module" });
  const finished = new AbortController();
  return new Promise<Reply<Request>>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", reject, { signal: finished.signal });
    worker.addEventListener("error", (event) =>
      reject(event.message ?? notDownloaded("the readers’ worker")),
    );
    Promise.all([readersModule(), readable(request)])
      .then<Reply<Request>>((sent) => wrap<ReadService>(worker)(...sent))
      .then(resolve, reject);
  }).finally(() => {
    finished.abort();
    worker.terminate();
  });
}
