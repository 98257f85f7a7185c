// The package's types. Those of results and of the engine's options are generated from Rust.

import type * as engine from "./wasm/engine.js";
import type { ReadOptions, ReadReport } from "./wasm/readers.js";

export type * from "./results.js";
export type { Attribute, AttributeKind, Choices, Structure } from "./wasm/engine.js";
export type {
  Alternative,
  Contents,
  Format,
  TablePreview,
} from "./wasm/readers.js";
export type { ReadOptions, ReadReport };

/** A network as plain data: `edges` holds the numbers of each edge's two ends, in `names`. */
export type NetworkData = engine.NetworkData;

/** A file's contents. A string is the text itself, never a path. */
export type FileContents = string | ArrayBufferView | ArrayBuffer | Blob;

export interface FileOptions extends ReadOptions, Pick<Run, "signal"> {
  /** A second file: a table with a row for each vertex, keyed by its first column. */
  vertexTable?: FileContents;
}

type Column = "edgeType" | "vertexType" | "weight" | "signOf";

/** A table's column may also be given by its number from 1. */
export type LoadOptions = FileOptions &
  Omit<engine.Choices, Column> & { [Name in Column]?: string | number };

export interface Progress extends engine.Progress {
  /** The search steps so far, in a count. */
  steps?: bigint;
}

/** What every long call takes. */
export interface Run {
  /** Stops the call, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called about ten times a second, and last with `fraction` 1. */
  onProgress?(progress: Progress): void;
}

export interface SharedRun extends Run {
  /** How many threads share the work; one a core by default. The result does not depend on it. */
  workers?: number;
}

export type CountOptions = engine.CountOptions & SharedRun;
export type VariantOptions = engine.VariantOptions & SharedRun;
export type TraceOptions = engine.TraceOptions & Run;
export type InstanceOptions = engine.InstanceOptions & Run;
export type ListOptions = engine.ListOptions & Pick<Run, "signal">;
export type PositionOptions = engine.PositionOptions & Run;
export type RoleOptions = engine.RoleOptions & SharedRun;
export type CensusOptions = engine.CensusOptions & SharedRun;

/**
 * The counts by the names from `003` to `300`. `triads` has them in the usual order, which an
 * object's keys would not keep.
 */
export interface TriadCensus {
  counts: Record<string, bigint>;
  triads: engine.TriadCount[];
}

/** A `Network`, or whatever `load` takes. */
export type Rival = { data: NetworkData } | FileContents | NetworkData;

export interface SignificanceOptions extends engine.SignificanceOptions, SharedRun {
  /**
   * Your own networks, in place of random ones. Each is counted and let go before the next is
   * taken. Files and data are loaded with this network's choices.
   */
  against?: Iterable<Rival> | AsyncIterable<Rival>;
  /** Gets the result so far, which equals that of a run with so many samples. */
  onUpdate?(soFar: engine.Significance): void;
}

export interface RandomizedOptions
  extends Omit<engine.SignificanceOptions, "samples" | "induced" | "method">,
    Run {
  /** Which of the seed's random networks, from 0. */
  sample?: number;
}

export interface EstimateOptions<Result = engine.Estimate> extends engine.EstimateOptions, Run {
  /** Gets the estimate so far, about ten times a second. */
  onUpdate?(soFar: Result): void;
}
