import { picked, text, warnOfUnknown, whole } from "./checks.js";
import { censusOf, orbitsOf } from "./columns.js";
import { drive, type Plan } from "./drive.js";
import { CoremotifError } from "./errors.js";
import type { Job, Question } from "./host.js";
import { cores } from "./platform.js";
import { newId, open, openChosen, prepareFor, release, type Source, withPrimary } from "./pool.js";
import type * as types from "./types.js";
import type { OrbitColumns } from "./wasm/engine.js";

const MOST_WORKERS = 256;
/** The options that the package itself takes, in every long call and in those that are shared. */
const RUN = ["signal", "onProgress"];
const SHARED = [...RUN, "workers"];

/** Frees the engine's copy of a network that was dropped without being closed. */
const dropped = new FinalizationRegistry<number>(release);

/** A loaded network. Calls run side by side, in slices, and all counts are exact. */
export class Network {
  /** The vertices and edges. A vertex's number is its place in `data.names`. */
  readonly data: types.NetworkData;
  /** How the file was read, if the network came from one. */
  readonly report?: types.ReadReport;
  /** What the choices of directions, types and weights changed in data that was given as such. */
  readonly notes: string[];
  readonly #id: number;
  #closed = false;

  private constructor({ id, data }: Source, report?: types.ReadReport, notes: string[] = []) {
    this.#id = id;
    this.notes = notes;
    this.data = data;
    this.report = report;
    dropped.register(this, this.#id);
  }

  /** @internal */
  static async open(
    data: types.NetworkData,
    report?: types.ReadReport,
    choices?: types.Choices,
    notes: string[] = [],
  ): Promise<Network> {
    await prepareFor(data);
    const id = newId();
    if (!choices) {
      await withPrimary((host) => open(host, { id, data }));
      return new Network({ id, data }, report, notes);
    }
    const chosen = await withPrimary((host) => openChosen(host, { id, data }, choices));
    return new Network({ id, data: chosen.data }, report, [...notes, ...chosen.notes]);
  }

  /** Frees the engine's memory now. Calls that are running still finish. */
  close(): void {
    this.#closed = true;
    release(this.#id);
  }

  /** The size and the core-periphery profile. */
  async info(): Promise<types.Info> {
    const info = await this.#ask<types.Info>("info");
    return {
      ...info,
      warnings: [...(this.report?.warnings ?? []), ...this.notes, ...info.warnings],
    };
  }

  /** Each vertex's coreness, onion layer, parent and root. */
  structure(): Promise<types.Structure> {
    return this.#ask("structure");
  }

  /** Counts the vertex sets that induce a motif, or with `induced: false` its sets of edges. */
  async count(motif: string, options: types.CountOptions = {}): Promise<types.CountResult> {
    const wanted = picked("count", options, ["method", "hubs", "induced"], SHARED);
    const job: Job = ["count", text("the motif", motif), wanted];
    return this.#run(job, options, { workers: workers({ workers: options.workers ?? 1 }) });
  }

  /** Splits a motif's count by all the directions and types that it leaves unsaid. */
  async variants(motif: string, options: types.VariantOptions = {}): Promise<types.Variants> {
    const wanted = picked("variants", options, ["induced"], RUN);
    return this.#run(["variants", text("the motif", motif), wanted], options);
  }

  /** Shows how the multiplier of a shape comes about at a vertex. */
  async derive(
    vertex: string,
    shape: string,
    options: { induced?: boolean } = {},
  ): Promise<types.Derivation> {
    const { induced = true } = picked(
      "derive",
      Object(options) as typeof options,
      ["induced"],
      RUN,
    );
    return this.#ask("derive", text("the vertex", vertex), text("the shape", shape), induced);
  }

  /** Draws instances uniformly. A call takes as long as two counts, so ask for several at once. */
  async instances(motif: string, options: types.InstanceOptions = {}): Promise<types.Instances> {
    const wanted = picked(
      "instances",
      options,
      ["limit", "seed", "region", "root", "vertex", "induced"],
      RUN,
    );
    return this.#run(["instances", text("the motif", motif), wanted], options);
  }

  /** The search's own steps, each with the running sum. */
  async trace(motif: string, options: types.TraceOptions = {}): Promise<types.Trace> {
    const wanted = picked("trace", options, ["limit", "induced"], RUN);
    return this.#run(["trace", text("the motif", motif), wanted], options);
  }

  /** Estimates one motif's count, or those of all motifs of a size, with 95% intervals. */
  estimate(motif: string, options?: types.EstimateOptions): Promise<types.Estimate>;
  estimate(
    k: number,
    options?: types.EstimateOptions<types.CensusEstimate>,
  ): Promise<types.CensusEstimate>;
  async estimate<Result>(
    subject: number | string,
    options: types.EstimateOptions<Result> = {},
  ): Promise<Result> {
    const wanted = picked(
      "estimate",
      options,
      ["seconds", "dives", "seed", "induced"],
      [...RUN, "onUpdate"],
    );
    return this.#run(["estimate", motifs(subject), wanted], options, {
      onUpdate: options.onUpdate,
    });
  }

