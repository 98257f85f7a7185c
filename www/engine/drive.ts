// Runs a job slice by slice, on the primary host and on helpers.
//
// Every host runs its own copy of the job. The work is numbered with tickets, and each copy does
// the ranges of tickets that it is granted here. The helpers' results are merged on the primary.

import type { Connection } from "./connection.js";
import type { Job, Report } from "./host.js";
import { node } from "./platform.js";
import {
  borrowHelper,
  engineData,
  hasIdleHelper,
  newId,
  open,
  returnHelper,
  type Source,
  withPrimary,
} from "./pool.js";
import type { Progress, Run } from "./types.js";
import type { Work } from "./wasm/engine.js";

// All of these times are in milliseconds.
export const SLICE = 25;
/** The primary's slice while helpers wait on this thread for their tickets. */
const SHORT_SLICE = 1;
/** A job runs alone for this long before it starts helpers. */
const HELPER_DELAY = 20;
/** It waits only this long if a helper is running already, and so costs little. */
const IDLE_HELPER_DELAY = 1;
const REPORT_INTERVAL = 100;
/** A host that takes longer than this to come out of a cancelled slice is stopped. */
const CANCEL_TIMEOUT = 1000;

const helperDelay = (): number => (hasIdleHelper() ? IDLE_HELPER_DELAY : HELPER_DELAY);

/** Lets timers and signals run between two slices of a host in this thread. */
export function yieldToEventLoop(host: Connection): Promise<void> | undefined {
  return host.inThread ? new Promise((resume) => setImmediate(resume)) : undefined;
}

/** A job, and how its caller wants it run. */
export interface JobOptions<Result> extends Run {
  job: Job;
  workers?: number;
  onUpdate?(soFar: Result): void;
}

/** Runs a job to its result. An abort rejects at once, without waiting for the slice to end. */
export function drive<Result>(source: Source, options: JobOptions<Result>): Promise<Result> {
  const { signal } = options;
  if (!signal) return withPrimary((host) => new JobRun(host, source, options).run());
  return new Promise((resolve, reject) => {
    let running: JobRun<Result> | undefined;
    const abort = (): void => {
      running?.cancel();
      reject(signal.reason);
    };
    signal.addEventListener("abort", abort);
    const work = (host: Connection): Promise<Result> => {
      signal.throwIfAborted();
      running = new JobRun(host, source, options);
      return running.run();
    };
    withPrimary(work)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener("abort", abort));
  });
}

/** One run of a job on one primary host. If that host is stopped, a new run starts over. */
class JobRun<Result> {
  readonly #primary: Connection;
  readonly #source: Source;
  readonly #options: JobOptions<Result>;
  readonly #id = newId();
  readonly #began = performance.now();
  /** Each helper, with the promise that it has finished. */
  readonly #helpers = new Map<Connection, Promise<void>>();
  /** The progress of each host that holds tickets. The result must wait for all of these. */
  readonly #work = new Map<Connection, Work>();
  #nextTicket = 0;
  /** The latest size of a grant, which spares a new helper many tiny ones. */
  #grantSize = 1;
  /** Some copy has reached the end, so no ticket is left for a helper that starts late. */
  #exhausted = false;
  /** The run has finished, failed or been cancelled. */
  #ended = false;
  #failure?: unknown;
  /** The engine will answer with an error, so the rest of the work is left undone. */
  #refused = false;
  /** The milliseconds in all hosts' slices. */
  #sliceTime = 0;
  /** The milliseconds for starting and finishing, which are often most of a job's time. */
  #overheadTime = 0;
  #steps?: bigint;
  #nextReport = REPORT_INTERVAL;
  #nextUpdate = REPORT_INTERVAL;

  constructor(primary: Connection, source: Source, options: JobOptions<Result>) {
    this.#primary = primary;
    this.#source = source;
    this.#options = options;
  }

