// The `Network` class. Each method checks its arguments and hands the call to a host.

import { CALLS, type Calls } from "./calls.js";
import { engineOptions, networkList, refuse, text, warnOfUnknown, whole } from "./checks.js";
import { censusOf, orbitsOf, positionsOf } from "./columns.js";
import { drive, type JobOptions } from "./drive.js";
import { CoremotifError } from "./errors.js";
import type { Job, Question } from "./host.js";
import { InstanceList } from "./listing.js";
import { cores } from "./platform.js";
import { newId, open, openChosen, release, type Source, withPrimary } from "./pool.js";
import type * as types from "./types.js";
import type { CensusColumns, OrbitColumns, PositionColumns } from "./wasm/engine.js";

const MAX_WORKERS = 256;
/** The options that the package itself takes in every long call. */
const RUN = ["signal", "onProgress"];

const DROPPED =
  "Only an edge's direction and type move with it: weights and the like were dropped.";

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
  /** @internal Set by `load.ts`, which imports this file. */
  static load: (source: types.FileContents, options: types.LoadOptions) => Promise<Network>;
  readonly #own: Source;
  /** The choices that it was loaded with, which the files of `against` get too. */
  #choices: types.Choices = {};

  private constructor(source: Source, report?: types.ReadReport, notes: string[] = []) {
    this.#own = source;
    this.notes = notes;
    this.data = source.data;
    this.report = report;
    dropped.register(this, source.id);
  }

  /** @internal */
  static async open(
    data: types.NetworkData,
    report?: types.ReadReport,
    choices?: types.Choices,
    notes: string[] = [],
  ): Promise<Network> {
    const source: Source = { id: newId(), data, closed: false, onClose: new Set() };
    if (!choices) {
      await withPrimary((host) => open(host, source));
      return new Network(source, report, notes);
    }
    const chosen = await withPrimary((host) => openChosen(host, source, choices));
    const allNotes = [...notes, ...chosen.doubts, ...chosen.notes];
    return new Network({ ...source, data: chosen.data }, report, allNotes);
  }

  /** @internal */
  static remember(network: Network, choices: types.Choices): Network {
    network.#choices = choices;
    return network;
  }

  /** Frees the engine's memory now. Calls that are running still finish, and so can listings. */
  close(): void {
    this.#own.closed = true;
    for (const free of this.#own.onClose) free();
    release(this.#own.id);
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
    return this.#run("count", [motifText(motif)], options, 1);
  }

  /** Splits a motif's count by all the directions and types that it leaves unsaid. */
  async variants(motif: string, options: types.VariantOptions = {}): Promise<types.Variants> {
    return this.#run("variants", [motifText(motif)], options, 1);
  }

  /** Shows how the multiplier of a shape comes about at a vertex. */
  async derive(
    vertex: string,
    shape: string,
    options: { induced?: boolean } = {},
  ): Promise<types.Derivation> {
    warnOfUnknown("derive", Object(options), ["induced", ...RUN]);
    const { induced = true } = Object(options);
    return this.#ask("derive", text("the vertex", vertex), text("the shape", shape), induced);
  }

  /** Draws instances uniformly. A call takes a count and up to one search, so ask for several at once. */
  async instances(motif: string, options: types.InstanceOptions = {}): Promise<types.Instances> {
    return this.#run("instances", [motifText(motif)], options);
  }

  /** Every instance, each with its vertices in the order of the motif's text. */
  listInstances(motif: string, options: types.ListOptions = {}): InstanceList {
    warnOfUnknown("listInstances", options, ["induced", "types", "signal"]);
    const wanted = engineOptions(options, { induced: "bool", types: "bool" });
    return new InstanceList(this.#source(), motifText(motif), wanted, options.signal);
  }

  /** The search's own steps, each with the running sum. */
  async trace(motif: string, options: types.TraceOptions = {}): Promise<types.Trace> {
    return this.#run("trace", [motifText(motif)], options);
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
    return this.#run<"estimate", Result>("estimate", [motifs(subject)], options);
  }

  /** Counts every connected motif of `k` vertices, for `k` from 1 to 8. */
  async census(k: number, options: types.CensusOptions = {}): Promise<types.Census> {
    return censusOf(await this.#run<"census", CensusColumns>("census", [size(k)], options));
  }

  /** All 16 classes of triad in a directed network, with types left aside. */
  async triadCensus(options: types.SharedRun = {}): Promise<types.TriadCensus> {
    const { triads } = await this.census(3, { ...options, induced: true });
    const message = "a triad census needs a directed network; load it with directed: true";
    if (!triads) throw new CoremotifError({ code: "option", message });
    return { counts: Object.fromEntries(triads.map((it) => [it.triad, it.count])), triads };
  }

  /** Shows how a census finds the count of a motif with a leaf; nothing for one without. */
  async peel(motif: string, options: types.SharedRun = {}): Promise<types.Peeling | undefined> {
    return this.#run("peel", [motifText(motif)], options);
  }

  /** For each role of a motif, or of every motif of a size, the instances in which each vertex plays it. */
  roles(motif: string, options?: types.RoleOptions): Promise<types.Roles>;
  roles(k: number, options?: types.PositionOptions): Promise<types.Positions>;
  async roles(subject: string | number, options: types.RoleOptions = {}): Promise<unknown> {
    if (typeof subject !== "number") return this.#run("roles", [motifText(subject)], options);
    const columns = await this.#run<"positions", PositionColumns>(
      "positions",
      [size(subject)],
      options,
    );
    return positionsOf(columns, this.data.names.length, options.signal);
  }

  /** For each joined pair, the instances that use it: the motif adjacency matrix. */
  async edgeRoles(motif: string, options: types.RoleOptions = {}): Promise<types.EdgeRoles> {
    return this.#run("edgeRoles", [motifText(motif)], options);
  }

  /** Each vertex's count in every role of the motifs of 2 to `k` vertices, for `k` up to 6. */
  async orbits(k = 5, options: types.SharedRun = {}): Promise<types.Orbits> {
    const largest = whole("the size of orbits", k, 2, 6);
    const columns = await this.#run<"orbits", OrbitColumns>("orbits", [largest], options);
    return orbitsOf(columns, this.data.names.length);
  }

  /** Sets the counts of all motifs of a size, or of one motif, beside those of random networks. */
  async significance(
    subject: number | string,
    options: types.SignificanceOptions = {},
  ): Promise<types.Significance> {
    const { against, ...rest } = options;
    if (against === undefined) return this.#run("significance", [motifs(subject)], rest);
    for (const name of ["model", "samples", "seed", "switches"] as const) {
      if (rest[name] !== undefined) refuse(name, "left out with against", rest[name]);
    }
    const { onProgress, onUpdate: _, workers: __, ...each } = rest;
    const tallies: types.MotifTally[] = [];
    const notes = new Set<string>();
    const began = performance.now();
    for await (const rival of networkList("against", against)) {
      const tally = await this.#tally(rival, motifs(subject), each, notes).catch((thrown) => {
        if (thrown instanceof CoremotifError) {
          thrown.message = `network ${tallies.length + 1} of against: ${thrown.message}`;
        }
        throw thrown;
      });
      tallies.push(tally);
      // An iterator has no length, and then the fraction stays 0.
      const fraction = tallies.length / (Object(against).length + 1) || 0;
      onProgress?.({ fraction, seconds: (performance.now() - began) / 1000 });
    }
    const result = await this.#run("against", [motifs(subject), tallies], each);
    result.notes.push(...notes);
    onProgress?.({ fraction: 1, seconds: (performance.now() - began) / 1000, secondsLeft: 0 });
    return result;
  }

  /**
   * Counts the motifs in one of the user's own networks. One that is loaded here is closed again.
   */
  async #tally(
    rival: types.Rival,
    subject: number | string,
    options: types.Run,
    notes: Set<string>,
  ): Promise<types.MotifTally> {
    const network = rival instanceof Network ? rival : await this.#loadAlike(rival, options, notes);
    try {
      if (network.data.names.length === 0) {
        throw new CoremotifError({ code: "option", message: "it is empty" });
      }
      return await network.#run("tally", [subject], options);
    } finally {
      if (network !== rival) network.close();
    }
  }

  /** Loads a file or data with this network's choices, or else only with its directions and types. */
  async #loadAlike(
    rival: types.Rival,
    { signal }: types.Run,
    notes: Set<string>,
  ): Promise<Network> {
    const source = rival as types.FileContents;
    const { directed = false, edgeType, vertexType } = this.data;
    const sameTypes = { directed, edgeType, vertexType, signal };
    const all = { ...sameTypes, ...this.#choices };
    if (all.signOf !== undefined) all.edgeType = undefined;
    // Data was most likely made from this network, whose arrows are turned round already.
    if ("names" in Object(source)) all.reverse = undefined;
    try {
      return await Network.load(source, all);
    } catch (thrown) {
      if (!(thrown instanceof CoremotifError) || thrown.code !== "option") throw thrown;
      // A random network often has the types, and none of the columns that they came from.
      const network = await Network.load(source, sameTypes);
      if (all.where !== undefined || all.minWeight !== undefined) {
        notes.add(`A network of against was not filtered as this one is: ${thrown.message}`);
      }
      return network;
    }
  }

  /** One of the random networks that `significance` draws: the same, unless `sample` differs. */
  async randomized({ sample = 0, ...options }: types.RandomizedOptions = {}): Promise<Network> {
    // The engine takes a whole test's options, of which only these bear on one network.
    const { seed, model, switches, signal, onProgress } = options;
    const drawing = { seed, model, switches, signal, onProgress };
    warnOfUnknown("randomized", options, [...Object.keys(drawing), "sample"]);
    const drawn = await this.#run("randomized", [whole("sample", sample)], drawing);
    const { positions: _, edgeAttributes, mirrored: __, ...kept } = this.data;
    const data: types.NetworkData = { ...kept, edges: drawn.edges };
    const { edgeType = "", vertexType } = kept;
    if (drawn.edgeAttributes) {
      data.edgeAttributes = [{ ...drawn.edgeAttributes[0], name: edgeType }];
    }
    if (model === "vertexTypes") {
      data.vertexAttributes = kept.vertexAttributes?.map((it) =>
        it.name === vertexType ? { ...(drawn.vertexAttributes?.[0] ?? it), name: it.name } : it,
      );
    }
    const drops = edgeAttributes?.some(({ name }) => name !== edgeType);
    return Network.open(data, undefined, undefined, drops ? [DROPPED] : []);
  }

  #source(): Source {
    if (this.#own.closed) {
      throw new CoremotifError({ code: "option", message: "the network was closed" });
    }
    return this.#own;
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

  /**
   * Makes a long call. Work that can be shared goes to `threads` threads, unless the caller says
   * otherwise.
   */
  #run<Name extends keyof Calls, Result = Calls[Name]["answer"]>(
    name: Name,
    subjects: Calls[Name]["subjects"],
    options: Omit<JobOptions<Result>, "job">,
    threads = Math.min(cores(), MAX_WORKERS),
  ): Promise<Result> {
    const { options: optionTypes, shared, updates } = CALLS[name];
    const own = [...RUN, ...(shared ? ["workers"] : []), ...(updates ? ["onUpdate"] : [])];
    warnOfUnknown(name, options, [...Object.keys(optionTypes ?? {}), ...own]);
    return drive(this.#source(), {
      job: [
        name,
        ...subjects,
        ...(optionTypes ? [engineOptions(options, optionTypes)] : []),
      ] as unknown as Job,
      signal: options.signal,
      onProgress: options.onProgress,
      onUpdate: updates ? options.onUpdate : undefined,
      workers: shared ? whole("workers", options.workers ?? threads, 1, MAX_WORKERS) : 1,
    });
  }
}

function motifText(motif: string): string {
  return text("the motif", motif);
}

function size(k: number): number {
  return whole("the size of a census", k, 1, 8);
}

function motifs(subject: number | string): number | string {
  return typeof subject === "string" ? subject : size(subject);
}
