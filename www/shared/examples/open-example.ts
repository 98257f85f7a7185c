// Makes an example the current network.
import { marksInstance, setLook } from "../drawing/settings.js";
import { type Motif, motif, readMotif } from "../state/motif.js";
import { current, type OpenOptions, openNetwork } from "../state/network.js";
import type { Original } from "../state/recipe.js";
import { completeValues, findExample } from "./catalogue.js";
import { isSuggested, suggest, suggested } from "./first-view.js";

/**
 * Opens a bundled or generated network. Values that are left out take their initial ones.
 * It opens on its first view, unless `options` say what goes with it, as a link's do.
 */
export async function openExample(
  id: string,
  given: Record<string, unknown> = {},
  options?: OpenOptions,
): Promise<boolean> {
  const example = findExample(id);
  if (!example) throw new Error(`there is no example called “${id}”`);
  const values = completeValues(example, given);
  const { title, firstView } = example;
  // A slider makes the same example anew, and leaves the rest of the screen alone.
  const isFresh = !options && current.peek()?.example?.id !== id;
  const lastSuggested = suggested.peek();
  const hasOwnMotif = motif.peek() && !isSuggested(motif.peek());
  let firstMotif: Motif | undefined;
  const fetch = async (): Promise<Original> => {
    if (firstView && isFresh && !hasOwnMotif) firstMotif = await readMotif(firstView.motif);
    return { title, example: { id, values }, data: await example.make(values), warnings: [] };
  };
  const alongside = (): void => {
    if (!isFresh) return;
    setLook(firstView ?? { layout: "core" });
    marksInstance.value ??= true;
    // The reader may have picked a motif while the example was on its way.
    if (firstMotif && suggested.peek() === lastSuggested) suggest(firstMotif);
  };
  return openNetwork(title, fetch, options ?? { alongside });
}
