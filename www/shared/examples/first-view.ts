// What a newly opened network is first shown with: a look, and a motif that it has.
import { lookFor, marksInstance, setLook } from "../drawing/settings.js";
import { past } from "../state/history.js";
import { type Motif, motif, readMotif } from "../state/motif.js";
import { current, type OpenNetwork } from "../state/network.js";
import { isList, isString, saved } from "../state/saved.js";

/** The motifs that the page has chosen since the reader last picked one. Undo can bring any back. */
export const suggested = saved("motif.suggested", [], isList(isString, 0, Infinity));

/** Any other motif is the reader's own, and stays when another network opens. */
export function isSuggested(shown: Motif | undefined): boolean {
  return shown !== undefined && suggested.peek().includes(shown.text);
}

export function suggest(next: Motif): void {
  if (!isSuggested(next)) suggested.value = [...suggested.peek(), next.text];
  if (motif.peek()?.text !== next.text) motif.value = next;
}

/** Motifs that such a network is likely to have, the most telling first. */
function likelyMotifs({ info }: OpenNetwork): string[] {
  let withCycles = ["bull", "triangle", "square"];
  if (info.twoMode) withCycles = ["square"];
  else if (info.directed) withCycles = ["ffl", "bifan"];
  return [
    info.maxCoreness > 1 ? withCycles : [],
    info.directed ? ["fan-out:3", "cascade"] : ["star:4"],
    ["path:3", "triangle", "path:2"],
  ].flat();
}

/** A motif with at least one instance in the network, unless that has no edge. */
export async function motifFoundIn(
  open: OpenNetwork,
  signal?: AbortSignal,
): Promise<Motif | undefined> {
  for (const text of likelyMotifs(open)) {
    for await (const _ of open.network.listInstances(text, { signal })) return readMotif(text);
  }
  return undefined;
}

/** Replaces the page's own choice of motif with one that the network has. */
export async function suggestMotifFor(open: OpenNetwork | undefined): Promise<void> {
  const shown = motif.peek();
  const lastSuggested = suggested.peek();
  // The search fails if the network is replaced meanwhile. The count reports any other fault.
  const found = open && (await motifFoundIn(open).catch(() => undefined));
  const next = found ?? shown ?? (await readMotif("bull"));
  const hasReaderChosen = motif.peek() !== shown || suggested.peek() !== lastSuggested;
  if (!hasReaderChosen && (current.peek() === open || !shown)) suggest(next);
}

/** Call it as a new file opens. */
export function presentFile(open: OpenNetwork): void {
  setLook(lookFor(open));
  marksInstance.value ??= true;
  if (isSuggested(past.peek().at(-1)?.motif)) void suggestMotifFor(open);
}
