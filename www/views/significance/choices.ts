// What the user has asked of a test.

import { batch } from "@preact/signals";
import type { NullModel } from "../../engine/index.js";
import { query } from "../../shared/state/query.js";
import { isInteger, isOneOf, orNull, saved } from "../../shared/state/saved.js";
import { tab } from "../../shared/state/screen.js";
import { MODEL_IDS, MODELS } from "./models.js";

export const MOST_SAMPLES = 100_000;
export const LARGEST_SEED = 2 ** 32 - 1;

/** The size whose motifs are all tested, or null for the current motif alone. */
export const size = saved("significance.k", 4, orNull(isInteger(2, 8)));
export const model = saved("significance.model", "degree", isOneOf(...MODEL_IDS));
export const samples = saved("significance.samples", 1000, isInteger(1, MOST_SAMPLES));
export const seed = saved("significance.seed", 1, isInteger(0, LARGEST_SEED));

/** What the open network, or the chosen size, lacks for a model. */
export function lacking(id: NullModel): string | undefined {
  const { info, motif } = query();
  return MODELS[id].lacks?.(info, size.value ?? motif.vertices);
}

export function offered(): NullModel[] {
  return MODEL_IDS.filter((id) => !lacking(id));
}

/** The chosen model, unless it does not apply to this network or size. */
export function modelInUse(): NullModel {
  return lacking(model.value) ? "degree" : model.value;
}

export function testCurrentMotif(by: NullModel): void {
  batch(() => {
    size.value = null;
    model.value = by;
    seed.value = 1;
    tab.value = "significance";
  });
}
