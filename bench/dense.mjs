// Dense small networks: counts beside a plain search on rows of bits, and other calls beside counts.
// All times are CPU times on one thread.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ALONE, coremotif, referenceFile } from "./engine.mjs";
import { inNewProcess } from "./first-call.mjs";
import { families, gallery } from "./gallery.mjs";
import { scratch } from "./peers/scratch.mjs";
import { rounded, row, table, time } from "./report.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const REAL = ["contact", "dnc", "webkb"];
/** The numbers of vertices and the densities of the random networks. */
const RANDOM = [
  [100, 0.5],
  [300, 0.2],
  [1000, 0.05],
];
/** A case is left out if both sides take less than this, since starting up would be most of it. */
const SHORTEST = 0.05;

/**
 * Writes a seeded random network, and returns its file.
 * @param {number} vertices
 * @param {number} density
 */
function randomFile(vertices, density) {
  const MODULUS = 2 ** 31 - 1;
  const lines = ["source,target"];
  let state = 1;
  for (let b = 0; b < vertices; b++) {
    for (let a = 0; a < b; a++) {
      state = (state * 48271) % MODULUS;
      if (state < density * MODULUS) lines.push(`${a},${b}`);
    }
  }
  const file = join(scratch, `random-${vertices}.csv`);
  writeFileSync(file, `${lines.join("\n")}\n`);
  return file;
}

function networks() {
  return [
    ...REAL.map((network) => ({ network, file: referenceFile(network) })),
    ...RANDOM.map(([vertices, density]) => ({
      network: `random, ${rounded(vertices)} at ${100 * density}%`,
      file: randomFile(vertices, density),
    })),
  ];
}

/**
 * A motif's edges as the yardstick takes them. It places vertices in the order of their numbers,
 * so they are numbered as our search would place them: the most constrained first.
 * @param {string} motif
 */
async function inGoodOrder(motif) {
  const { vertices, edges } = await coremotif.describeMotif(motif);
  /** @type {number[]} */
  const order = [];
  const weight = (/** @type {number} */ vertex) => {
    const own = edges.filter((edge) => edge.includes(vertex));
    return (
      vertices * own.filter((edge) => edge.some((end) => order.includes(end))).length + own.length
    );
  };
  while (order.length < vertices) {
    const left = [...Array(vertices).keys()].filter((vertex) => !order.includes(vertex));
    order.push(left.reduce((best, vertex) => (weight(vertex) > weight(best) ? vertex : best)));
  }
  return edges.map((edge) => edge.map((end) => order.indexOf(end)).join("-")).join(",");
}

/**
 * What our native program prints, and its CPU time.
 * @param {string[]} args
 */
function native(...args) {
  const timed = 'TIMEFORMAT="%U %S"; time "$@"';
  const program = `${ROOT}target/release/coremotif`;
  const { stdout, stderr } = spawnSync("bash", ["-c", timed, "-", program, ...args, "--json"]);
  const [user, system] = (String(stderr).trim().split("\n").at(-1) ?? "").split(" ").map(Number);
  return { result: JSON.parse(String(stdout)), seconds: user + system };
}

/** @param {number[]} ratios */
function geometricMean(ratios) {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

/**
 * @param {string} label
 * @param {{ motif: string, native: number, wasm: number }[]} cases with the yardstick's time over ours
 */
function summaryRow(label, cases) {
  const cells = /** @type {const} */ (["native", "wasm"]).flatMap((side) => {
    const worst = cases.reduce((a, b) => (b[side] < a[side] ? b : a));
    const mean = geometricMean(cases.map((it) => it[side]));
    return [rounded(mean), `${rounded(worst[side])}, \`${worst.motif}\``];
  });
  row(label, cases.length, ...cells);
}

/**
 * @param {string} yardstick the built program
 * @param {number} limit the seconds after which it is stopped, and the case left out
 */
export async function againstYardstick(yardstick, limit) {
  execFileSync("cargo", ["build", "--release", "--quiet"], { cwd: ROOT, stdio: "inherit" });
  const sized = families(false).flatMap((family) => [5, 6, 7].map((size) => `${family}:${size}`));
  const columns = ["native", "its worst", "wasm, first call", "its worst"];
  table("Dense networks against a plain search on bits", "network", "motifs", ...columns);
  const all = [];
  for (const { network, file } of networks()) {
    const reading = Math.min(...[1, 2, 3].map(() => native("info", file).seconds));
    const cases = [];
    for (const motif of [...gallery(false), ...sized]) {
      const theirs = spawnSync(yardstick, [file, await inGoodOrder(motif)], {
        timeout: 1000 * limit,
      });
      if (theirs.signal) continue;
      const [count, seconds] = String(theirs.stdout).trim().split(" ");
      const ours = native("count", file, "--motif", motif, "--threads", "1");
      assert.equal(ours.result.count, count, `the counts of ${motif} disagree`);
      // Our clock ticks in milliseconds.
      const own = Math.max(ours.seconds - reading, 0.001);
      if (Math.max(own, Number(seconds)) < SHORTEST) continue;
      const { first } = inNewProcess({ network, file, call: ["count", motif, ALONE], cpu: true });
      // The table has only the means, so each case is shown as it comes.
      console.error(`${network}, ${motif}: ${[Number(seconds), own, first].map(time).join(", ")}`);
      cases.push({ motif, native: Number(seconds) / own, wasm: Number(seconds) / first });
    }
    if (cases.length > 0) summaryRow(network, cases);
    all.push(...cases);
  }
  summaryRow("all", all);
}

const BESIDE_COUNTS = [
  ["webkb", "net"],
  ["webkb", "wheel:7"],
  ["dnc", "path:6"],
  ["dnc", "cycle:7"],
];

export async function callsBesideCounts() {
  const columns = ["count", "roles", "edge roles", "200 draws"];
  table("Other calls on dense networks, as multiples of the count", "network", "motif", ...columns);
  for (const [network, motif] of BESIDE_COUNTS) {
    const [count, ...others] = ["count", "roles", "edgeRoles", "instances"].map((name) => {
      const options = name === "instances" ? { limit: 200 } : ALONE;
      return inNewProcess({ network, call: [name, motif, options], cpu: true }).first;
    });
    row(network, `\`${motif}\``, time(count), ...others.map((seconds) => rounded(seconds / count)));
  }
}

/** @param {string} folder the built checkout of another release */
export async function denseCensus(folder) {
  const library = pathToFileURL(resolve(folder, "dist/lib/index.js")).href;
  table(
    "The census of dense networks against another release",
    "network",
    "k",
    "other",
    "this",
    "ratio",
  );
  for (const network of ["dnc", "webkb"]) {
    for (const k of [5, 6]) {
      const [theirs, ours] = [{ library }, {}].map((side) =>
        inNewProcess({ network, call: ["census", k, ALONE], cpu: true, ...side }),
      );
      assert.equal(ours.result.total, theirs.result.total, "the totals disagree");
      row(network, k, time(theirs.first), time(ours.first), rounded(theirs.first / ours.first));
    }
  }
}
