// Keeps the hosts: the primary, which holds the networks and makes the results, and the helpers,
// which join long jobs.

import { Connection, Interrupted } from "./connection.js";
import type { Query } from "./host.js";
import { node } from "./platform.js";
import type { Choices, NetworkData } from "./types.js";
import type { Chosen } from "./wasm/engine.js";

/** An idle helper's memory is given back after this long. */
const IDLE_MILLISECONDS = 30_000;

let primary: Connection | undefined;
const idle = new Map<Connection, ReturnType<typeof setTimeout>>();
let lastId = 0;

export function newId(): number {
  return ++lastId;
}

/** Runs `work` on the primary host, and again on a new one if that is stopped for another call. */
export async function withPrimary<Result>(
  work: (host: Connection) => Promise<Result>,
): Promise<Result> {
  for (;;) {
    // A page must stay responsive, so its primary is a worker. A script is spared a worker's
    // latency.
    if (!primary || primary.stopped) primary = new Connection(node !== undefined);
    try {
      return await work(primary);
    } catch (thrown) {
      if (!(thrown instanceof Interrupted)) throw thrown;
    }
  }
}

/** Asks the engine something that needs no open network. */
export function query<Answer>(...query: Query): Promise<Answer> {
  return withPrimary((host) => host.call("query", query) as Promise<Answer>);
}

export function hasIdleHelper(): boolean {
  return idle.size > 0;
}

export function borrowHelper(): Connection {
  for (const [helper, timer] of idle) {
    clearTimeout(timer);
    idle.delete(helper);
    if (!helper.stopped) return helper;
  }
  return new Connection(false);
}

export function returnHelper(helper: Connection): void {
  const timer = setTimeout(() => {
    idle.delete(helper);
    helper.stop();
  }, IDLE_MILLISECONDS);
  if (node) timer.unref();
  idle.set(helper, timer);
}

/** A network's data, from which any host can open it again. */
export interface Source {
  id: number;
  data: NetworkData;
  closed: boolean;
  /** What frees the searches of its unfinished listings. */
  onClose: Set<() => void>;
}

/** Returns the part of the data that the engine counts with, so that the rest is not copied. */
export function engineData(data: NetworkData): NetworkData {
  const { names, edges, directed, vertexType, edgeType, modes } = data;
  const vertexAttributes = (vertexType ?? modes) === undefined ? undefined : data.vertexAttributes;
  const edgeAttributes = edgeType === undefined ? undefined : data.edgeAttributes;
  return { names, edges, directed, vertexType, edgeType, modes, vertexAttributes, edgeAttributes };
}

/** Opens a network on a host, unless it is open there already. */
export function open(host: Connection, { id, data }: Source): Promise<void> {
  const opening = host.opened.get(id) ?? host.call("open", id, engineData(data));
  host.opened.set(id, opening);
  return opening;
}

/** Applies choices to a network's data, and opens and returns the result. */
export async function openChosen(
  host: Connection,
  { id, data }: Source,
  choices: Choices,
): Promise<Chosen> {
  const chosen = await host.call("choose", id, data, choices);
  host.opened.set(id, Promise.resolve());
  return { ...chosen, data: { ...chosen.data, names: data.names } };
}

export function release(id: number): void {
  if (primary?.opened.has(id)) primary.free(id);
}
