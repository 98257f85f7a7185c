import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../build/run.mjs";

export { root };

/** Installs from it get the last commit, and not the working files. */
export const repository = pathToFileURL(root).href.replace(/\/$/, "");

/** An empty folder that lasts as long as the test. */
export function scratch(test) {
  const folder = mkdtempSync(join(tmpdir(), "coremotif-"));
  test.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a command as a user would: without the settings that `npm run` passes down. */
export function shell(cwd, [program, ...args], options = {}) {
  const isOurs = ([name]) =>
    /^npm_(package|lifecycle|config_(local_)?prefix)|^NODE_TEST/.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter((entry) => !isOurs(entry)));
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 26,
    ...options,
  });
  assert.equal(status, 0, `${program} ${args.join(" ")}: ${error ?? ""}\n${stdout}${stderr}`);
  return stdout;
}
