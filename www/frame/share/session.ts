import { openExample } from "../../shared/examples/open-example.js";
import { motif, readMotif } from "../../shared/state/motif.js";
import { current, type OpenNetwork, openNetwork } from "../../shared/state/network.js";
import { reportError } from "../../shared/state/notices.js";
import { firstRecipe } from "../../shared/state/recipe.js";
import { currentSettings, restoreSettings } from "../../shared/state/saved.js";
import {
  makeSession,
  motifOf,
  networkDataOf,
  type Session,
  type StoredNetwork,
  storeData,
} from "./format.js";

export function storeNetwork({ original, recipe }: OpenNetwork): StoredNetwork {
  const { example, title, data, warnings } = original;
  const stored = example
    ? { example: example.id, values: example.values }
    : storeData(title, data, warnings);
  // A restored network has no report, so what the report suggested has to be stored.
  const isAsItStarts =
    JSON.stringify(recipe) === JSON.stringify(firstRecipe({ title, data, warnings }));
  return isAsItStarts ? stored : { ...stored, recipe };
}

export function captureSession(): Session | undefined {
  const [open, text] = [current.peek(), motif.peek()?.text];
  return open && text !== undefined
    ? makeSession(storeNetwork(open), text, currentSettings())
    : undefined;
}

/** Puts a session on screen, all at once or not at all. `what` names its source in an error. */
export async function restoreSession(what: string, read: () => Promise<Session>): Promise<void> {
  const onError = (error: unknown): void => reportError(error, `Could not open ${what}`);
  try {
    const session = await read();
    const { network, settings } = session;
    const restored = await readMotif(motifOf(session));
    const alongside = (): void => {
      restoreSettings(settings);
      motif.value = restored;
    };
    const options = { onError, alongside, recipe: network.recipe };
    if ("example" in network) await openExample(network.example, network.values, options);
    else {
      const { title, warnings = [] } = network;
      await openNetwork(
        title,
        async () => ({ title, warnings, data: networkDataOf(network) }),
        options,
      );
    }
  } catch (error) {
    onError(error);
  }
}