  get #elapsed(): number {
    return performance.now() - this.#began;
  }

  /**
   * The job's time. Without helpers only its own slices count, so that two jobs that run side by
   * side can be compared.
   */
  get #seconds(): number {
    return (this.#helpers.size > 0 ? this.#elapsed : this.#sliceTime + this.#overheadTime) / 1000;
  }

  async run(): Promise<Result> {
    const primary = this.#primary;
    try {
      // The two calls are sent together, so that closing the network cannot come between them.
      [, this.#overheadTime] = await Promise.all([
        open(primary, this.#source),
        primary.call("start", this.#id, this.#source.id, this.#options.job),
      ]);
      await this.#advance(primary);
      for (const [helper, finished] of this.#helpers) {
        if (this.#work.has(helper)) await finished;
      }
      const result = await this.#finish();
      const steps = (result as { steps?: bigint } | undefined)?.steps;
      this.#notify({ fraction: 1, seconds: this.#seconds, secondsLeft: 0, steps });
      return result;
    } finally {
      this.#ended = true;
      primary.free(this.#id);
    }
  }

  async #finish(): Promise<Result> {
    while (!this.#ended) {
      const end = await this.#primary.call("finish", this.#id, SLICE);
      this.#overheadTime += end.milliseconds;
      if (end.done) return end.result as Result;
      this.#notify({ fraction: 0.99, seconds: this.#seconds });
      await yieldToEventLoop(this.#primary);
    }
    throw this.#failure;
  }

  cancel(): void {
    this.#ended = true;
    for (const host of [this.#primary, ...this.#helpers.keys()]) {
      const timer = setTimeout(() => host.stop(), CANCEL_TIMEOUT);
      host.free(this.#id).then(() => clearTimeout(timer));
    }
  }

  #notify(progress: Progress): void {
    if (!this.#ended) this.#options.onProgress?.(progress);
  }

  /** Calls one host slice by slice, and grants it tickets, until its copy of the job is done. */
  async #advance(host: Connection): Promise<void> {
    const helping = host !== this.#primary;
    const alone = (this.#options.workers ?? 1) === 1;
    let ticketsWanted = alone ? Number.POSITIVE_INFINITY : this.#grantSize;
    let nextMeasure = this.#elapsed + SLICE;
    if (this.#exhausted) return;
    this.#work.set(host, { done: 0, total: 0 });
    while (!this.#ended && !this.#refused) {
      const first = this.#nextTicket;
      this.#nextTicket += ticketsWanted;
      const measure = this.#options.onProgress !== undefined && this.#elapsed >= nextMeasure;
      if (measure) nextMeasure = this.#elapsed + REPORT_INTERVAL / 2;
      const report = await host.call("advance", this.#id, {
        milliseconds: alone || helping ? SLICE : this.#primarySlice(),
        grant: ticketsWanted > 0 ? [first, this.#nextTicket] : undefined,
        measure,
        helping,
      });
      await this.#absorb(host, report);
      if (report.done) break;
      // A helper holds two grants, and the job ends only when it has done both.
      ticketsWanted = Math.ceil(report.ticketsWanted / (helping ? 2 : 1));
      this.#grantSize = ticketsWanted || this.#grantSize;
      if (this.#helpers.size === 0 && this.#sliceTime >= helperDelay()) this.#startHelpers();
      await this.#report(measure);
      if (ticketsWanted === 0) await yieldToEventLoop(host);
    }
    this.#exhausted = true;
  }

  #primarySlice(): number {
    if (this.#helpers.size === 0) return helperDelay();
    return node ? SHORT_SLICE : SLICE;
  }

  /** Records a slice's time and progress, and passes a helper's partial result to the primary. */
  async #absorb(host: Connection, { milliseconds, measure, part, refused }: Report): Promise<void> {
    if (refused) this.#refused = true;
    this.#sliceTime += milliseconds;
    if (measure) this.#work.set(host, measure.work);
    this.#steps = measure?.steps ?? this.#steps;
    if (!part || this.#ended) return;
    if (await this.#primary.call("absorb", this.#id, part)) this.#refused = true;
  }

  #startHelpers(): void {
    while (!this.#ended && this.#helpers.size + 1 < (this.#options.workers ?? 1)) {
      const helper = borrowHelper();
      this.#helpers.set(helper, this.#help(helper));
    }
  }

  async #help(helper: Connection): Promise<void> {
    const { id, data } = this.#source;
    try {
      await Promise.all([
        helper.call("open", id, { ...engineData(data), names: [] }, data.names.length),
        helper.call("start", this.#id, id, this.#options.job),
      ]);
      // Two calls are always under way, so the helper never waits for its next tickets.
      await Promise.all([this.#advance(helper), this.#advance(helper)]);
    } catch (thrown) {
      // A helper that fails before it holds a ticket takes no work with it.
      if (this.#work.has(helper)) {
        this.#ended = true;
        this.#failure = thrown;
      }
    } finally {
      Promise.all([helper.free(this.#id), helper.free(id)]).then(() => returnHelper(helper));
    }
  }

  /**
   * Reports progress and the result so far, when they are due. Progress waits for a fresh
   * measurement, since an old one would overstate the time left.
   */
  async #report(justMeasured: boolean): Promise<void> {
    const { onProgress, onUpdate } = this.#options;
    if (onProgress && justMeasured && this.#elapsed >= this.#nextReport) {
      this.#nextReport = this.#elapsed + REPORT_INTERVAL;
      const progress = await this.#primary.call("query", [
        "progress",
        [...this.#work.values()],
        this.#seconds,
      ]);
      this.#notify({ ...(progress as Progress), steps: this.#steps });
    }
    if (onUpdate && this.#elapsed >= this.#nextUpdate && !this.#ended) {
      const asked = this.#elapsed;
      this.#nextUpdate = Number.POSITIVE_INFINITY;
      const soFar = await this.#primary.call("soFar", this.#id);
      if (soFar && !this.#ended) onUpdate(soFar as Result);
      // A large result is costly to make, so it comes less often.
      this.#nextUpdate = this.#elapsed + Math.max(REPORT_INTERVAL, 8 * (this.#elapsed - asked));
    }
  }
}
