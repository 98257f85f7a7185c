// What to call each motif of a result.
import { type Signal, signal } from "@preact/signals";
import { describeMotif, type MotifSignificance } from "../../engine/index.js";
import { asEdges } from "../../shared/pictures/as-edges.js";

const shapeNames = new Map<string, Signal<string>>();

/** The title of the motif without its types, or else the number or code that it is known by. */
async function findShapeName({ motif, graph6, mfinderId }: MotifSignificance): Promise<string> {
  const { links } = await describeMotif(motif);
  const untyped = links?.map(({ from, to, directed }) => `${from}-${directed ? ">" : ""}${to}`);
  const { title } = await describeMotif(untyped?.join(",") || motif);
  return title ?? (mfinderId ? `id ${mfinderId}` : graph6);
}

/** A name that fits a table. It may be empty at first, and a component that reads it follows. */
export function shortName(tested: MotifSignificance): string {
  if (tested.title) return tested.title;
  const known = shapeNames.get(tested.motif);
  if (known) return known.value;
  const name = signal("");
  shapeNames.set(tested.motif, name);
  findShapeName(tested).then(
    (found) => {
      name.value = found;
    },
    () => shapeNames.delete(tested.motif),
  );
  return name.value;
}

/** A name that no other motif has, to follow "the": its title, or else its edges. */
export function nameInFull({ title, motif }: MotifSignificance): string {
  return title ?? `motif ${asEdges(motif)}`;
}
