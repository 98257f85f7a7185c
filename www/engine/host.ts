// Owns one instance of the engine module, with the networks and tasks that live in its memory.

import { faultOf } from "./errors.js";
import type * as Bindings from "./wasm/engine.js";

export type Engine = typeof Bindings;
type Loaded = Bindings.Loaded;

/** A call of one method of `Target`: its name, then its arguments. */
export type Call<Target, Name extends keyof Target> = {
  [N in Name]: Target[N] extends (...args: infer Args) => unknown ? [N, ...Args] : never;
}[Name];

export type Question = Call<Loaded, "info" | "structure" | "derive" | "randomized">;
export type Job = Call<Loaded, "count" | "instances" | "census" | "peel" | "significance">;
export type Query = Call<Engine, "describeMotif" | "hanging" | "matchingsAsSubtrees" | "progress">;

/** Tickets from the first up to the second. */
type Grant = [number, number];

export interface Slice {
  milliseconds: number;
  /** Kept until the task has used up the grants before it. */
  grant?: Grant;
  measure: boolean;
  /** Whether finished parts are handed out, for the task that makes the result. */
  helping: boolean;
}

export interface Report {
  done: boolean;
  /** 0 while the task has tickets left. */
  ticketsWanted: number;
  milliseconds: number;
  measure?: Bindings.Measure;
  part?: BigUint64Array;
}

interface Running {
  task: Bindings.Task;
  grants: Grant[];
  /** As `Task.advance` last gave it. */
  outcome: number;
}

function call<Result>(target: object, [name, ...args]: [string, ...unknown[]]): Result {
  return Reflect.apply(Reflect.get(target, name), target, args);
}

export class Host {
  readonly #engine: Engine;
  readonly #networks = new Map<number, Loaded>();
  readonly #tasks = new Map<number, Running>();

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** `vertices` is their names, or just their number for a host that only helps. */
  open(id: number, vertices: string[] | number, edges: Uint32Array): void {
    const { Loaded } = this.#engine;
    const unnamed = typeof vertices === "number";
    this.#networks.set(id, unnamed ? Loaded.unnamed(vertices, edges) : new Loaded(vertices, edges));
  }

  /** Frees a network or a task. A task keeps what it needs of its network. */
  close(id: number): void {
    (this.#networks.get(id) ?? this.#tasks.get(id)?.task)?.free();
    this.#networks.delete(id);
    this.#tasks.delete(id);
  }

  query(query: Query): unknown {
    return call(this.#engine, query);
  }

  ask(network: number, question: Question): unknown {
    return call(found(this.#networks, network), question);
  }

  start(id: number, network: number, job: Job): void {
    const task = call<Bindings.Task>(found(this.#networks, network), job);
    this.#tasks.set(id, { task, grants: [], outcome: 1 });
  }

  advance(id: number, { milliseconds, grant, measure, helping }: Slice): Report {
    const running = found(this.#tasks, id);
    const { task, grants } = running;
    const began = performance.now();
    if (grant) grants.push(grant);
    const next = running.outcome > 0 ? grants.shift() : undefined;
    if (next) task.grant(...next);
    if (next || running.outcome === 0) running.outcome = task.advance(milliseconds);
    const done = running.outcome < 0;
    const part = helping || done ? task.takePart() : undefined;
    // Making its own part now, the primary uses the time in which the helpers finish.
    if (part && !helping) task.absorb(part);
    return {
      done,
      ticketsWanted: grants.length > 0 ? 0 : Math.max(running.outcome, 0),
      measure: measure && !done ? task.measure() : undefined,
      part: helping ? part : undefined,
      milliseconds: performance.now() - began,
    };
  }

  absorb(id: number, part: BigUint64Array): void {
    found(this.#tasks, id).task.absorb(part);
  }

  result(id: number): unknown {
    return found(this.#tasks, id).task.result();
  }
}

function found<Value>(values: Map<number, Value>, id: number): Value {
  const value = values.get(id);
  if (!value) throw { code: "option", message: "the network was closed" };
  return value;
}

export type Request = Call<Host, keyof Host>;

/** The one way into a host. It throws faults, since a worker would strip an error's fields. */
export function serve(host: Host, request: Request): unknown {
  try {
    return call(host, request);
  } catch (thrown) {
    throw faultOf(thrown);
  }
}
