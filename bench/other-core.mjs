// A thread that makes a whole census of its own whenever it is sent a size.

import { parentPort, workerData } from "node:worker_threads";
import { reference } from "./engine.mjs";

const network = await reference(workerData);
parentPort?.on("message", async (k) => {
  await network.census(k, { workers: 1 });
  parentPort?.postMessage("done");
});
