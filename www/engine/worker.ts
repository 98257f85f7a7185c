// A thread that holds one instance of the engine.

import { expose } from "comlink";
import type { Build } from "./connection.js";
import { type Engine, Host, type Request, serve } from "./host.js";
import { node, nodeEndpoint } from "./platform.js";
import * as fast from "./wasm/engine.js";
import * as small from "./wasm/engine_small.js";

let host: Host;

const service = {
  async boot(build: Build, module: WebAssembly.Module): Promise<void> {
    const engine = build === "fast" ? fast : (small as unknown as Engine);
    await engine.default({ module_or_path: module });
    host = new Host(engine);
  },
  serve: (request: Request): unknown => serve(host, request),
};

export type Service = typeof service;

const parent = node?.getBuiltinModule("node:worker_threads").parentPort;
expose(service, parent ? nodeEndpoint(parent) : undefined);
