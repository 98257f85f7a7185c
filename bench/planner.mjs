// The planner's choice beside every method that can be forced. `src/plan/costs.rs` names these cases.

import assert from "node:assert/strict";
import { ALONE } from "./engine.mjs";
import { firstCall } from "./first-call.mjs";
import { rounded, row, table, time } from "./report.mjs";

const SEARCH = ["subtrees", "equations"];
const LEAFLESS = ["formulas", "listing"];
const TYPED = ["listing", "enumeration"];

/** @type {[network: string, directed: boolean, call: string, subject: string | number, string[]][]} */
const CASES = [
  ["celegans_lci", false, "count", "star:6", SEARCH],
  ["mouse_scn", false, "count", "cycle:7", SEARCH],
  ["pgp", false, "count", "star:6", SEARCH],
  ["trrust", false, "count", "star:6", SEARCH],
  ["pgp", false, "count", "path:5", SEARCH],
  ["pgp", false, "census", 5, LEAFLESS],
  ["netscience", false, "census", 5, LEAFLESS],
  ["celegans_neural", true, "census", 5, TYPED],
  ["stmarks", true, "census", 6, TYPED],
  ["ecoli", true, "census", 7, TYPED],
];

export async function plannersChoice() {
  table("The planner's choice", "network", "call", "chosen", "auto", "forced", "over the best");
  for (const [network, directed, name, subject, methods] of CASES) {
    const [auto, ...forced] = ["auto", ...methods].map((method) =>
      firstCall({ network, choices: { directed }, call: [name, subject, { method, ...ALONE }] }),
    );
    for (const { result } of forced) {
      assert.equal(result.count ?? result.total, auto.result.count ?? auto.result.total);
    }
    row(
      network,
      `${directed ? "directed " : ""}${name} ${subject}`,
      auto.result.method,
      time(auto.first),
      forced.map(({ first }, at) => `${methods[at]} ${time(first)}`).join(", "),
      rounded(auto.first / Math.min(...forced.map(({ first }) => first))),
    );
  }
}
