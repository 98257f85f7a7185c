// The connection to one host, which runs in a worker or, under Node, in this thread.

import { type Endpoint, wrap } from "comlink";
import { CoremotifError, faultOf, notDownloaded } from "./errors.js";
import { type Engine, Host, type Request, serve } from "./host.js";
import { besideThis, checkPlatform, compile, instantiate, node, nodeEndpoint } from "./platform.js";
import type { Service } from "./worker.js";

/** The host was stopped because of another call, so this call can simply be made again. */
export class Interrupted extends Error {}

/** How requests reach a host. */
interface Transport {
  serve(request: Request): unknown;
  stop(): void;
  /** Under Node, lets the worker keep the process alive only while it is busy. */
  hold(busy: boolean): void;
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** Compiles the engine once, so that all workers share its optimised code. */
function engineModule(): Promise<WebAssembly.Module> {
  compiled ??= compile(new URL("./wasm/engine_bg.wasm", import.meta.url)).catch((thrown) => {
    compiled = undefined;
    throw thrown;
  });
  return compiled;
}

function inThreadTransport(): Transport {
  let host: Host | undefined;
  const ready = engineModule().then(async (module) => {
    host = new Host(await instantiate<Engine>("engine", module));
    return host;
  });
  return {
    serve: (request) => (host ? serve(host, request) : ready.then((host) => serve(host, request))),
    stop() {},
    hold() {},
  };
}

function workerTransport(onError: (error: unknown) => void): Transport {
  let endpoint: Endpoint;
  let control: Omit<Transport, "serve">;
  if (node) {
    const threads = node.getBuiltinModule("node:worker_threads");
    // The parent's flags may be ones that a worker refuses, such as --input-type.
    const worker = new threads.Worker(besideThis("./worker.js"), { execArgv: [] });
    worker.on("error", onError);
    endpoint = nodeEndpoint(worker);
    control = {
      stop: () => worker.terminate(),
      hold: (busy) => (busy ? worker.ref() : worker.unref()),
    };
  } else {
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.addEventListener("error", (event) =>
      onError(event.message ?? notDownloaded("the engine’s worker")),
    );
    endpoint = worker;
    control = { stop: () => worker.terminate(), hold() {} };
  }
  const service = wrap<Service>(endpoint);
  const ready = engineModule().then((module) => service.boot(module));
  return { ...control, serve: (request) => ready.then(() => service.serve(request)) };
}

export class Connection {
  readonly inThread: boolean;
  /** The networks that the host holds or is opening. */
  readonly opened = new Map<number, Promise<void>>();
  readonly #transport: Transport;
  readonly #pending = new Set<(error: Error) => void>();
  #stopped = false;

  constructor(inThread: boolean) {
    checkPlatform();
    this.inThread = inThread;
    const fail = (thrown: unknown): void => this.stop(new CoremotifError(faultOf(thrown)));
    this.#transport = inThread ? inThreadTransport() : workerTransport(fail);
  }

  get stopped(): boolean {
    return this.#stopped;
  }

  async call<Name extends keyof Host>(
    name: Name,
    ...args: Parameters<Host[Name]>
  ): Promise<ReturnType<Host[Name]>> {
    if (this.#stopped) throw new Interrupted();
    let fail: (error: Error) => void = () => {};
    try {
      return await new Promise((resolve, reject) => {
        fail = reject;
        this.#pending.add(fail);
        this.#transport.hold(true);
        const answer = this.#transport.serve([name, ...args] as unknown as Request);
        Promise.resolve(answer as ReturnType<Host[Name]>).then(resolve, reject);
      });
    } catch (thrown) {
      if (thrown instanceof Interrupted) throw thrown;
      const fault = faultOf(thrown);
      if (fault.code === "crash" || fault.code === "download") this.stop();
      throw new CoremotifError(fault);
    } finally {
      this.#pending.delete(fail);
      this.#transport.hold(this.#pending.size > 0);
    }
  }

  /**
   * Frees a network, a task or a listing. If that fails, the host is gone and its memory with it.
   */
  free(id: number): Promise<void> {
    this.opened.delete(id);
    return this.call("close", id).catch(() => {});
  }

  /** Stops the host for good, and rejects the calls that are waiting for it. */
  stop(reason: Error = new Interrupted()): void {
    this.#stopped = true;
    this.#transport.stop();
    for (const fail of this.#pending) fail(reason);
  }
}
