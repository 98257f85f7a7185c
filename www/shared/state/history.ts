// What undo and redo step through: edits, choices, and the opening of other networks.
import { signal } from "@preact/signals";
import type { LastingMarks } from "./marks.js";
import type { Motif } from "./motif.js";
import type { Original, Recipe } from "./recipe.js";

/** All that is needed to bring back an earlier network. */
export interface Snapshot {
  original: Original;
  recipe: Recipe;
  motif: Motif | undefined;
  /** These are restored only on coming back from another network. */
  marks: LastingMarks;
}

export const past = signal<readonly Snapshot[]>([]);
export const future = signal<readonly Snapshot[]>([]);

/** Files can be large, so only the latest few are kept. Those that were edited are all kept. */
const UNEDITED_ORIGINALS_KEPT = 3;

export function remember(snapshot: Snapshot): void {
  const snapshots = [...past.peek(), snapshot];
  const latest = [...new Set(snapshots.map(({ original }) => original).reverse())];
  const kept = new Set([
    ...latest.slice(0, UNEDITED_ORIGINALS_KEPT),
    ...snapshots.filter(({ recipe }) => recipe.edits.length > 0).map(({ original }) => original),
  ]);
  past.value = snapshots.filter(({ original }) => kept.has(original));
  future.value = [];
}
