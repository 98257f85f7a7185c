// The npm scripts. Each step sets up what it needs, so any of them works in a fresh clone.
//
//   node build/task.mjs STEP... [-- arguments for the last step]

import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeInterface } from "./interface.mjs";
import { addExplorer, installPackage, testPython } from "./python.mjs";
import { fail, root, run, runTool, say } from "./run.mjs";
import { checkNode, installChromium, installOtherBrowsers, installPackages } from "./setup.mjs";

/**
 * Runs tests that start programs of their own, and drive them with Chromium.
 * @param {string[]} files
 * @param {string[]} args
 */
function nodeTests(files, args) {
  installChromium();
  const inTurn = ["--test", "--test-concurrency=1", "--test-reporter=spec"];
  run(process.execPath, [...inTurn, ...args, ...files]);
}

/** @type {Record<string, (args: string[]) => void>} */
const STEPS = {
  wasm: (args) => run(process.execPath, ["build/wasm.mjs", ...args]),
  "wasm:quick": (args) => run(process.execPath, ["build/wasm.mjs", "--quick", ...args]),
  lib() {
    say("Building the npm package");
    const lib = join(root, "dist/lib");
    rmSync(lib, { recursive: true, force: true });
    runTool("typescript/bin/tsc", ["--project", "build/tsconfig.lib.json"]);
    cpSync(join(root, "www/engine/wasm"), join(lib, "wasm"), { recursive: true });
    // The engine's classes are private to the package, and this would need `esnext` of its users.
    const types = join(lib, "wasm/engine.d.ts");
    writeFileSync(types, readFileSync(types, "utf8").replace(/.*\[Symbol\.dispose\].*\n/g, ""));
  },
  site() {
    say("Building the explorer");
    runTool("vite/bin/vite.js", ["build", "--logLevel", "warn"]);
  },
  dev: (args) => runTool("vite/bin/vite.js", ["--host", "127.0.0.1", ...args]),
  "python:site": addExplorer,
  python: installPackage,
  chromium: installChromium,
  browsers: installOtherBrowsers,
  lint() {
    run("cargo", ["fmt", "--all", "--check"]);
    const everything = ["--locked", "--workspace", "--all-targets", "--all-features"];
    run("cargo", ["clippy", "--profile=tool", ...everything, "--", "--deny", "warnings"]);
    runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
    runTool("typescript/bin/tsc", []);
    for (const tool of ["ruff format --check", "ruff check", "mypy"]) {
      run(testPython(), ["-m", ...tool.split(" ")]);
    }
  },
  rust: () => run("cargo", ["test", "--locked", "--no-run"]),
  "test:rust"(args) {
    // The tests that read the reference folder are marked as ignored, so they show as skipped.
    const separator = args.includes("--") ? [] : ["--"];
    const hasShared = existsSync(join(root, "../shared")) && !process.env.COREMOTIF_QUICK;
    const reference = hasShared ? ["--include-ignored"] : [];
    run("cargo", ["test", "--locked", ...args, ...separator, ...reference]);
  },
  "test:node": (args) => runTool("vitest/vitest.mjs", ["run", ...args]),
  "test:python": (args) => run(testPython(), ["-m", "pytest", ...args]),
  "test:explore": (args) => nodeTests(["tests/python/explore.test.mjs"], args),
  "test:install"(args) {
    const files = ["npm", "cargo", "pip"].map((tool) => `tests/install/${tool}.test.mjs`);
    nodeTests(files, args);
  },
  "test:browser"(args) {
    installChromium();
    runTool("@playwright/test/cli.js", ["test", ...args]);
  },
};

const words = process.argv.slice(2);
const end = words.includes("--") ? words.indexOf("--") : words.length;
checkNode();
installPackages();
await writeInterface();
for (const [at, name] of words.slice(0, end).entries()) {
  const step = STEPS[name] ?? fail(`There is no step "${name}".`);
  step(at === end - 1 ? words.slice(end + 1) : []);
}
