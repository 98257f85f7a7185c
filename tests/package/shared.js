import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { load } from "coremotif";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const FIGURE_1 = `${ROOT}docs/figure1.edges`;

const SHARED = `${ROOT}../shared/`;
export const hasShared = existsSync(SHARED) && !process.env.COREMOTIF_QUICK;
if (!hasShared) console.warn("skipped: the tests that need ../shared, which is absent or left out");

export function sharedRows(path) {
  if (!hasShared) return [];
  const lines = readFileSync(SHARED + path, "utf8")
    .trim()
    .split("\n");
  return lines.slice(1).map((line) => line.split("\t"));
}

export const reference = (name) => load(readFileSync(`${SHARED}networks/${name}.edges`));
export const figure1 = () => load(readFileSync(FIGURE_1));

export function numbered(vertices, edges) {
  const names = Array.from({ length: vertices }, (_, vertex) => `${vertex}`);
  return load({ names, edges: Uint32Array.from(edges.flat()) });
}

export const star = (leaves) =>
  numbered(
    leaves + 1,
    Array.from({ length: leaves }, (_, leaf) => [0, leaf + 1]),
  );

/** A network with no twins and no trees, on which a census has much to list. */
export function circulant(vertices, steps) {
  const edges = Array.from({ length: vertices }, (_, at) =>
    steps.map((step) => [at, (at + step) % vertices]),
  );
  return numbered(vertices, edges.flat());
}

export function binomial(n, k) {
  let ways = 1n;
  for (let i = 0n; i < k; i++) ways = (ways * (BigInt(n) - i)) / (i + 1n);
  return ways;
}

/** Builds the command line if need be, and returns its path. */
export function commandLine() {
  const args = ["build", "--locked", "--bin=coremotif", "--message-format=json"];
  const messages = execFileSync("cargo", args, { cwd: ROOT, encoding: "utf8", stdio: "pipe" });
  return messages
    .trim()
    .split("\n")
    .map(JSON.parse)
    .findLast((message) => message.executable).executable;
}
