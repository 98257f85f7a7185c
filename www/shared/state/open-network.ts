// From an original and a recipe to the network that is counted.
import {
  type Info,
  load,
  type Network,
  type NetworkData,
  type Structure,
} from "../../engine/index.js";
import { edgeTypes, findAttribute, LOOP, ROWS, tally, vertexTypes } from "../graph/attributes.js";
import { type Condition, conditionsText } from "../graph/conditions.js";
import { applyEdits, type Edit, type Edited } from "../graph/edits.js";
import { narrow, type Part } from "../graph/narrowing.js";
import { type TypeMarks, typeMarks } from "../graph/type-marks.js";
import {
  AS_IT_IS,
  type Choices,
  type ExampleChoice,
  type Original,
  type Recipe,
} from "./recipe.js";

/** The network that is laid out. Edits keep it, so that they move no other vertex. */
export interface LayoutGraph extends Part {
  structure: Structure;
}

/** The options with which `load` gives a network the recipe's choices and conditions. */
export type LoadChoices = Choices & { directed: boolean; where?: string };

export interface OpenNetwork {
  title: string;
  example?: ExampleChoice;
  /** What was changed on the way from the file, but for edits and narrowing. */
  warnings: string[];
  network: Network;
  info: Info;
  structure: Structure;
  /** Each vertex's id, which outlasts edits and narrowing. */
  ids: readonly number[];
  original: Original;
  recipe: Recipe;
  edited: Edited;
  /** The choices and conditions that are in force. Those of the recipe may name a column that is gone. */
  options: LoadChoices;
  conditions: Condition[];
  /** The network after the conditions, and before the rest of the narrowing. */
  chosen: NetworkData;
  layoutGraph: LayoutGraph;
  marks: TypeMarks;
}

type Counted = Omit<
  OpenNetwork,
  "title" | "example" | "original" | "recipe" | "layoutGraph" | "marks"
>;

/** A column may be gone: one that an edit made, while the edits are put aside, or after another reading. */
function inForce(
  { choices, narrowing }: Recipe,
  { vertexAttributes, edgeAttributes }: NetworkData,
): Pick<OpenNetwork, "options" | "conditions"> {
  const ofEdges = (name?: string): string | undefined => findAttribute(edgeAttributes, name)?.name;
  const { directed = false, countRows, vertexType } = choices;
  const conditions = (narrowing.conditions ?? []).filter(
    ({ column }) => ofEdges(column) !== undefined || (countRows && column === ROWS),
  );
  const weight = ofEdges(choices.weight);
  const sumWeights = (weight !== undefined && choices.sumWeights) || undefined;
  const isWeightUsed = sumWeights || conditions.some(({ column }) => column === weight);
  const options = {
    directed,
    reverse: (directed && choices.reverse) || undefined,
    countRows: countRows || undefined,
    weight: isWeightUsed ? weight : undefined,
    sumWeights,
    where: conditionsText(conditions) || undefined,
    signOf: ofEdges(choices.signOf),
    edgeType: ofEdges(choices.edgeType),
    vertexType: vertexType === LOOP ? LOOP : findAttribute(vertexAttributes, vertexType)?.name,
  };
  return { options, conditions };
}

async function prepare(
  original: Original,
  recipe: Recipe,
  edits: readonly Edit[],
  signal: AbortSignal,
): Promise<Counted> {
  const applied = applyEdits(original.data, edits);
  const { directed: _, edgeType: __, vertexType: ___, ...bare } = applied.data;
  const { options, conditions } = inForce(recipe, bare);
  let network = await load(bare, { ...options, signal });
  // The engine has given a kind to each column that had none, as in an example or after an edit.
  const { vertexKinds, edgeKinds } = network.data;
  const edited = { ...applied, data: { ...bare, vertexKinds, edgeKinds } };
  try {
    const whole = { data: network.data, ids: edited.ids };
    const part = narrow(whole, recipe.narrowing);
    let info = await network.info();
    const warnings = [...original.warnings, ...info.warnings];
    if (part !== whole) {
      network.close();
      network = await load(part.data, { signal });
      info = await network.info();
    }
    const structure = await network.structure();
    const [chosen, { ids }] = [whole.data, part];
    return { network, info, structure, warnings, edited, options, conditions, chosen, ids };
  } catch (error) {
    network.close();
    throw error;
  }
}

