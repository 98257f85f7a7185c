// Times a call as a first-time user meets it: in a new process, before V8 has optimised anything.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { deserialize } from "node:v8";
import { LIBRARY, referenceFile } from "./engine.mjs";
import { median } from "./report.mjs";

/**
 * @typedef {object} Call
 * @property {string} network the name of a reference network
 * @property {[method: string, ...args: unknown[]]} call
 * @property {string} [file] its file, if it is no reference network
 * @property {object} [choices] for `load`, such as `directed`
 * @property {boolean} [cpu] whether to measure the CPU time of all threads, and not the clock's
 * @property {boolean} [warm] whether to time later calls too
 * @property {string} [library] the URL of another release's package
 */

/**
 * @template Result
 * @typedef {{ result: Result, first: number, warm: number, mebibytes: number }} Timing
 */

const SCRIPT = fileURLToPath(new URL("one-call.mjs", import.meta.url));

/**
 * The time runs from the edges in memory to the result, so it holds the decomposition.
 * @param {Call} call
 * @returns {Timing<any>}
 */
export function inNewProcess(call) {
  const file = call.file ?? referenceFile(call.network);
  const request = JSON.stringify({ library: LIBRARY, ...call, file });
  return deserialize(execFileSync(process.execPath, [SCRIPT, request], { maxBuffer: 2 ** 30 }));
}

/**
 * How many runs a median is taken over.
 * @param {number} seconds of one run
 */
export function runsFor(seconds) {
  return seconds < 0.5 ? 5 : seconds < 2 ? 3 : 1;
}

/**
 * The median over several processes. The first of them also gives the warm time, if that is wanted.
 * @param {Call} call
 */
export function firstCall(call) {
  const timing = inNewProcess(call);
  const again = () => inNewProcess({ ...call, warm: false }).first;
  const others = Array.from({ length: runsFor(timing.first) - 1 }, again);
  return { ...timing, first: median([timing.first, ...others]) };
}

/**
 * A peer's result, with the median of its times.
 * @template {{ seconds: number }} Run
 * @param {() => Run} run
 * @returns {Run}
 */
export function steadied(run) {
  const once = run();
  const others = Array.from({ length: runsFor(once.seconds) - 1 }, () => run().seconds);
  return { ...once, seconds: median([once.seconds, ...others]) };
}
