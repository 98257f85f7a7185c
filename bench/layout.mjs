// How long the built explorer takes to show a force layout in Chromium, and to finish it.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { root } from "../build/run.mjs";
import { findChromium } from "../build/setup.mjs";
import { referenceFile } from "./engine.mjs";
import { median, rounded, row, table, time } from "./report.mjs";

const NETWORKS = ["power", "pgp"];
const RUNS = 3;

/**
 * Runs in the page. It gives the seconds from when Force is chosen until a picture has been
 * painted, and until the last one has.
 * @returns {Promise<number[]>}
 */
async function watchLayout() {
  const frame = () => new Promise(requestAnimationFrame);
  /** @type {(test: () => unknown) => Promise<void>} */
  const until = async (test) => {
    while (!test()) await frame();
  };
  const pressed = () => document.querySelector('[aria-label="Layout"] [aria-pressed="true"]');
  await until(() => pressed()?.textContent === "Force");
  const began = performance.now();
  const seconds = [];
  for (const state of [".surface:not(.stale)", '.surface[aria-busy="false"]']) {
    await until(() => document.querySelector(state));
    await frame();
    seconds.push((performance.now() - began) / 1000);
  }
  return seconds;
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} address
 * @param {string} name
 */
async function timeOnce(browser, address, name) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.goto(address);
  await page.getByRole("table", { name: "Roots" }).waitFor();
  const watching = page.evaluate(watchLayout);
  await page.getByLabel("Network file").setInputFiles(referenceFile(name));
  await page.getByTestId("network-title").getByText(name).waitFor();
  const force = page.getByRole("button", { name: "Force" });
  if ((await force.getAttribute("aria-pressed")) === "false") await force.click();
  const seconds = await watching;
  await page.close();
  return seconds;
}

/** @param {string} folder a checkout whose site is built */
async function serve(folder) {
  const server = spawn(process.execPath, [join(folder, "bin/coremotif.mjs")]);
  const [printed] = await once(server.stdout, "data");
  return { server, address: String(printed).match(/http:\S+\//)?.[0] ?? "" };
}

/** @param {string} release another release's checkout, built */
export async function forceLayout(release) {
  const sites = [await serve(release), await serve(root)];
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    table("The force layout", "network", "the release", "first picture", "ratio", "last picture");
    for (const name of NETWORKS) {
      /** @type {number[][]} */
      const runs = [];
      for (let run = 0; run < RUNS; run++) {
        const [, theirs] = await timeOnce(browser, sites[0].address, name);
        runs.push([theirs, ...(await timeOnce(browser, sites[1].address, name))]);
      }
      const [theirs, first, last] = [0, 1, 2].map((at) => median(runs.map((run) => run[at])));
      row(name, time(theirs), time(first), rounded(theirs / first), time(last));
    }
  } finally {
    await browser.close();
    for (const { server } of sites) server.kill();
  }
}
