// The licences of the code and data that the wasm modules and the site carry.

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ask, fail, root } from "./run.mjs";
import { readJson } from "./setup.mjs";
import { TARGET } from "./toolchain.mjs";

/** @typedef {{ name: string; version: string; license: string; folder: string }} Part */

export const WASM_NOTICES = "www/engine/wasm/licences.txt";
const RULE = `\n\n${"-".repeat(80)}\n\n`;

/**
 * @param {Part} part
 * @returns {string[]}
 */
function licenceTexts({ folder, license }) {
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[cs]e|copying|notice)/i.test(file.name))
    .map(({ name }) => name);
  // Where there is a choice between MIT and Apache, MIT is taken.
  const hasChoice = files.some((name) => /mit/i.test(name));
  const taken = files.filter((name) => !(hasChoice && /apache/i.test(name)));
  if (taken.length === 0)
    return [`Licensed under ${license}; the package carries no licence text.`];
  return taken.map((name) => readFileSync(join(folder, name), "utf8").trim());
}

/**
 * Each text once, under the parts that share it.
 * @param {Part[]} parts
 * @returns {string}
 */
function notices(parts) {
  /** @type {Map<string, string[]>} */
  const owners = new Map();
  for (const part of parts) {
    const title = `${part.name} ${part.version} (${part.license})`;
    for (const text of licenceTexts(part)) owners.set(text, [...(owners.get(text) ?? []), title]);
  }
  return [...owners].map(([text, titles]) => `${titles.join("\n")}\n\n${text}`).join(RULE);
}

/** @returns {string} the notices of coremotif and of the crates that its wasm links */
export function wasmNotices() {
  return crateNotices(["--no-default-features", "--features=wasm-engine,wasm-readers"], TARGET);
}

/** @returns {string} the same for the native module of the Python package */
export function pythonNotices() {
  const host = ask("rustc", ["--print", "host-tuple"]) ?? fail("rustc failed");
  return crateNotices(["--manifest-path=src/python/Cargo.toml"], host);
}

/**
 * @param {string[]} selection the arguments that name a package and its features to cargo
 * @param {string} target
 * @returns {string}
 */
function crateNotices(selection, target) {
  /** @type {(...args: string[]) => string} */
  const cargo = (...args) =>
    ask("cargo", [...args, ...selection]) ?? fail(`cargo ${args[0]} failed`);
  const tree = cargo("tree", "--edges=normal,no-proc-macro", "--prefix=none", `--target=${target}`);
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  /** @type {(Part & { manifest_path: string })[]} */
  const known = JSON.parse(
    cargo("metadata", "--format-version=1", `--filter-platform=${target}`),
  ).packages;
  const crates = known
    .filter(({ name, version, license }) => license && linked.has(`${name} v${version}`))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
  const rust = "The modules also hold parts of Rust's standard library (MIT OR Apache-2.0).";
  return `${notices(crates)}${RULE}${rust}\n`;
}

/**
 * The npm packages that files belong to, as folders from the project's.
 * @param {string[]} files with either kind of slash
 * @returns {string[]}
 */
export function packageFolders(files) {
  // The project itself may lie in another's node_modules, and a package may have its own.
  const [project, ...paths] = [root, ...files].map((path) => path.replaceAll("\\", "/"));
  const inPackage = /(node_modules\/(@[^/]+\/)?[^/]+\/)+/;
  const folders = paths.flatMap((path) => path.replace(project, "").match(inPackage)?.[0] ?? []);
  return [...new Set(folders)].sort();
}

/**
 * @param {string[]} files the paths of everything bundled into the site
 * @returns {string}
 */
export function siteNotices(files) {
  const packages = packageFolders(files).map((folder) => ({
    ...readJson(join(folder, "package.json")),
    folder: join(root, folder),
  }));
  /** @type {(path: string) => string} */
  const read = (path) => readFileSync(join(root, path), "utf8");
  return [
    "coremotif's explorer holds the following software and data.",
    notices(packages),
    `Example networks from networkx\n\n${read("www/shared/examples/data/LICENSE-networkx.txt").trim()}`,
    `The example network of the worm from cect\n\n${read("www/shared/examples/data/LICENSE-cect.txt").trim()}`,
    read(WASM_NOTICES),
  ].join(RULE);
}
