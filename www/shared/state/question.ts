// The one account of what a result is about. Captions, legends, file names and methods sentences
// are written from it and from nothing else, so that none can forget a filter or an edit.
import { describeCondition } from "../graph/conditions.js";
import { counted } from "../ui/format.js";
import { current, type OpenNetwork } from "./network.js";
import { hasFields, isBoolean, isInteger, isList, isString, optional } from "./saved.js";

/** It is plain JSON, so a result that is kept can keep its question too. */
export interface Question {
  /** The network's title. */
  network: string;
  /** What counts beside who is joined to whom: "directed", "edge types by the sign of logFC". */
  choices: string[];
  edits: number;
  /** The steps that keep a part, in the order in which they are taken: "score ≥ 500". */
  narrowing: string[];
  /** One motif, as `motifTitle` names it. */
  motif?: string;
  /** Or all motifs of so many vertices. */
  size?: number;
  induced?: boolean;
  /** Where the instances lie: "in the core". */
  place?: string;
  /** What the counts are set against: "1,000 random networks with the same degrees". */
  model?: string;
  /** How much of the answer this is, where it is not all or not exact: "first 10,000", "estimated". */
  extent?: string;
}

export const isQuestion = hasFields<Question>({
  network: isString,
  choices: isList(isString, 0, Infinity),
  edits: isInteger(0, 2 ** 32),
  narrowing: isList(isString, 0, Infinity),
  motif: optional(isString),
  size: optional(isInteger(1, 32)),
  induced: optional(isBoolean),
  place: optional(isString),
  model: optional(isString),
  extent: optional(isString),
});

/** The question about the open network, or about `open`, with whatever else a view asked. */
export function question(asked: Partial<Question> = {}, open = current.value): Question {
  if (!open) throw new Error("No network is open yet.");
  const { edits, aside } = open.recipe;
  return {
    network: open.title,
    choices: choicesIn(open),
    edits: aside ? 0 : edits.length,
    narrowing: narrowingSteps(open),
    ...asked,
  };
}

function choicesIn({ options }: OpenNetwork): string[] {
  const { directed, reverse, edgeType, signOf, vertexType, sumWeights, weight } = options;
  const choices: string[] = [];
  if (directed) choices.push(reverse ? "directed, with arrows reversed" : "directed");
  if (options.countRows) choices.push("repeated edges counted as rows");
  if (sumWeights) choices.push(`${weight} added up over repeated edges`);
  if (signOf) choices.push(`edge types by the sign of ${signOf}`);
  if (edgeType) choices.push(`edge types by ${edgeType}`);
  if (vertexType) choices.push(`vertex types by ${vertexType}`);
  return choices;
}

const MOST_TYPES_NAMED = 3;

export function narrowingSteps({ recipe, edited, conditions }: OpenNetwork): string[] {
  const { withoutVertexTypes, withoutEdgeTypes, around, core, largestComponent } = recipe.narrowing;
  const steps = conditions.map(describeCondition);
  const without = (types: string[] = [], what: string): void => {
    const named = types.length > MOST_TYPES_NAMED ? `${types.length} types of` : types.join(", ");
    if (types.length > 0) steps.push(`without ${named} ${what}`);
  };
  without(withoutVertexTypes, "vertices");
  without(withoutEdgeTypes, "edges");
  if (around && edited.ids.includes(around[0])) {
    const centre = edited.data.names[edited.ids.indexOf(around[0])];
    steps.push(`within ${counted(around[1], "step")} of ${centre}`);
  }
  if (core) steps.push(`the ${core}-core`);
  if (largestComponent) steps.push("the largest component");
  return steps;
}

/** Notes for a picture of a network that is not the whole original. */
export function describeChanges({ edits, narrowing }: Question): string[] {
  const notes: string[] = [];
  if (edits > 0) notes.push(`After ${counted(edits, "edit")}`);
  if (narrowing.length > 0) notes.push(`Only: ${narrowing.join("; ")}`);
  return notes;
}

/** "regw.csv (directed; after 2 edits; only score ≥ 500)". */
export function describeNetwork({ network, choices, edits, narrowing }: Question): string {
  const details = [...choices];
  if (edits > 0) details.push(`after ${counted(edits, "edit")}`);
  if (narrowing.length > 0) details.push(`only ${narrowing.join(", ")}`);
  return details.length > 0 ? `${network} (${details.join("; ")})` : network;
}

/** "instances of the paw in the core", "copies, induced or not, of all motifs of 4 vertices". */
export function describeSubject({ motif, size, induced = true, place }: Question): string {
  if (motif === undefined && size === undefined) return "";
  const subject = motif === undefined ? `all motifs of ${size} vertices` : `the ${motif}`;
  const copies = induced ? "instances" : "copies, induced or not,";
  return `${copies} of ${subject} ${place ?? ""}`.trim();
}

/** The lines that go under a saved picture. */
export function captionOf(asked: Question): string[] {
  const { extent, model } = asked;
  const subject = [describeSubject(asked), extent && `(${extent})`].filter(Boolean).join(" ");
  const lines = [`Network: ${describeNetwork(asked)}`];
  if (subject) lines.push(subject[0].toUpperCase() + subject.slice(1));
  if (model) lines.push(`Against ${model}`);
  return lines;
}

function slug(text: string): string {
  const words = text.replace(/(?<=\d),(?=\d)/g, "").match(/[\p{L}\p{N}_]+/gu) ?? [];
  return words.join("-").slice(0, 60);
}

/** How the name of every saved file starts: "regw-edited-narrowed". */
export function fileStem({ network, edits, narrowing }: Question): string {
  const parts = [slug(network.replace(/(\.[a-z]\w*)+$/i, "")) || "network"];
  if (edits > 0) parts.push("edited");
  if (narrowing.length > 0) parts.push("narrowed");
  return parts.join("-");
}

/**
 * The rest of a file's name, without its extension: "instances-paw-not-induced-first-10000".
 * `download` puts the stem before it. The model is left to `what`, as its words are long.
 */
export function fileNameOf(
  { motif, size, induced, place, extent }: Question,
  what: string,
): string {
  const parts = [what, motif ?? size, induced === false && "not induced", place, extent];
  return parts.flatMap((part) => (part ? slug(String(part)) : [])).join("-");
}
