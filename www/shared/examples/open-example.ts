// Makes an example the current network.
import { marksInstance, setLook } from "../drawing/settings.js";
import { type Motif, motif, readMotif } from "../state/motif.js";
import { current, type OpenOptions, openNetwork } from "../state/network.js";
import type { Original } from "../state/recipe.js";
import { completeValues, findExample } from "./catalogue.js";
import { suggest, suggested } from "./first-view.js";

/**
 * Opens a bundled or generated network. Values that are left out take their initial ones.
 * It opens on its point, unless `options` say what goes with it, as a link's do.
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
  const before = { open: current.peek(), motif: motif.peek() };
  const keepsMotif = before.motif && before.motif.text !== suggested.peek();
  let ownMotif: Motif | undefined;
  let isUntouched = true;
  const fetch = async (): Promise<Original> => {
    const data = await example.make(values);
    if (firstView && !keepsMotif && !options) ownMotif = await readMotif(firstView.motif);
    isUntouched = motif.peek() === before.motif;
    return { title, example: { id, values }, data, warnings: [] };
  };
  const alongside = (): void => {
    // A slider makes the same example anew, and leaves the rest of the screen alone.
    if (before.open?.example?.id === id) return;
    setLook(firstView ?? { layout: "core" });
    marksInstance.value = true;
    if (ownMotif && isUntouched) suggest(ownMotif);
  };
  return openNetwork(title, fetch, options ?? { alongside });
}
