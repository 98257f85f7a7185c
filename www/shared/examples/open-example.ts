import { load } from "../../engine/index.js";
import { openNetwork } from "../state/network.js";
import { completeValues, findExample } from "./catalogue.js";

/** Opens a bundled or generated network. Values that are left out take their initial ones. */
export async function openExample(
  id: string,
  given: Record<string, unknown> = {},
  options?: Parameters<typeof openNetwork>[2],
): Promise<boolean> {
  const example = findExample(id);
  if (!example) throw new Error(`there is no example called “${id}”`);
  const values = completeValues(example, given);
  const origin = { title: example.title, example: { id, values } };
  return openNetwork(
    origin,
    async (signal) => load(await example.make(values), { signal }),
    options,
  );
}
