// Writes what TypeScript and Python need to know of the engine's calls, options and results.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, root } from "./run.mjs";

/**
 * @typedef {import("./declarations.mjs").Call} Call
 * @typedef {import("./declarations.mjs").Declaration} Declaration
 * @typedef {import("./declarations.mjs").Member} Member
 * @typedef {import("./declarations.mjs").Type} Type
 */

const NOTICE = "Written by build/interface.mjs from the Rust source. Do not edit.";

/** The fields in which Python gives the user's own vertices. */
const VERTICES = [
  "RootCount.root",
  "Hub.hub",
  "DerivationColumn.vertices",
  "Instances.instances",
  "Instances.mappings",
  "TraceStep.placed",
  "TraceStep.vertices",
];

/** @type {Record<string, string>} */
const IN_TYPESCRIPT = {
  String: "string",
  usize: "number",
  u32: "number",
  WrittenSubject: "number | string",
  Estimated: "engine.Estimate | engine.CensusEstimate",
};

const INTEGERS = ["u8", "u16", "u32", "u64", "usize", "i32", "Count"];

/** @type {Record<string, string>} */
const IN_PYTHON = {
  ...Object.fromEntries(INTEGERS.map((name) => [name, "int"])),
  bool: "bool",
  f64: "float",
  str: "str",
  String: "str",
  Vertex: "Vertex",
  OrbitCounts: "list[list[int]]",
  Vec: "list",
  array: "list",
  BTreeMap: "dict",
  Option: "Optional",
  tuple: "tuple",
};

/** The default of a field that the engine may leave out, if that is not `None`. */
const EMPTY_IN_PYTHON = new Map([
  ["bool", "False"],
  ["Vec", "field(default_factory=list)"],
]);

const camel = (/** @type {string} */ name) => name.replace(/_(.)/g, (_, it) => it.toUpperCase());
const snake = (/** @type {string} */ name) => name.replace(/\B[A-Z]/g, "_$&").toLowerCase();

/**
 * For each struct of options, the names of its options and the sort of value that each takes.
 * @param {Declaration[]} types
 * @returns {Map<string, [name: string, sort: string][]>}
 */
function optionsOf(types) {
  const enums = new Set(types.filter((it) => it.isEnum).map((it) => it.name));
  /** @type {(type: Type) => string} */
  function sortOf({ name, args }) {
    if (name === "Option") return sortOf(args[0]);
    if (enums.has(name)) return "choice";
    return args.length === 0 ? (IN_PYTHON[name] ?? "any") : "any";
  }
  const structs = types.filter(({ name }) => name.endsWith("Options") || name === "Choices");
  return new Map(
    structs.map(({ name, members }) => [name, members.map((it) => [it.name, sortOf(it.type)])]),
  );
}

/**
 * @param {Type} type
 * @returns {string}
 */
function typescriptType({ name, args }) {
  if (name === "Option") return `${typescriptType(args[0])} | undefined`;
  if (name === "Vec") return `Array<${typescriptType(args[0])}>`;
  return IN_TYPESCRIPT[name] ?? `engine.${name}`;
}

/**
 * @param {Declaration[]} types
 * @param {Call[]} calls
 */
function typescriptFiles(types, calls) {
  const signatures = calls.map(({ name, subjects, options, answer }) => {
    const parts = [
      `subjects: [${subjects.map(typescriptType)}]`,
      `options: [${options ? typescriptType(options) : ""}]`,
      `answer: ${typescriptType(answer)}`,
    ];
    return `  ${name}: { ${parts.join("; ")} };\n`;
  });
  const sorts = optionsOf(types);
  const facts = calls.map(({ name, options, shared, updates }) => {
    const named = options && sorts.get(options.name)?.map(([key, sort]) => [camel(key), sort]);
    return [name, { options: named && Object.fromEntries(named), shared, updates }];
  });
  const names = types.map(({ name }) => name).filter((name) => name !== "Work");
  return {
    "www/engine/results.ts": `export type { ${names.join(", ")} } from "./wasm/engine.js";`,
    "www/engine/calls.ts": `import type * as engine from "./wasm/engine.js";
export interface Calls {\n${signatures.join("")}}
type Facts = { options?: Record<string, string>; shared: boolean; updates: boolean };
export const CALLS: Record<keyof Calls, Facts> = ${JSON.stringify(Object.fromEntries(facts))};`,
  };
}

/**
 * Python's name for each Rust type. Where the package subclasses a result, it is the subclass.
 * @param {Declaration[]} types
 */
