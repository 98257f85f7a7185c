// Makes one call in a process that has only read the network, and then makes it again and again.
// Takes a Call as JSON, and writes a Timing in V8's serialization, which keeps bigints.

import { readFileSync } from "node:fs";
import { serialize } from "node:v8";
import { median } from "./report.mjs";

/** @type {import("./first-call.mjs").Call & { library: string, file: string }} */
const { library, file, call, choices, warm, cpu } = JSON.parse(process.argv[2]);
const coremotif = await import(library);
const [method, ...args] = call;

/** The time in seconds. */
function now() {
  if (!cpu) return performance.now() / 1000;
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const { data } = await coremotif.read(readFileSync(file));
// Starting the engine is to us what starting its process is to a peer.
await coremotif.load({ names: ["a"], edges: new Uint32Array() });

async function run() {
  const began = now();
  const network = await coremotif.load(data, choices);
  const result = await network[method](...args);
  const seconds = now() - began;
  network.close();
  return { result, seconds };
}

const { result, seconds } = await run();
const mebibytes = process.resourceUsage().maxRSS / 1024;
const later = [];
if (warm) {
  const began = performance.now();
  do later.push((await run()).seconds);
  while (performance.now() - began < 1000);
}
const timing = { first: seconds, warm: median(later), mebibytes };
process.stdout.write(serialize({ ...timing, result }));
