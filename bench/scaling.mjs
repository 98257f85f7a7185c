// How the census behaves with more workers, a larger network, a cold start and a long run.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { timedCensus } from "./census.mjs";
import { coremotif, inTurns, reference } from "./engine.mjs";
import { rounded, row, table, time, verdict } from "./report.mjs";

/** @type {[string, number][]} */
const FIRST_CALLS = [
  ["celegans_lci", 7],
  ["celegans_wi2007", 7],
  ["mouse_scn", 7],
  ["polbooks", 8],
  ["power", 8],
  ["diseasome", 8],
  ["biogrid_candida", 8],
];

/** @type {[string, number][]} */
const LONG_RUNS = [
  ["mouse_scn", 8],
  ["pgp", 6],
  ["as_22july06", 5],
];

/**
 * What the machine's second core gives to two censuses that share nothing: 2 if it is a whole core.
 * @param {string} name
 * @param {number} k
 */
async function ceiling(name, k) {
  const network = await reference(name);
  const other = new Worker(new URL("other-core.mjs", import.meta.url), { workerData: name });
  const alone = () => network.census(k, { workers: 1 });
  const { ratio } = await inTurns(alone, async () => {
    other.postMessage(k);
    return (await Promise.all([alone(), once(other, "message")]))[0];
  });
  await other.terminate();
  return 2 * ratio;
}

export async function twoWorkers() {
  const columns = ["one", "two", "ratio", "target", "two apart"];
  table("Two workers, already started", "network", "k", ...columns);
  for (const [name, k, target] of /** @type {const} */ ([
    ["diseasome", 8, 1.7],
    ["mouse_scn", 8, undefined],
  ])) {
    const network = await reference(name);
    const { results, seconds, ratio } = await inTurns(
      () => network.census(k, { workers: 1 }),
      () => network.census(k, { workers: 2 }),
    );
    assert.deepEqual(results[0], results[1], "the counts disagree");
    const apart = (await ceiling(name, k)).toFixed(2);
    row(name, k, ...seconds.map(time), ratio.toFixed(2), verdict(ratio, target), apart);
  }
}

export async function scaling() {
  table("Ten disjoint copies of power, at size 8", "one", "ten", "ratio", "target");
  const power = await reference("power");
  const { names, edges } = power.data;
  const tenfold = await coremotif.load({
    names: Array.from({ length: 10 * names.length }, (_, vertex) => `${vertex}`),
    edges: Uint32Array.from({ length: 10 * edges.length }, (_, at) => {
      return edges[at % edges.length] + names.length * Math.floor(at / edges.length);
    }),
  });
  const [one, ten] = [await timedCensus(power, 8), await timedCensus(tenfold, 8)];
  assert.equal(ten.result.total, 10n * one.result.total);
  const ratio = ten.seconds / one.seconds;
  row(
    time(one.seconds),
    time(ten.seconds),
    rounded(ratio),
    `at most 12: ${ratio <= 12 ? "met" : "MISSED"}`,
  );

  table(
    "The first call in a new process",
    "network",
    "k",
    "time",
    "peak memory of all of Node",
    "target",
  );
  const script = fileURLToPath(new URL("first-call.mjs", import.meta.url));
  for (const [name, k] of FIRST_CALLS) {
    const { seconds, mebibytes } = JSON.parse(
      execFileSync(process.execPath, [script, name, `${k}`], { encoding: "utf8" }),
    );
    const target = k === 8 ? `under 256: ${mebibytes < 256 ? "met" : "MISSED"}` : "";
    row(name, k, time(seconds), `${Math.round(mebibytes)} MiB`, target);
  }
}

export async function progressHonesty() {
  table(
    "The whole time as foretold",
    "network",
    "k",
    "first estimate",
    "made after",
    "at half time",
    "true time",
  );
  for (const [name, k] of LONG_RUNS) {
    /** @type {import("../www/engine/index.js").Progress[]} */
    const reports = [];
    await (await reference(name)).census(k, {
      workers: 1,
      onProgress: (report) => reports.push(report),
    });
    const known = reports.filter(({ secondsLeft }) => secondsLeft !== undefined);
    const wholes = known.map(({ seconds, secondsLeft = 0 }) => time(seconds + secondsLeft));
    row(
      name,
      k,
      wholes[0],
      time(known[0].seconds),
      wholes[wholes.length >> 1],
      wholes[wholes.length - 1],
    );
  }
}
