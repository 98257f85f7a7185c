import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A folder for the peers' input and output, which goes when the benchmark ends. */
export const scratch = mkdtempSync(join(tmpdir(), "coremotif-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
