// Builds the WebAssembly modules and their bindings into www/engine/wasm.
//
//   node build/wasm.mjs [engine] [readers] [--quick | --names]
//
// --quick hardly optimises, for tests. --names leaves out only wasm-opt, for a profiler.
// Both keep the functions' names.

import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { constants, homedir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { filesAt, fingerprint } from "./fingerprint.mjs";
import { namedInOrder } from "./function-order.mjs";
import { WASM_NOTICES, wasmNotices } from "./licences.mjs";
import { fail, root, say, start } from "./run.mjs";
import { findToolchain, TARGET, targets } from "./toolchain.mjs";
import { FOR_SIZE, FOR_SPEED, rustcTuning, WASM_OPT_TUNING } from "./tuning.mjs";

const OUT = join(root, "www/engine/wasm");
/** Each finished module, with the fingerprint of its source. Clones can share this folder. */
const KEPT = join(targets, "modules");

const MODULES = [
  {
    name: "engine",
    crate: "coremotif",
    feature: "wasm-engine",
    source: "src",
    inlining: FOR_SPEED,
  },
  {
    name: "readers",
    crate: "coremotif-formats",
    feature: "wasm",
    source: "crates/formats",
    inlining: FOR_SIZE,
  },
];
/** @typedef {(typeof MODULES)[number]} Module */

const SHARED = [
  "Cargo.toml",
  "Cargo.lock",
  "crates/data",
  "build/wasm.mjs",
  "build/tuning.mjs",
  "build/function-order.mjs",
  "build/bindgen",
];
/** The other shells and the tests are no part of a module. */
const isCompiled = (/** @type {string} */ file) => !/^src\/(cli|python)\/|\/tests\//.test(file);
const BINDGEN = ["--quiet", "--package=coremotif-bindgen", "--example=bindgen", "--profile=tool"];

/** Of work that can wait for a core that the compiler leaves idle. */
const priority = constants.priority.PRIORITY_LOW;

/** What rustc emits for this target, with SIMD: wasm-opt must be told. */
const FEATURES =
  "simd bulk-memory multivalue mutable-globals nontrapping-float-to-int reference-types sign-ext";

const { values, positionals } = parseArgs({
  options: { quick: { type: "boolean" }, names: { type: "boolean" } },
  allowPositionals: true,
});
const build = values.quick ? "quick" : values.names ? "names" : "full";
const profile = build === "quick" ? "wasm-quick" : "wasm";

/**
 * @param {Module} module
 * @returns {Promise<string>} the compiled module's path
 */
async function compile({ name, crate, feature, inlining }) {
  const { cargo, folder, args, env } = findToolchain();
  say(`Compiling the ${name} to WebAssembly`);
  const features = ["--no-default-features", `--features=${feature}`];
  const input = [`--package=${crate}`, "--lib", "--crate-type=cdylib", ...features];
  const output = [`--profile=${profile}`, `--target=${TARGET}`, `--target-dir=${folder}`];
  // Panic messages hold source paths, which should not give away the builder's home folder.
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const flags = ["-Ctarget-feature=+simd128", `--remap-path-prefix=${cargoHome}=cargo`];
  const tuning = build === "quick" ? [] : rustcTuning(env.RUSTC ?? "rustc", inlining);
  await start(cargo, ["rustc", ...input, ...output, ...args, "--", ...tuning], {
    env: { ...env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") },
  });
  return join(folder, TARGET, profile, `${crate.replace("-", "_")}.wasm`);
}

/**
 * Rewrites a module in place, without its functions' names.
 * @param {string} wasm
 * @param {string[]} passes
 */
function wasmOpt(wasm, ...passes) {
  const features = FEATURES.split(" ").map((feature) => `--enable-${feature}`);
  const args = ["node_modules/binaryen/bin/wasm-opt", ...passes, ...features, wasm, "-o", wasm];
  return start(process.execPath, args, { priority });
}

/**
 * @param {Module & { folder: string; stamp: string }} module
 * @param {string} compiled
 */
async function finish({ name, folder, stamp }, compiled) {
  say(`Binding the ${name} to JavaScript`);
  await start("cargo", ["run", ...BINDGEN, "--", compiled, name, folder, `${build !== "full"}`]);
  // It would take 1% off the readers, in a tenth of the build's time.
  if (name === "engine" && build === "full") {
    say(`Optimising the ${name}`);
    const wasm = join(folder, `${name}_bg.wasm`);
    await wasmOpt(wasm, "-O3", WASM_OPT_TUNING);
    writeFileSync(wasm, namedInOrder(readFileSync(wasm)));
    await wasmOpt(wasm, "--reorder-functions-by-name");
  }
  writeFileSync(join(folder, basename(WASM_NOTICES)), wasmNotices());
  writeFileSync(`${folder}.stamp`, stamp);
}

const wanted = (positionals.length > 0 ? positionals : ["engine", "readers"]).map((name) => {
  const module =
    MODULES.find((module) => module.name === name) ??
    fail(`There is no module "${name}": choose engine or readers.`);
  const stamp = fingerprint([...SHARED, module.source].flatMap(filesAt).filter(isCompiled));
  return { ...module, folder: join(KEPT, `${name}-${build}`), stamp };
});
const stale = wanted.filter(
  ({ folder, stamp }) =>
    !(existsSync(folder) && existsSync(`${folder}.stamp`)) ||
    readFileSync(`${folder}.stamp`, "utf8") !== stamp,
);

// A module's compiler keeps one core busy. Another builds the binding generator meanwhile, and
// then finishes each module while the next compiles.
const bindgen = stale.length > 0 ? start("cargo", ["build", ...BINDGEN], { priority }) : undefined;
const finishing = [];
for (const module of stale) {
  rmSync(`${module.folder}.stamp`, { force: true });
  const compiled = await compile(module);
  finishing.push(bindgen?.then(() => finish(module, compiled)));
}
await Promise.all(finishing);
for (const { folder } of wanted) cpSync(folder, OUT, { recursive: true });
