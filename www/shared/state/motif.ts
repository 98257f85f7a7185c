// The current motif, and what people call it.
import { signal } from "@preact/signals";
import { describeMotif, type MotifInfo } from "../../engine/index.js";
import { motifText } from "../graph/motif-text.js";
import { reportError } from "./notices.js";

export interface Motif extends MotifInfo {
  /** As the engine takes it: "paw", "star:5", "a-b,b-c" or "g6:...". */
  text: string;
}

/** Always a valid motif. Undefined only while the page starts. */
export const motif = signal<Motif | undefined>(undefined);

let latestRequest = 0;

export async function readMotif(text: string): Promise<Motif> {
  return { ...(await describeMotif(text)), text };
}

/** Makes `text` the current motif. If it is not a motif, the screen keeps the one it had. */
export async function chooseMotif(
  text: string,
  onError: (error: unknown) => void = reportError,
): Promise<boolean> {
  const request = ++latestRequest;
  try {
    const next = await readMotif(text);
    if (request !== latestRequest) return false;
    if (motif.peek()?.text !== text) motif.value = next;
    return true;
  } catch (error) {
    if (request === latestRequest) onError(error);
    return false;
  }
}

const TITLES: Record<string, string> = {
  petersen: "Petersen graph",
  ffl: "feed-forward loop",
  feedback: "feedback loop",
  bifan: "bi-fan",
};

/** "paw", "8-vertex star", "triad 111D", or "6-vertex motif" for one without a name. */
export function motifTitle({ name, triad, vertices, links, vertexTypes }: MotifInfo): string {
  const hasTypes = links?.some(({ type }) => type) || vertexTypes?.some(Boolean);
  const kind = hasTypes ? "typed " : "";
  if (name && !name.includes(":")) return kind + (TITLES[name] ?? name);
  if (!name && triad) return `${kind}triad ${triad}`;
  return `${kind}${vertices}-vertex ${name?.split(":")[0] ?? "motif"}`;
}

/** A motif as edges, with the vertex names that its roles and its instances' columns go by. */
export function spelled(info: MotifInfo): string {
  return motifText(info, (vertex) => info.vertexNames[vertex]);
}
