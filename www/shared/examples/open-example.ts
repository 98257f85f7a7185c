import { type OpenOptions, openNetwork } from "../state/network.js";
import type { Original } from "../state/recipe.js";
import { completeValues, findExample } from "./catalogue.js";

/** Opens a bundled or generated network. Values that are left out take their initial ones. */
export async function openExample(
  id: string,
  given: Record<string, unknown> = {},
  options?: OpenOptions,
): Promise<boolean> {
  const example = findExample(id);
  if (!example) throw new Error(`there is no example called “${id}”`);
  const values = completeValues(example, given);
  const { title } = example;
  const fetch = async (): Promise<Original> => ({
    title,
    example: { id, values },
    data: await example.make(values),
    warnings: [],
  });
  return openNetwork(title, fetch, options);
}
