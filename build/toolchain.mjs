// Finds a way to compile Rust to WebAssembly on this machine.

import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ask, fail, installDebian, root } from "./run.mjs";

export const TARGET = "wasm32-unknown-unknown";
export const targets = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");

/**
 * @typedef {object} Toolchain
 * @property {string} cargo
 * @property {string} folder where it builds: two compilers must not share one
 * @property {string[]} args
 * @property {NodeJS.ProcessEnv} env
 */

/**
 * The installed target, else the one rustup can add, else Debian's Rust with its library's source.
 * @returns {Toolchain}
 */
export function findToolchain() {
  const sysroot = ask("rustc", ["--print", "sysroot"]);
  if (!sysroot) fail("Rust is needed to build coremotif. Get it from https://rustup.rs");
  const [folder, debianFolder] = [join(targets, "wasm"), join(targets, "wasm-debian")];
  // A download that failed once is not waited for again.
  const refused = join(debianFolder, "rustup-has-no-target");
  if (existsSync(join(sysroot, "lib/rustlib", TARGET)) || (!existsSync(refused) && addTarget())) {
    return { cargo: "cargo", folder, args: [], env: {} };
  }
  if (!hasDebianRust()) {
    installDebian(
      ["rustc-web", "cargo-web", "rust-web-src"],
      `\`rustup target add ${TARGET}\` failed, so Rust's standard library must be built from source`,
    );
  }
  mkdirSync(debianFolder, { recursive: true });
  writeFileSync(refused, "");
  const host = ask("rustc", ["--print", "host-tuple"]) ?? "";
  return {
    cargo: "/usr/bin/cargo",
    folder: debianFolder,
    args: ["-Zbuild-std=std,panic_abort"],
    env: {
      RUSTC: "/usr/bin/rustc",
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: join(
        sysroot,
        "lib/rustlib",
        host,
        "bin/rust-lld",
      ),
    },
  };
}

/** @returns {boolean} */
function addTarget() {
  console.error(`Asking rustup for ${TARGET}`);
  return ask("rustup", ["target", "add", TARGET]) !== undefined;
}

/** @returns {boolean} */
function hasDebianRust() {
  const sysroot = ask("/usr/bin/rustc", ["--print", "sysroot"]);
  return (
    sysroot !== undefined &&
    existsSync("/usr/bin/cargo") &&
    existsSync(join(sysroot, "lib/rustlib/src/rust/library/std"))
  );
}
