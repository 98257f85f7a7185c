import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, expect } from "@playwright/test";
import { root } from "../../build/run.mjs";
import { findChromium } from "../../build/setup.mjs";

export { root };

/** Installs from it get the last commit, and not the working files. */
export const repository = pathToFileURL(root).href.replace(/\/$/, "");

/**
 * Installs from git build here, so that the dependencies and the wasm are compiled once for all of
 * them. A build of the working files must never use this folder: cargo goes by the files' dates.
 */
export const SHARED_BUILD = { CARGO_TARGET_DIR: join(root, "target/install") };

/** The wheel proves the optimised native build, so the other installs need not wait for theirs. */
export const QUICK_BUILD = {
  ...SHARED_BUILD,
  CARGO_PROFILE_RELEASE_OPT_LEVEL: "0",
  CARGO_PROFILE_RELEASE_LTO: "off",
  CARGO_PROFILE_RELEASE_CODEGEN_UNITS: "16",
};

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
    encoding: "utf8",
    maxBuffer: 1 << 26,
    ...options,
    env: { ...env, ...options.env },
  });
  assert.equal(status, 0, `${program} ${args.join(" ")}: ${error ?? ""}\n${stdout}${stderr}`);
  return stdout;
}

/** Starts a server, and visits the address that it prints. */
export async function visit(cwd, [program, ...args], check, { env, address = (url) => url } = {}) {
  // Its own process group, so that what it starts can be ended with it.
  const server = spawn(program, args, {
    cwd,
    detached: true,
    env: { ...process.env, NO_COLOR: "1", ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const stopped = once(server, "exit");
  let printed = "";
  const url = await new Promise((found, failed) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (text) => {
        printed += text;
        const [, url] = /(http:\/\/(?:127|localhost)\S+)\s/.exec(printed) ?? [];
        if (url) found(url);
      });
    }
    stopped.then(() => failed(new Error(`${program} stopped:\n${printed}`)));
  });
  let browser;
  try {
    browser = await chromium.launch({ executablePath: findChromium() });
    const page = await browser.newPage({ viewport: { width: 1440, height: 1000 } });
    await page.goto(address(url));
    await check(page);
  } finally {
    await browser?.close();
    process.kill(-server.pid);
    // JupyterLab can hang if it is asked to stop while a kernel is starting.
    const timer = setTimeout(() => process.kill(-server.pid, "SIGKILL"), 10_000);
    await stopped;
    clearTimeout(timer);
  }
}

/** Checks the count in the explorer that a command serves. */
export function expectExplorer(folder, command, count, options) {
  const total = (page) => page.getByTestId("total").locator("data").first();
  const counts = (page) => expect(total(page)).toHaveText(count, { timeout: 60_000 });
  return visit(folder, command, counts, options);
}