  /** Counts every connected motif of `k` vertices, for `k` from 1 to 8. */
  async census(k: number, options: types.CensusOptions = {}): Promise<types.Census> {
    const job: Job = ["census", size(k), picked("census", options, ["regions", "induced"], SHARED)];
    return censusOf(await this.#run(job, options, { workers: workers(options) }));
  }

  /** Shows how a census finds the count of a motif with a leaf; nothing for one without. */
  async peel(motif: string, options: types.SharedRun = {}): Promise<types.Peeling | undefined> {
    warnOfUnknown("peel", options, SHARED);
    return this.#run(["peel", text("the motif", motif)], options, { workers: workers(options) });
  }

  /** For each role of a motif, the instances in which each vertex plays it. */
  async roles(motif: string, options: types.RoleOptions = {}): Promise<types.Roles> {
    const wanted = picked("roles", options, ["induced", "method"], SHARED);
    const job: Job = ["roles", text("the motif", motif), wanted];
    return this.#run(job, options, { workers: workers(options) });
  }

  /** Each vertex's count in every role of the motifs of 2 to `k` vertices, for `k` up to 6. */
  async orbits(k = 5, options: types.SharedRun = {}): Promise<types.Orbits> {
    warnOfUnknown("orbits", options, SHARED);
    const job: Job = ["orbits", whole("the size of orbits", k, 2, 6)];
    const columns = await this.#run<OrbitColumns>(job, options, { workers: workers(options) });
    return orbitsOf(columns, this.data.names.length);
  }

  /** Sets the counts of all motifs of a size, or of one motif, beside those of random networks. */
  async significance(
    subject: number | string,
    options: types.SignificanceOptions = {},
  ): Promise<types.Significance> {
    const job: Job = [
      "significance",
      motifs(subject),
      picked(
        "significance",
        options,
        ["samples", "seed", "model", "switches", "induced"],
        [...SHARED, "onUpdate"],
      ),
    ];
    return this.#run(job, options, { workers: workers(options), onUpdate: options.onUpdate });
  }

  /** One of the random networks that `significance` draws. */
  async randomized(options: types.RandomizedOptions = {}): Promise<Network> {
    const model = picked("randomized", options, ["seed", "model", "switches"], ["sample"]);
    const sample = whole("sample", options.sample ?? 0);
    const { edges, edgeAttributes } = await this.#ask<types.NetworkData>(
      "randomized",
      model,
      sample,
    );
    // Only an edge's type moves with it, so its other attributes are left behind.
    const { positions: _, edgeAttributes: __, mirrored: ___, ...kept } = this.data;
    const name = kept.edgeType ?? "";
    return Network.open({
      ...kept,
      edges,
      ...(edgeAttributes && { edgeAttributes: [{ ...edgeAttributes[0], name }] }),
    });
  }

  #source(): Source {
    if (this.#closed)
      throw new CoremotifError({ code: "option", message: "the network was closed" });
    return { id: this.#id, data: this.data };
  }

  async #ask<Answer>(...question: Question): Promise<Answer> {
    const source = this.#source();
    return withPrimary(async (host) => {
      const [, answer] = await Promise.all([
        open(host, source),
        host.call("ask", source.id, question),
      ]);
      return answer as Answer;
    });
  }

  #run<Result>(
    job: Job,
    { signal, onProgress }: types.Run,
    more?: Partial<Plan<Result>>,
  ): Promise<Result> {
    return drive(this.#source(), { job, signal, onProgress, ...more });
  }
}

function size(k: number): number {
  return whole("the size of a census", k, 1, 8);
}

function motifs(subject: number | string): number | string {
  return typeof subject === "string" ? subject : size(subject);
}

function workers(options: types.SharedRun): number {
  return whole("workers", options.workers ?? Math.min(cores(), MOST_WORKERS), 1, MOST_WORKERS);
}
