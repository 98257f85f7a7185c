// What a user has set and edited, carried over to another reading of the same file.
import type { NetworkData } from "../../engine/index.js";
import type { Change } from "../graph/edits.js";
import { type Choices, firstRecipe, type Original, type Recipe } from "./recipe.js";

/** Gives a vertex's id under the new reading, or -1 where it has none. */
type Translation = (id: number) => number;

function translation(before: NetworkData, now: NetworkData): Translation {
  // A table of the vertices may rename them by its labels, and then their names are kept as ids.
  const [keys, newKeys] = [before, now].map(({ names, ids }) => ids ?? names);
  const byKey = new Map(newKeys.map((key, vertex) => [key, vertex]));
  const byName = new Map(now.names.map((name, vertex) => [name, vertex]));
  return (id) => {
    if (id >= keys.length) return id - keys.length + newKeys.length;
    return byKey.get(keys[id]) ?? byName.get(before.names[id]) ?? -1;
  };
}

function hasSameEdges(before: NetworkData, now: NetworkData, translate: Translation): boolean {
  return (
    before.edges.length === now.edges.length &&
    before.edges.every((end, at) => translate(end) === now.edges[at])
  );
}

/** The same change under the new reading; undefined if that has no place for it. */
function translated(
  change: Change,
  translate: Translation,
  { names, keepsRows }: { names: Set<string>; keepsRows: boolean },
): Change | undefined {
  if ("name" in change && names.has(change.name)) return undefined;
  if ("vertex" in change) {
    const vertex = translate(change.vertex);
    return vertex < 0 ? undefined : { ...change, vertex };
  }
  if (change.do === "add") return change;
  const ends = "edge" in change ? change.edge : change;
  const [from, to] = [translate(ends.from), translate(ends.to)];
  if (from < 0 || to < 0) return undefined;
  if (!("edge" in change)) return { ...change, from, to };
  return change.edge.rows && !keepsRows
    ? undefined
    : { ...change, edge: { ...change.edge, from, to } };
}

/** Edits build on one another, so they are carried over up to the first that does not fit. */
export function carryOver(before: Original, recipe: Recipe, now: Original): Recipe {
  const translate = translation(before.data, now.data);
  const oldNames = new Set(before.data.names);
  const target = {
    names: new Set(now.data.names.filter((name) => !oldNames.has(name))),
    keepsRows: hasSameEdges(before.data, now.data, translate),
  };
  const edits: Change[][] = [];
  for (const edit of recipe.edits) {
    const changes = edit.flatMap((change) => translated(change, translate, target) ?? []);
    if (changes.length < edit.length) break;
    edits.push(changes);
  }

  // What the user left as it was follows the new reading, which may find two modes, say.
  const [initial, choices] = [firstRecipe(before).choices, firstRecipe(now).choices];
  for (const key of Object.keys({ ...initial, ...recipe.choices }) as (keyof Choices)[]) {
    if (recipe.choices[key] !== initial[key])
      Object.assign(choices, { [key]: recipe.choices[key] });
  }

  const narrowing = { ...recipe.narrowing };
  if (narrowing.around) {
    const [centre, steps] = narrowing.around;
    narrowing.around = translate(centre) < 0 ? undefined : [translate(centre), steps];
  }
  const aside = recipe.aside && edits.length > 0;
  return { edits, settled: edits.length, aside, choices, narrowing };
}
