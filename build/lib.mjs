// Builds the npm package's code into dist/lib. The wasm must be built first.

import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root, runTool } from "./run.mjs";

const lib = join(root, "dist/lib");
rmSync(lib, { recursive: true, force: true });
runTool("typescript/bin/tsc", ["--project", "build/tsconfig.lib.json"]);
cpSync(join(root, "www/engine/wasm"), join(lib, "wasm"), { recursive: true });