/** Equal for two recipes that have the same graph to lay out. */
function layoutKey({ edits, settled, aside, choices, narrowing }: Recipe): string {
  const taken = aside ? [] : edits.slice(0, settled);
  // Which edges meet a condition depends on how their rows are merged.
  const merging = narrowing.conditions && [choices.weight, choices.sumWeights, choices.countRows];
  return JSON.stringify([taken, narrowing, merging]);
}

/** The original's order of types comes first, so that no edit or narrowing changes a type's mark. */
function marksOf({ data }: Original, chosen: NetworkData): TypeMarks {
  const before = { ...data, vertexType: chosen.vertexType, edgeType: chosen.edgeType };
  const [ofVertices, ofEdges] = [vertexTypes, edgeTypes].map((typesOf) => [
    ...new Set([...tally(typesOf(before)).keys(), ...tally(typesOf(chosen)).keys()]),
  ]);
  return typeMarks(ofVertices, ofEdges, Boolean(chosen.directed));
}

/** An edit can bring much back into a narrowed network, which then needs a new layout. */
const MOST_WITHOUT_PLACE = 100;

function countWithoutPlace({ ids, edited }: Counted, layoutGraph: LayoutGraph): number {
  const placed = new Set(layoutGraph.ids);
  return ids.filter((id) => !placed.has(id) && !edited.places.has(id)).length;
}

/** `earlier` lends its `layoutGraph` where that still fits. */
export async function build(
  original: Original,
  recipe: Recipe,
  signal: AbortSignal,
  earlier?: OpenNetwork,
): Promise<OpenNetwork> {
  const edits = recipe.aside ? [] : recipe.edits;
  const layoutGraphOf = ({ network, ids, structure }: Counted): LayoutGraph => ({
    data: network.data,
    ids,
    structure,
  });
  let layoutGraph: LayoutGraph | undefined;
  if (earlier?.original === original && layoutKey(earlier.recipe) === layoutKey(recipe)) {
    layoutGraph = earlier.layoutGraph;
  } else if (recipe.settled < edits.length) {
    const settled = await prepare(original, recipe, edits.slice(0, recipe.settled), signal);
    settled.network.close();
    layoutGraph = layoutGraphOf(settled);
  }
  const counted = await prepare(original, recipe, edits, signal);
  return {
    ...counted,
    title: original.title,
    example: original.example,
    original,
    recipe,
    layoutGraph:
      layoutGraph && countWithoutPlace(counted, layoutGraph) <= MOST_WITHOUT_PLACE
        ? layoutGraph
        : layoutGraphOf(counted),
    marks: marksOf(original, counted.chosen),
  };
}

/** A network that is only to be looked at. It takes the marks of `beside` for the same types. */
export async function examine(
  title: string,
  network: Network,
  beside?: OpenNetwork,
): Promise<OpenNetwork> {
  try {
    const [info, structure] = await Promise.all([network.info(), network.structure()]);
    const { data } = network;
    const original = { title, data, warnings: [] };
    const edited = applyEdits(data, []);
    const { ids } = edited;
    return {
      ...{ title, network, info, structure, ids, original, edited },
      warnings: [],
      recipe: AS_IT_IS,
      ...inForce(AS_IT_IS, data),
      chosen: data,
      layoutGraph: { data, ids, structure },
      marks: beside?.marks ?? marksOf(original, data),
    };
  } catch (error) {
    network.close();
    throw error;
  }
}
