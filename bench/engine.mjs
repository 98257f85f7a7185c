// The built package, the reference networks, and the way that both are timed.

import { readFileSync } from "node:fs";

/** @typedef {import("../www/engine/index.js").Network} Network */
/** @typedef {import("../www/engine/index.js").NetworkData} NetworkData */

export const SHARED = new URL("../../shared/", import.meta.url);

/** @param {string} file */
const built = (file) => import(new URL(`../dist/lib/${file}`, import.meta.url).href);

/** @type {typeof import("../www/engine/index.js")} */
export const coremotif = await built("index.js");
/** @type {typeof import("../www/engine/pool.js")} */
const pool = await built("pool.js");

/** @param {string} path */
export function sharedRows(path) {
  const lines = readFileSync(new URL(path, SHARED), "utf8").trim().split("\n");
  return lines.slice(1).map((line) => line.split("\t"));
}

/** @param {string} name */
export function reference(name) {
  return coremotif.load(readFileSync(new URL(`networks/${name}.edges`, SHARED)));
}

/** @param {NetworkData} data */
export function edgePairs({ edges }) {
  return Array.from({ length: edges.length / 2 }, (_, at) => [edges[2 * at], edges[2 * at + 1]]);
}

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * The median time of several runs, after one that lets the JavaScript engine optimise the code.
 * @template Result
 * @param {() => Promise<Result>} work
 * @param {() => Promise<unknown>} [prepare] runs before each, untimed
 */
export async function timed(work, prepare) {
  /** @type {number[]} */
  const times = [];
  for (let spent = 0; ; ) {
    await prepare?.();
    const began = performance.now();
    const result = await work();
    times.push((performance.now() - began) / 1000);
    spent += times[times.length - 1];
    const enough = spent > 1 || times.length > (prepare ? 15 : 2000);
    if (times.length > 3 && enough) return { result, seconds: median(times.slice(1)) };
  }
}

/**
 * Times work on one thread in a new instance of the module each time, so that nothing is cached:
 * the catalogue and the equations of the size are built within the time.
 * @template Result
 * @param {Network} network
 * @param {(network: Network) => Promise<Result>} work
 */
export function timedAfresh(network, work) {
  let loaded = network;
  return timed(
    () => work(loaded),
    async () => {
      await pool.withPrimary(async (host) => host.stop());
      loaded = await coremotif.load(network.data);
    },
  );
}

/**
 * Times two pieces of work in turns, so that a change in the machine's speed touches both alike.
 * `ratio` is the median over the turns of the first's time to the second's.
 * @template Result
 * @param {() => Promise<Result>} first
 * @param {() => Promise<Result>} second
 */
export async function inTurns(first, second) {
  /** @type {number[][]} */
  const turns = [];
  const results = [await first(), await second()];
  const began = performance.now();
  while (turns.length < 3 || performance.now() - began < 10_000) {
    const turn = [];
    for (const work of [first, second]) {
      const start = performance.now();
      let runs = 0;
      // Very short work is repeated, since its first run after the other's finds cold caches.
      do await work();
      while (++runs < 1000 && performance.now() - start < 20);
      turn.push((performance.now() - start) / 1000 / runs);
    }
    turns.push(turn);
  }
  const seconds = [0, 1].map((side) => median(turns.map((turn) => turn[side])));
  return { results, seconds, ratio: median(turns.map(([a, b]) => a / b)) };
}
