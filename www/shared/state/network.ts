// The current network, and the one way to replace it.
import { batch, computed, signal } from "@preact/signals";
import type { Network } from "../../engine/index.js";
import { loosened } from "../graph/motif-text.js";
import { past, remember, type Snapshot } from "./history.js";
import { lastingMarks, resetMarks } from "./marks.js";
import { type Motif, motif, readMotif } from "./motif.js";
import { notice, reportError } from "./notices.js";
import { build, examine, type OpenNetwork } from "./open-network.js";
import { firstRecipe, type Original, type Recipe } from "./recipe.js";
import { openTool, stopEditing } from "./screen.js";
import { Task } from "./task.js";

export type { OpenNetwork };

/** The network that every count is about. Undefined only while the page starts. */
export const current = signal<OpenNetwork | undefined>(undefined);
/** Another network, drawn for a moment in place of the current one. */
export const preview = signal<OpenNetwork | undefined>(undefined);
export const drawn = computed(() => preview.value ?? current.value);
export const opening = new Task<boolean>();

/** The last network that would be a loss: an edited one, or else a file. */
export const wayBack = computed(() => {
  const open = current.value;
  const latest = new Map(past.value.map((snapshot) => [snapshot.original, snapshot]));
  const others = past.value.filter((snapshot) => {
    const { original, recipe } = snapshot;
    const isReadAgain = original.reading && original.reading.file === open?.original.reading?.file;
    const isCarriedOver = isReadAgain && recipe.edits.length <= open.recipe.edits.length;
    return latest.get(original) === snapshot && original !== open?.original && !isCarriedOver;
  });
  return (
    others.findLast(({ recipe }) => recipe.edits.length > 0) ??
    others.findLast(({ original }) => !original.example)
  );
});

export function snapshotOf({ original, recipe }: OpenNetwork): Snapshot {
  return { original, recipe, motif: motif.peek(), marks: lastingMarks() };
}

/** A motif without the arrows and types that the network lacks, if it has any such. */
export async function motifToSuit(
  { info }: OpenNetwork,
  shown = motif.peek(),
): Promise<Motif | undefined> {
  const text = shown && loosened(shown, info);
  if (text === undefined) return undefined;
  const looser = await readMotif(text);
  return looser.name ? readMotif(looser.name) : looser;
}

export interface Replacement {
  next: OpenNetwork;
  /** Runs in the same batch as the change, just before it. */
  before(previous: OpenNetwork | undefined): void;
  after?(): void;
}

/** Replaces the current network; the latest request wins. On failure the screen stays as it is. */
export async function replaceNetwork(
  make: (signal: AbortSignal) => Promise<Replacement>,
  onError: (error: unknown) => void,
): Promise<boolean> {
  const changed = await opening.run(async ({ signal }) => {
    let replacement: Replacement;
    try {
      replacement = await make(signal);
    } catch (error) {
      if (!signal.aborted) onError(error);
      return false;
    }
    const { next, before, after } = replacement;
    if (signal.aborted) {
      next.network.close();
      return false;
    }
    const previous = current.peek();
    batch(() => {
      closePreview();
      notice.value = undefined;
      before(previous);
      current.value = next;
      after?.();
    });
    previous?.network.close();
    return true;
  });
  return changed === true;
}

export interface OpenOptions {
  /** By default, the directions and types that the original declares. */
  recipe?(original: Original): Recipe;
  onError?(error: unknown): void;
  /** Runs in the same batch as the change. */
  alongside?(opened: OpenNetwork): void;
}

/** Opens the network that `fetch` gives. `title` names it in an error. */
export function openNetwork(
  title: string,
  fetch: (signal: AbortSignal) => Promise<Original>,
  {
    recipe = firstRecipe,
    alongside,
    onError = (error) => reportError(error, `Could not open ${title}`),
  }: OpenOptions = {},
): Promise<boolean> {
  return replaceNetwork(async (signal) => {
    const original = await fetch(signal);
    const next = await build(original, recipe(original), signal);
    const suited = await motifToSuit(next);
    return {
      next,
      before(previous) {
        const isNextSliderValue = original.example && original.example.id === previous?.example?.id;
        if (previous && (!isNextSliderValue || previous.recipe.edits.length > 0))
          remember(snapshotOf(previous));
        resetMarks();
        if (original.example?.id === "empty") openTool.value = "edit";
        else stopEditing();
        if (suited) motif.value = suited;
      },
      after: () => alongside?.(next),
    };
  }, onError);
}

/** Draws `network` until `closePreview`, which also closes it. */
export async function showPreview(title: string, network: Network): Promise<void> {
  const next = await examine(title, network, current.peek());
  const previous = preview.peek();
  preview.value = next;
  previous?.network.close();
}

export function closePreview(): void {
  const previous = preview.peek();
  preview.value = undefined;
  previous?.network.close();
}
