// The directed census beside FaSE and gtrieScanner.

import { assertAgreement } from "./census.mjs";
import { ALONE, reference } from "./engine.mjs";
import { firstCall, steadied } from "./first-call.mjs";
import { faseCensus } from "./peers/fase.mjs";
import { gtrieCensus } from "./peers/gtrie.mjs";
import { beside, row, table } from "./report.mjs";

/** @type {[string, number][]} */
const CASES = [
  ["ecoli", 7],
  ["yeast", 7],
  ["trrust", 4],
  ["trrust", 5],
  ["celegans_neural", 5],
  ["stmarks", 6],
];

/** gtrieScanner has no directed g-trie beyond this size. */
const LARGEST_GTRIE = 5;

/**
 * @param {{ fase?: string, gtrie?: string }} peers
 * @param {number} limit in seconds
 */
export async function directedCensus({ fase, gtrie }, limit) {
  const ours = ["first call", "ratio", "warm", "ratio", "MiB"];
  table("The directed census", "network", "k", "motifs", "faster peer", "its time", ...ours);
  const choices = { directed: true };
  for (const [network, k] of CASES) {
    const { data } = await reference(network, choices);
    const stopped = { seconds: limit, motifs: [] };
    const runs = [];
    if (fase)
      runs.push({ name: "FaSE", ...steadied(() => faseCensus(fase, data, k, limit) ?? stopped) });
    if (gtrie && k <= LARGEST_GTRIE) {
      runs.push({
        name: "gtrieScanner",
        ...steadied(() => gtrieCensus(gtrie, data, k, limit) ?? stopped),
      });
    }
    const timing = firstCall({ network, choices, call: ["census", k, ALONE], warm: true });
    const finished = runs.filter((run) => run.motifs.length > 0);
    for (const run of finished) await assertAgreement(timing.result, run, 32, "->");
    const [best] = runs.toSorted((a, b) => a.seconds - b.seconds);
    const name = finished.length > 0 ? best.name : "both stopped";
    const times = beside(best.seconds, timing, finished.length === 0);
    row(network, k, timing.result.motifs.length, name, ...times, Math.round(timing.mebibytes));
  }
}
