// Owns one instance of the engine module, with the networks and tasks that live in its memory.

import type { Calls } from "./calls.js";
import { faultOf } from "./errors.js";
import type * as Bindings from "./wasm/engine.js";

export type Engine = typeof Bindings;
type Loaded = Bindings.Loaded;

/** A call of one method of `Target`: its name, then its arguments. */
export type Call<Target, Name extends keyof Target> = {
  [N in Name]: Target[N] extends (...args: infer Args) => unknown ? [N, ...Args] : never;
}[Name];

/** A short call on an open network. */
export type Question = Call<Loaded, "info" | "structure" | "derive">;
/** A long call: its name in `src/calls.rs`, then its arguments. */
export type Job = {
  [Name in keyof Calls]: [Name, ...Calls[Name]["subjects"], ...Calls[Name]["options"]];
}[keyof Calls];
/** A short call that needs no network. */
export type Query = Call<
  Engine,
  "describeMotif" | "hanging" | "matchingsAsSubtrees" | "progress" | "compare"
>;

/** A range of tickets, from the first up to but not including the second. */
type Grant = [number, number];

/** What a host is asked to do in one slice. */
export interface Slice {
  milliseconds: number;
  /** More tickets. They wait until the task has used up the earlier grants. */
  grant?: Grant;
  /** Whether to report progress. */
  measure: boolean;
  /** Whether the host is a helper, which hands its partial results to the primary. */
  helping: boolean;
}

/** What a host answers after one slice. */
export interface Report {
  done: boolean;
  /** The call is known to fail, so no other host need go on. */
  refused: boolean;
  /** How many tickets the task asks for, which is 0 while it has some left. */
  ticketsWanted: number;
  milliseconds: number;
  measure?: Bindings.Measure;
  part?: Uint8Array;
}

/**
 * What is needed to read a listing's rows. A cell is a vertex's number, or the number of vertices
 * plus an index into `words`.
 */
export interface ListHead {
  columns: string[];
  words: string[];
}

interface Running {
  task: Bindings.Task;
  grants: Grant[];
  /**
   * What `Task.advance` last returned: 0 to go on, -1 when done, or the number of tickets that it
   * wants.
   */
  outcome: number;
}

function call<Result>(target: object, [name, ...args]: [string, ...unknown[]]): Result {
  return Reflect.apply(Reflect.get(target, name), target, args);
}

export class Host {
  readonly #engine: Engine;
  readonly #networks = new Map<number, Loaded>();
  readonly #tasks = new Map<number, Running>();
  readonly #listings = new Map<number, Bindings.Listing>();

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** Opens a network. A helper needs no names, and gets only the number of `vertices`. */
  open(id: number, data: Bindings.NetworkData, vertices?: number): void {
    const { Loaded } = this.#engine;
    this.#networks.set(
      id,
      vertices === undefined ? new Loaded(data) : Loaded.unnamed(vertices, data),
    );
  }

  /** Applies choices and opens the result. The names stay the same, so they are not sent back. */
  choose(id: number, data: Bindings.NetworkData, choices: Bindings.Choices): Bindings.Chosen {
    const results: Bindings.Chosen[] = [];
    this.#networks.set(
      id,
      this.#engine.Loaded.chosen(data, choices, (chosen) => results.push(chosen)),
    );
    return results[0];
  }

  /** Frees a network, a task or a listing. The last two keep what they need of their network. */
  close(id: number): void {
    (this.#networks.get(id) ?? this.#listings.get(id) ?? this.#tasks.get(id)?.task)?.free();
    this.#listings.delete(id);
    this.#networks.delete(id);
    this.#tasks.delete(id);
  }

  query(query: Query): unknown {
    return call(this.#engine, query);
  }

  ask(network: number, question: Question): unknown {
    return call(lookUp(this.#networks, network), question);
  }

  /** Starts a task, and returns the milliseconds that this took. */
  start(id: number, network: number, [name, ...args]: Job): number {
    const began = performance.now();
    const task = lookUp(this.#networks, network).start(name, args);
    this.#tasks.set(id, { task, grants: [], outcome: 1 });
    return performance.now() - began;
  }

  advance(id: number, { milliseconds, grant, measure, helping }: Slice): Report {
    const running = lookUp(this.#tasks, id);
    const { task, grants } = running;
    const began = performance.now();
    if (grant) grants.push(grant);
    const next = running.outcome > 0 ? grants.shift() : undefined;
    if (next) task.grant(...next);
    if (next || running.outcome === 0) running.outcome = task.advance(milliseconds);
    const done = running.outcome < 0;
    // The primary makes its last part now, while the helpers are still finishing.
    if (!helping) task.keepPart();
    return {
      done,
      refused: done && task.isRefused(),
      ticketsWanted: grants.length > 0 ? 0 : Math.max(running.outcome, 0),
      part: helping ? task.takePart() : undefined,
      measure: measure && !done ? task.measure() : undefined,
      milliseconds: performance.now() - began,
    };
  }

  /** Merges a helper's part, and returns whether the call is now known to fail. */
  absorb(id: number, part: Uint8Array): boolean {
    const { task } = lookUp(this.#tasks, id);
    task.absorb(part);
    return task.isRefused();
  }

  soFar(id: number): unknown {
    return lookUp(this.#tasks, id).task.soFar();
  }

  /** Works on the result for about `limit` milliseconds, and returns it if that was enough. */
  finish(id: number, limit: number): { done: boolean; result: unknown; milliseconds: number } {
    const { task } = lookUp(this.#tasks, id);
    const began = performance.now();
    const done = !task.settle(limit);
    const result = done ? (task.finish() ?? undefined) : undefined;
    return { done, result, milliseconds: performance.now() - began };
  }

  list(id: number, network: number, motif: string, options: Bindings.ListOptions): ListHead {
    const listing = lookUp(this.#networks, network).list(motif, options);
    this.#listings.set(id, listing);
    return { columns: listing.columns(), words: listing.words() };
  }

  /**
   * Returns the cells of the next rows. They are empty if none was found in time, and `undefined`
   * at the end.
   */
  rows(id: number, milliseconds: number): Uint32Array | undefined {
    const listing = lookUp(this.#listings, id);
    const until = performance.now() + milliseconds;
    for (;;) {
      const cells = listing.rows();
      if (cells?.length !== 0 || performance.now() > until) return cells;
    }
  }
}

function lookUp<Value>(values: Map<number, Value>, id: number): Value {
  const value = values.get(id);
  if (!value) throw { code: "option", message: "the network was closed" };
  return value;
}

export type Request = Call<Host, keyof Host>;

/**
 * Serves one request. It throws a `Fault`, since a worker would strip the fields from an `Error`.
 */
export function serve(host: Host, request: Request): unknown {
  try {
    return call(host, request);
  } catch (thrown) {
    throw faultOf(thrown);
  }
}
