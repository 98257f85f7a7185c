// Runs the readers module: in browsers in a worker of its own, which takes its memory with it.

import { wrap } from "comlink";
import { CoremotifError, faultOf, notDownloaded } from "./errors.js";
import { besideThis, checkPlatform, compile, instantiate, node } from "./platform.js";
import { type Readers, type Reply, type Request, readWith } from "./read-with.js";
import type { ReadService } from "./read-worker.js";

let inThread: Promise<Readers> | undefined;

export async function runReaders<To extends Request>(
  request: To,
  signal?: AbortSignal,
): Promise<Reply<To>> {
  checkPlatform();
  try {
    if (!node) return (await readInWorker(request, signal)) as Reply<To>;
    inThread ??= compile(besideThis("./wasm/readers_bg.wasm")).then((module) =>
      instantiate<Readers>("readers", module),
    );
    return (await readWith(await inThread, request)) as Reply<To>;
  } catch (thrown) {
    signal?.throwIfAborted();
    const fault = faultOf(thrown);
    if (fault.code === "crash" || fault.code === "download") inThread = undefined;
    throw new CoremotifError(fault);
  }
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
    wrap<ReadService>(worker)(request).then(resolve, reject);
  }).finally(() => {
    finished.abort();
    worker.terminate();
  });
}
