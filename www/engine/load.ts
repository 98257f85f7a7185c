// The two ways into the package: `load`, which opens a network, and `read`, which only reads a
// file.

import { text, warnOfUnknown } from "./checks.js";
import { CoremotifError } from "./errors.js";
import { Network } from "./network.js";
import type { Bytes } from "./read-with.js";
import type * as types from "./types.js";

const READING = [
  "name",
  "format",
  "header",
  "columns",
  "delimiter",
  "skip",
  "sheet",
  "comments",
  "encoding",
  "member",
  "twoMode",
  "missing",
  "transpose",
  "looseNames",
] as const satisfies (keyof types.ReadOptions)[];
const ATTRIBUTES = ["edgeType", "vertexType", "weight", "signOf"] as const;
const SWITCHES = ["directed", "reverse", "sumWeights", "countRows"] as const;
const CHOICES = [...SWITCHES, ...ATTRIBUTES, "minWeight", "where"] as const;
const OTHERS = ["vertexTable", "signal"];

/**
 * Loads a network from a file's contents, whose format is recognised, or from plain data.
 * A string is the contents, never a path.
 */
export async function load(
  source: types.FileContents | types.NetworkData,
  options: types.LoadOptions = {},
): Promise<Network> {
  options.signal?.throwIfAborted();
  warnOfUnknown("load", options, [...READING, ...CHOICES, ...OTHERS]);
  const choices = choicesOf(options);
  if (typeof source === "object" && source && "names" in source) {
    return Network.remember(await loadData(checked(source), options, choices), choices);
  }
  const { data, report } = await readFile(source, options, choices);
  return Network.remember(await Network.open(data, report), choices);
}

Network.load = load;

/**
 * Reads all of a file: its loops and repeats, its orientation and its attributes. It opens no
 * network; `load(data, choices)` does.
 */
export async function read(
  source: types.FileContents,
  options: types.FileOptions = {},
): Promise<types.Contents> {
  options.signal?.throwIfAborted();
  warnOfUnknown("read", options, [...READING, ...OTHERS]);
  return readFile(source, options);
}

async function loadData(
  data: types.NetworkData,
  options: types.LoadOptions,
  choices: types.Choices,
): Promise<Network> {
  const unused = Object.keys(only(options, READING)).filter((name) => name !== "name");
  const notes = unused.map((name) => `The option "${name}" applies only to a file.`);
  if (options.vertexTable !== undefined) {
    const { runReaders } = await import("./read.js");
    const vertexTable = bytesOf(options.vertexTable);
    const joined = await runReaders({ data, vertexTable }, options.signal);
    data = joined.data;
    notes.push(...joined.notes);
  }
  return Network.open(
    data,
    undefined,
    Object.keys(choices).length > 0 ? choices : undefined,
    notes,
  );
}

async function readFile(
  source: types.FileContents,
  given: types.FileOptions,
  choices?: types.Choices,
): Promise<types.Contents> {
  const file = bytesOf(source);
  const vertexTable = given.vertexTable === undefined ? undefined : bytesOf(given.vertexTable);
  const name = given.name ?? (source as Partial<File>).name;
  const options = { ...only(given, READING), name };
  const { runReaders } = await import("./read.js");
  const contents = await runReaders({ file, options, choices, vertexTable }, given.signal);
  given.signal?.throwIfAborted();
  return contents;
}

/** Returns the named options, without those that are undefined. */
function only<Options, Name extends keyof Options>(
  options: Options,
  names: readonly Name[],
): Pick<Options, Name> {
  const set = names.filter((name) => options[name] !== undefined);
  return Object.fromEntries(set.map((name) => [name, options[name]])) as Pick<Options, Name>;
}

/** Picks and checks the choices. A column may be given by its number, which becomes text. */
function choicesOf(options: types.LoadOptions): types.Choices {
  const { minWeight } = options;
  for (const name of SWITCHES) {
    if (options[name] !== undefined && typeof options[name] !== "boolean") {
      throw new CoremotifError({ code: "option", message: `${name} must be true or false` });
    }
  }
  if (minWeight !== undefined && (typeof minWeight !== "number" || Number.isNaN(minWeight))) {
    throw new CoremotifError({ code: "option", message: "minWeight must be a number" });
  }
  const choices: types.Choices = only(options, [...SWITCHES, "minWeight"]);
  if (options.where !== undefined) choices.where = text("where", options.where);
  for (const name of ATTRIBUTES) {
    const value = options[name];
    if (value === undefined) continue;
    choices[name] = typeof value === "number" ? `${value}` : text(name, value);
  }
  return choices;
}

function refuse(message: string): never {
  throw new CoremotifError({ code: "read", message });
}

function bytesOf(source: unknown): Bytes {
  if (typeof source === "string") return new TextEncoder().encode(source);
  if (source instanceof Blob) return source;
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  return refuse("load takes a file's contents as text, bytes or a Blob, or { names, edges }");
}

function checked(data: types.NetworkData): types.NetworkData {
  const { names, edges } = data;
  if (!Array.isArray(names) || !names.every((name) => typeof name === "string")) {
    refuse("names must be an array of strings");
  }
  if (!(edges instanceof Uint32Array) || edges.length % 2 !== 0) {
    refuse("edges must be a Uint32Array with two vertex numbers for each edge");
  }
  return data;
}
