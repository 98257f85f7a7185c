// What the views ask of the drawing. Vertices are indices into the open network's names.
import { batch, signal } from "@preact/signals";
import { isInteger, orNull, saved } from "./saved.js";

/** The chosen vertex. The drawing lights it with the tree below it, or else with its neighbours. */
export const selection = saved("selection", null, orNull(isInteger(0, 2 ** 32)));

export interface Highlight {
  vertices: readonly number[];
  /** Shown over the drawing, with a button that clears the highlight. */
  label: string;
  /** Whether the camera moves to these vertices. */
  focus?: boolean;
}

/** Lights these vertices and the edges among them. It takes precedence over the selection. */
export const highlight = signal<Highlight | undefined>(undefined);

/** Sizes vertices by a weight from 0 to 1 (absent is 0) in place of their degree. */
export const sizing = signal<{ weights: ReadonlyMap<number, number>; label: string } | undefined>(
  undefined,
);

/** Vertices in onion layers up to this one are drawn as ghosts; 0 peels nothing. */
export const peeledLayers = saved("peeled", 0, isInteger(0, 2 ** 32));

export function clearMarks(): void {
  batch(() => {
    selection.value = null;
    highlight.value = undefined;
    sizing.value = undefined;
    peeledLayers.value = 0;
  });
}
