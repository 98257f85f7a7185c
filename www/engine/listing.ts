// Lists every instance of a motif, and fetches the rows from the engine as they are wanted.

import type { Connection } from "./connection.js";
import { SLICE, yieldToEventLoop } from "./drive.js";
import type { ListHead } from "./host.js";
import { newId, open, release, type Source, withPrimary } from "./pool.js";
import type { ListOptions } from "./wasm/engine.js";

/**
 * A position in a listing. The engine's search behind it can be freed at any time: it then starts
 * over in the same order when it is next needed, and the cells that were handed out are skipped.
 */
class Cursor {
  readonly #id = newId();
  readonly #source: Source;
  readonly #request: [motif: string, options: ListOptions];
  #search?: { host: Connection; head: Promise<ListHead> };
  #head?: ListHead;
  /** The number of cells handed out, and the number that the current search has produced. */
  #delivered = 0;
  #fetched = 0;
  #ended = false;

  constructor(source: Source, motif: string, options: ListOptions) {
    this.#source = source;
    this.#request = [motif, options];
  }

  async head(): Promise<ListHead> {
    this.#head ??= await withPrimary((host) => this.#start(host));
    return this.#head;
  }

  /** Returns the cells of one slice's rows, which may be none, or `undefined` at the end. */
  async next(): Promise<Uint32Array | undefined> {
    return withPrimary(async (host) => {
      if (this.#ended) return undefined;
      // The two calls are sent together, so that freeing the search cannot come between them.
      const [, cells] = await Promise.all([this.#start(host), host.call("rows", this.#id, SLICE)]);
      if (!cells) return undefined;
      const fresh = cells.subarray(this.#delivered - this.#fetched);
      this.#fetched += cells.length;
      this.#delivered += fresh.length;
      return fresh;
    });
  }

  /** Under Node, lets timers and signals run. */
  async pause(): Promise<void> {
    if (this.#search) await yieldToEventLoop(this.#search.host);
  }

  end(): void {
    this.#ended = true;
    this.#free();
  }

  readonly #free = (): void => {
    this.#source.onClose.delete(this.#free);
    this.#search?.host.free(this.#id);
    this.#search = undefined;
  };

  #start(host: Connection): Promise<ListHead> {
    if (this.#search?.host !== host) {
      const source = this.#source;
      const opening = open(host, source);
      const listing = host.call("list", this.#id, source.id, ...this.#request);
      // A listing may outlive its network, and keeps what it needs of it.
      if (source.closed) release(source.id);
      else source.onClose.add(this.#free);
      this.#search = { host, head: Promise.all([opening, listing]).then(([, head]) => head) };
      this.#fetched = 0;
    }
    return this.#search.head;
  }
}

/** Frees the search of a listing that was dropped before its end. */
const dropped = new FinalizationRegistry<Cursor>((cursor) => cursor.end());

/** An async iterator over instances. Leaving its loop ends the search. */
export class InstanceList implements AsyncIterableIterator<string[]> {
  readonly #names: string[];
  readonly #cursor: Cursor;
  readonly #signal?: AbortSignal;
  readonly #rows = this.#each();

  /** @internal */
  constructor(source: Source, motif: string, options: ListOptions, signal?: AbortSignal) {
    this.#names = source.data.names;
    this.#cursor = new Cursor(source, motif, options);
    this.#signal = signal;
    dropped.register(this, this.#cursor);
  }

  /** The motif's vertices as its text has them, and with `types` whatever it leaves free. */
  async columns(): Promise<string[]> {
    return (await this.#cursor.head()).columns;
  }

  /** The same instances, many at a time, which is quicker. */
  async *batches(): AsyncGenerator<string[][], void> {
    try {
      const { columns, words } = await this.#cursor.head();
      const labels = words.length > 0 ? [...this.#names, ...words] : this.#names;
      for (;;) {
        this.#signal?.throwIfAborted();
        const cells = await this.#cursor.next();
        if (!cells) return;
        const rows: string[][] = [];
        for (let at = 0; at < cells.length; ) {
          const row = columns.slice();
          for (let column = 0; column < row.length; column++) row[column] = labels[cells[at++]];
          rows.push(row);
        }
        if (rows.length > 0) yield rows;
        await this.#cursor.pause();
      }
    } finally {
      this.#cursor.end();
    }
  }

  next(): Promise<IteratorResult<string[], void>> {
    return this.#rows.next();
  }

  return(): Promise<IteratorResult<string[], void>> {
    this.#cursor.end();
    return this.#rows.return();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async *#each(): AsyncGenerator<string[], void> {
    for await (const rows of this.batches()) {
      for (const row of rows) yield row;
    }
  }
}
