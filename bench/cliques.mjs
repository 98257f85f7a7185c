// Cliques beside PivotScale.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ALONE, reference } from "./engine.mjs";
import { firstCall, steadied } from "./first-call.mjs";
import { edgesFromOne, scratch } from "./peers/scratch.mjs";
import { beside, row, table, time } from "./report.mjs";

/** @param {string} program */
export async function againstPivotScale(program) {
  table(
    "Cliques against PivotScale",
    "network",
    "k",
    "cliques",
    "PivotScale",
    "first call",
    "ratio",
    "warm",
    "ratio",
    "roles, first call",
  );
  const [file, env] = [join(scratch, "network.el"), { ...process.env, OMP_NUM_THREADS: "1" }];
  for (const network of ["contact", "dnc", "webkb"]) {
    copyFileSync(edgesFromOne((await reference(network)).data), file);
    for (const k of [8, 12]) {
      const peer = steadied(() => {
        const output = execFileSync(resolve(program), ["-sf", file, "-c", `${k}`], {
          env,
          encoding: "utf8",
        });
        const count = BigInt(output.trim().split(/\s+/).at(-1) ?? "");
        return { count, seconds: Number(/Total Time:\s*(\S+)/.exec(output)?.[1]) };
      });
      const ours = firstCall({ network, call: ["count", `clique:${k}`, ALONE], warm: true });
      assert.equal(ours.result.count, peer.count, "the counts disagree");
      const roles = firstCall({ network, call: ["roles", `clique:${k}`, ALONE] });
      row(network, k, peer.count, ...beside(peer.seconds, ours), time(roles.first));
    }
  }
}
