// What undo and redo step through: edits, choices, and the opening of other networks.
import { signal } from "@preact/signals";
import type { LastingMarks } from "./marks.js";
import type { Motif } from "./motif.js";
import type { Original, Recipe } from "./recipe.js";

export interface Moment {
  original: Original;
  recipe: Recipe;
  motif: Motif | undefined;
  /** For the way back from another network. */
  marks: LastingMarks;
}

export const past = signal<readonly Moment[]>([]);
export const future = signal<readonly Moment[]>([]);

/** Files can be large, so only the latest few are kept, but for those that were edited. */
const UNEDITED_ORIGINALS_KEPT = 3;

export function remember(moment: Moment): void {
  const moments = [...past.peek(), moment];
  const latest = [...new Set(moments.map(({ original }) => original).reverse())];
  const kept = new Set([
    ...latest.slice(0, UNEDITED_ORIGINALS_KEPT),
    ...moments.filter(({ recipe }) => recipe.edits.length > 0).map(({ original }) => original),
  ]);
  past.value = moments.filter(({ original }) => kept.has(original));
  future.value = [];
}
