// Turns the screen into a session, which is its stored form, and a session back into the screen.
import { completeValues, findExample } from "../../shared/examples/catalogue.js";
import { openExample } from "../../shared/examples/open-example.js";
import type { Snapshot } from "../../shared/state/history.js";
import { motif, readMotif } from "../../shared/state/motif.js";
import { current, openNetwork } from "../../shared/state/network.js";
import { reportError } from "../../shared/state/notices.js";
import { firstRecipe, type Original, type Recipe } from "../../shared/state/recipe.js";
import { currentSettings, restoreSettings } from "../../shared/state/saved.js";
import {
  makeSession,
  motifOf,
  networkDataOf,
  type Session,
  type StoredNetwork,
  storeData,
  upgradedRecipe,
} from "./format.js";

export function storeNetwork({
  original,
  recipe,
}: Pick<Snapshot, "original" | "recipe">): StoredNetwork {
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

async function originalOf(network: StoredNetwork): Promise<Original> {
  if (!("example" in network))
    return { title: network.title, warnings: network.warnings ?? [], data: networkDataOf(network) };
  const example = findExample(network.example);
  if (!example) throw new Error(`there is no example called “${network.example}”`);
  const values = completeValues(example, network.values);
  const data = await example.make(values);
  return { title: example.title, example: { id: example.id, values }, data, warnings: [] };
}

function recipeOf({ recipe }: StoredNetwork, original: Original): Recipe {
  return recipe ? upgradedRecipe(recipe, original.data) : firstRecipe(original);
}

/** A session's network and motif, without putting them on screen. */
export async function unpackSession(session: Session): Promise<Omit<Snapshot, "marks">> {
  const original = await originalOf(session.network);
  const recipe = recipeOf(session.network, original);
  return { original, recipe, motif: await readMotif(motifOf(session)) };
}

/** Puts a session on screen, all at once or not at all. `what` names its source in an error. */
export async function restoreSession(what: string, read: () => Promise<Session>): Promise<boolean> {
  const onError = (error: unknown): void => reportError(error, `Could not open ${what}`);
  try {
    const session = await read();
    const { network, settings } = session;
    const restored = await readMotif(motifOf(session));
    const options = {
      onError,
      recipe: (original: Original) => recipeOf(network, original),
      alongside(): void {
        restoreSettings(settings);
        motif.value = restored;
      },
    };
    if ("example" in network) return await openExample(network.example, network.values, options);
    return await openNetwork(network.title, () => originalOf(network), options);
  } catch (error) {
    onError(error);
    return false;
  }
}
