// The engine's steps as sentences.
import type { Trace } from "../../engine/index.js";
import { counted, grouped } from "../../shared/ui/format.js";

export type Step = Trace["steps"][number];
export type Reason = NonNullable<Step["reason"]>;

const MOST_NAMES = 4;

export const REASONS: Record<Reason, [title: string, why: string]> = {
  induced: ["not induced", "it has an edge to a placed vertex that the motif lacks"],
  edge: ["missing edge", "it lacks an edge to a placed vertex that the motif has"],
  symmetry: ["symmetry", "the same vertices are found in another order, and count only once"],
  degree: ["degree", "it has too few neighbours in the 2-core"],
  coreness: ["coreness", "its coreness is below that of the motif’s vertex"],
  multiplier: ["multiplier 0", "its tree has no copy of the shape that must hang there"],
  type: ["type", "its type, or the direction or type of an edge, is not the motif’s"],
};

/** A headline, and what it means. */
export function describeStep(step: Step, names: readonly string[]): [string, string] {
  const { kind, vertices, motifVertices, hanging, reason, placed, adds } = step;
  const listed = (some: readonly number[]): string =>
    some
      .slice(0, MOST_NAMES)
      .map((vertex) => names[vertex])
      .join(", ") + (some.length > MOST_NAMES ? ` and ${some.length - MOST_NAMES} more` : "");
  const name = names[vertices[0]];
  if (kind === "shell") {
    const why = `${counted(adds, "instance")} in the 1-shell, with ${name} on top: no search is needed.`;
    return [`Count below ${name}`, why];
  }
  if (kind === "split") {
    const inCore = counted(motifVertices.length, "vertex", "vertices");
    return hanging.length === 0
      ? ["Search the core for the whole motif", "These instances use no tree."]
      : [`Search the core for ${inCore} of the motif`, "The rest will hang in the roots’ trees."];
  }
  if (kind === "refuse") {
    const [title, why] = REASONS[reason as Reason];
    return [`Turn down ${name}: ${title}`, `${why[0].toUpperCase()}${why.slice(1)}.`];
  }
  if (kind === "place") {
    let why = "It is the first vertex of a new attempt.";
    if (hanging.length > 0) why = "It is a root, and its tree gives a multiplier.";
    else if (placed.length > 1)
      why = "It has just the edges to the placed vertices that the motif asks for.";
    return [`Place ${name}`, why];
  }
  const left = motifVertices.length;
  if (left === 0) return [`Add ${grouped(adds)} to the sum`, "The part in the core is complete."];
  const last = left > 1 ? `${left} vertices are` : "vertex is";
  const rest = `The last ${last} ${vertices.length > left ? "chosen among " : ""}${listed(vertices)}.`;
  return [`Add ${grouped(adds)} to the sum`, rest];
}

/** The factor of an addition that is no multiplier: the ways to choose its last vertices. */
export function waysToChoose({ adds, hanging }: Step): bigint {
  return hanging.reduce((rest, { multiplier }) => (multiplier ? rest / multiplier : rest), adds);
}
