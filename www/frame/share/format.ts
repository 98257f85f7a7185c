// The stored form of the screen, shared by links, saved files and reloads. Version 1 is read for good.
import type { NetworkData } from "../../engine/index.js";
import type { Settings } from "../../shared/state/saved.js";

const VERSION = 1;

export interface StoredExample {
  example: string;
  values: Record<string, unknown>;
}

export interface StoredData {
  title: string;
  names: string[];
  /** Pairs of indices into `names`, flattened. */
  edges: number[];
  labels?: string[];
  ids?: string[];
  positions?: number[];
  warnings?: string[];
}

export type StoredNetwork = StoredExample | StoredData;

export interface Session {
  coremotif: typeof VERSION;
  motif: string;
  settings: Settings;
  network: StoredNetwork;
}

export function makeSession(network: StoredNetwork, motif: string, settings: Settings): Session {
  return { coremotif: VERSION, motif, settings, network };
}

export function storeData(title: string, data: NetworkData, warnings: string[]): StoredData {
  const { names, labels, ids, edges, positions } = data;
  return {
    title,
    names,
    edges: Array.from(edges),
    labels,
    ids,
    positions: positions && Array.from(positions),
    warnings,
  };
}

export function networkDataOf({ names, labels, ids, edges, positions }: StoredData): NetworkData {
  return {
    names,
    labels,
    ids,
    edges: Uint32Array.from(edges),
    positions: positions && Float64Array.from(positions),
  };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

function check(holds: boolean, part: string): asserts holds {
  if (!holds) throw new Error(`its ${part} is missing or damaged`);
}

function checkData({
  title,
  names,
  edges,
  labels,
  ids,
  positions,
  warnings,
}: Record<string, unknown>): void {
  check(typeof title === "string", "title");
  check(isTexts(names), "list of vertices");
  const isVertex = (end: number): boolean =>
    Number.isInteger(end) && end >= 0 && end < names.length;
  check(Array.isArray(edges) && edges.length % 2 === 0 && edges.every(isVertex), "list of edges");
  for (const texts of [labels, ids]) {
    check(
      texts === undefined || (isTexts(texts) && texts.length === names.length),
      "list of labels",
    );
  }
  const isPlaces =
    Array.isArray(positions) &&
    positions.length === 2 * names.length &&
    positions.every(Number.isFinite);
  check(positions === undefined || isPlaces, "list of positions");
  check(warnings === undefined || isTexts(warnings), "list of warnings");
}

export function newerVersion(version: unknown): Error {
  return new Error(
    `it is in format ${version}, and this copy of coremotif reads format ${VERSION}`,
  );
}

/** Checks what came from outside; the error names the part that is wrong. */
export function checkSession(value: unknown): Session {
  check(isRecord(value) && typeof value.coremotif === "number", "format version");
  if (value.coremotif !== VERSION) throw newerVersion(value.coremotif);
  const { motif, settings, network } = value;
  check(typeof motif === "string", "motif");
  check(isRecord(settings), "list of settings");
  check(isRecord(network), "network");
  if ("example" in network)
    check(typeof network.example === "string" && isRecord(network.values), "example");
  else checkData(network);
  return value as unknown as Session;
}