function pythonNames(types) {
  const names = { ...IN_PYTHON, ...Object.fromEntries(types.map(({ name }) => [name, name])) };
  for (const module of ["motifs", "results", "tables"]) {
    const source = readFileSync(join(root, `src/python/coremotif/${module}.py`), "utf8");
    for (const [, subclass, base] of source.matchAll(/^class (\w+)\(\s*_fields\.(\w+)/gm)) {
      names[base] = `coremotif.${module}.${subclass}`;
    }
  }
  return names;
}

/**
 * The type with a vertex in place of the name or the number that ends it.
 * @param {Type} type
 * @returns {Type}
 */
function endingInVertex(type) {
  const last = type.args.at(-1);
  if (!last) return { name: "Vertex", args: [] };
  return { ...type, args: [...type.args.slice(0, -1), endingInVertex(last)] };
}

/**
 * @param {Type} type
 * @param {Record<string, string>} names
 * @param {string} place the struct and the field, for a message
 * @returns {string}
 */
function pythonType({ name, args, length }, names, place) {
  const inner = args.map((arg) => pythonType(arg, names, place)).join(", ");
  if (name === "Box") return inner;
  if (length === 2) return `tuple[${inner}, ${inner}]`;
  if (!names[name]) throw new Error(`Python has no type for ${name}, in ${place}.`);
  return inner ? `${names[name]}[${inner}]` : names[name];
}

/**
 * @param {Declaration} declaration
 * @param {Record<string, string>} names
 */
export function pythonClass({ name, isEnum, doc, members }, names = IN_PYTHON) {
  if (isEnum) {
    const withData = members.find(({ type }) => type.args.length > 0);
    if (withData) throw new Error(`Python has no type for the data in ${name}::${withData.name}.`);
    return `${name} = Literal${JSON.stringify(members.map((it) => snake(it.name)))}\n`;
  }
  const docstring = (/** @type {string} */ text) => (text ? `    ${JSON.stringify(text)}\n` : "");
  const fields = members.map((member) => {
    const key = member.name === "from" ? "from_" : snake(member.name);
    const place = `${name}.${member.name}`;
    const type = VERTICES.includes(place) ? endingInVertex(member.type) : member.type;
    let line = `    ${key}: ${pythonType(type, names, place)}`;
    if (member.mayBeAbsent) line += ` = ${EMPTY_IN_PYTHON.get(member.type.name) ?? "None"}`;
    return `${line}\n${docstring(member.doc)}`;
  });
  return `@dataclass(frozen=True, kw_only=True)\nclass ${name}:\n${docstring(doc)}${fields.join("")}`;
}

/**
 * @param {Declaration[]} types the engine's
 * @param {Call[]} calls
 * @param {Declaration[]} readerTypes of which only the options are needed
 */
function pythonFile(types, calls, readerTypes) {
  const names = pythonNames(types);
  const results = types.filter(({ isEnum, isSerialized }) => isEnum || isSerialized);
  const withoutSubclass = results.map(({ name }) => name).filter((name) => names[name] === name);
  const sorts = optionsOf([...readerTypes, ...types]);
  const taken = calls.map(({ name, options }) => {
    return [name, options && sorts.get(options.name)?.map(([option]) => option)];
  });
  return `from __future__ import annotations
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Annotated, Any, Literal, Optional, TypeAlias
import coremotif
if TYPE_CHECKING:
    import coremotif.motifs, coremotif.results, coremotif.tables

Vertex: TypeAlias = Annotated[Any, "vertex"]
"A vertex as the user's own object. Those of a file are its names."
__all__ = ${JSON.stringify(withoutSubclass)}
OPTIONS = ${JSON.stringify(Object.fromEntries(taken))}
SORTS = ${JSON.stringify(Object.fromEntries([...sorts.values()].flat()))}

${results.map((result) => pythonClass(result, names)).join("\n")}`;
}

/** The text of each generated file, by its path. */
async function generatedFiles() {
  // The parser is an npm package, which a fresh clone has only just installed.
  const { declaredIn, sourcesIn } = await import("./declarations.mjs");
  const { types, calls } = declaredIn(sourcesIn("src"));
  const readerTypes = declaredIn(sourcesIn("crates")).types;
  return {
    ...typescriptFiles(types, calls),
    "src/python/coremotif/_fields.py": pythonFile(types, calls, readerTypes),
  };
}

export async function writeInterface() {
  const files = await generatedFiles().catch((error) => fail(error.message));
  for (const [name, body] of Object.entries(files)) {
    const path = join(root, name);
    const text = `${name.endsWith(".py") ? "#" : "//"} ${NOTICE}\n${body}\n`;
    // An unchanged file keeps its date, so that nothing is rebuilt for it.
    if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
  }
}
