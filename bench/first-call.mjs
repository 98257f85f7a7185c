// One census in a process that has done nothing else. Prints its time and the peak memory.

import { reference } from "./engine.mjs";

const network = await reference(process.argv[2]);
const began = performance.now();
await network.census(Number(process.argv[3]), { workers: 1 });
const seconds = (performance.now() - began) / 1000;
console.log(JSON.stringify({ seconds, mebibytes: process.resourceUsage().maxRSS / 1024 }));
