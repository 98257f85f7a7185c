// Compares the results of several networks.

import { CoremotifError } from "./errors.js";
import { query } from "./pool.js";
import type { Census, Compared, Comparison, Significance } from "./types.js";

type Result = Census | Significance | Compared;

/** Sets named censuses, or named tests, of one size side by side. */
export async function compare(
  results: Record<string, Result> | Iterable<readonly [string, Result]>,
): Promise<Comparison> {
  const named: unknown[] =
    Symbol.iterator in Object(results)
      ? [...(results as Iterable<unknown>)]
      : Object.entries(Object(results));
  return query("compare", named.map(compared));
}

/** Checks one named result, and keeps the fields that the engine compares. */
function compared(named: unknown, index: number): [string, Compared] {
  const [name, result] = Array.isArray(named) ? named : [];
  const { k, induced, model, motifs } = Object(result) as Significance;
  if (!Array.isArray(motifs) || motifs.some((it) => it?.count === undefined)) {
    const message = `compare takes censuses or tests by name, as { ecoli: result }, and number ${index + 1} is not one`;
    throw new CoremotifError({ code: "option", message });
  }
  const entries = motifs.map(({ motif, count, z }) => ({ motif, count: `${count}`, z }));
  return [`${name}`, { k, induced, model, motifs: entries }];
}
