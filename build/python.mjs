// The Python package's share of the build, and the environment in which it is checked.

import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fingerprint } from "./fingerprint.mjs";
import { pythonNotices } from "./licences.mjs";
import { ask, installDebian, root, run } from "./run.mjs";

const PACKAGE = join(root, "src/python/coremotif");
const ENVIRONMENT = join(root, "target/python");
const REQUIREMENTS = "tests/python/requirements.txt";

/**
 * @param {string} environment
 * @param {string} program
 * @returns {string}
 */
export function programIn(environment, program) {
  return join(environment, process.platform === "win32" ? "Scripts" : "bin", program);
}

/** @returns {string} the interpreter named by PYTHON, else the first that will do */
export function findPython() {
  const check = ["-c", "import ensurepip, sys; assert sys.version_info >= (3, 11)"];
  const names = process.env.PYTHON ? [process.env.PYTHON] : ["python3", "python"];
  const found = names.find((name) => ask(name, check) !== undefined);
  if (found) return found;
  installDebian(["python3-venv"], "The Python tests need Python 3.11 or later, with venv");
  return "/usr/bin/python3";
}

/** @returns {string} the interpreter of an environment with the tests' libraries and the linters */
export function testPython() {
  const [python, stamp] = [programIn(ENVIRONMENT, "python"), join(ENVIRONMENT, "installed")];
  const wanted = `${fingerprint([REQUIREMENTS])} ${root}`;
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return python;
  run(findPython(), ["-m", "venv", "--clear", ENVIRONMENT]);
  run(python, ["-m", "pip", "install", "--quiet", "--no-compile", "--requirement", REQUIREMENTS]);
  writeFileSync(stamp, wanted);
  return python;
}

/** Puts the built explorer, and the licences of the native module, into the package. */
export function addExplorer() {
  rmSync(join(PACKAGE, "site"), { recursive: true, force: true });
  cpSync(join(root, "dist/site"), join(PACKAGE, "site"), { recursive: true });
  writeFileSync(join(PACKAGE, "licences.txt"), pythonNotices());
}

/** Installs the working files into the tests' environment, with the engine built as for tests. */
export function installPackage() {
  testPython();
  run(programIn(ENVIRONMENT, "maturin"), ["develop", "--locked", "--quiet"], {
    VIRTUAL_ENV: ENVIRONMENT,
    MATURIN_NO_MISSING_BUILD_BACKEND_WARNING: "1",
    CONDA_PREFIX: undefined,
  });
}
