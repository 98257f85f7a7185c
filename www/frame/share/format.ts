// The stored form of the screen, shared by links, saved files and reloads. Every version is read for good.

import type { Attribute, NetworkData } from "../../engine/index.js";
import type { Condition } from "../../shared/graph/conditions.js";
import { type Choices, isRecipe, type Recipe } from "../../shared/state/recipe.js";
import {
  isBoolean,
  isInteger,
  isList,
  isNumber,
  isOneOf,
  isPair,
  isRecord,
  isString,
  optional,
  type Settings,
} from "../../shared/state/saved.js";

/**
 * Version 2 adds directions, attributes, recipes and copies that are not induced; 3 adds reversed
 * arrows, sums and signs; 4 adds conditions, and gives signs and counts of rows their own choices.
 */
const NEWEST_VERSION = 4;

export interface StoredExample {
  example: string;
  values: Record<string, unknown>;
}

interface StoredAttribute {
  name: string;
  values: string[];
  codes: number[];
}

export interface StoredData {
  title: string;
  names: string[];
  /** Pairs of indices into `names`, flattened. */
  edges: number[];
  labels?: string[];
  ids?: string[];
  positions?: number[];
  warnings?: string[];
  directed?: boolean;
  vertexAttributes?: StoredAttribute[];
  edgeAttributes?: StoredAttribute[];
  vertexType?: string;
  edgeType?: string;
  modes?: string;
  mirrored?: number;
  vertexKinds?: NetworkData["vertexKinds"];
  edgeKinds?: NetworkData["edgeKinds"];
}

export type StoredNetwork = (StoredExample | StoredData) & {
  /** Left out where it is the one that the network starts with. */
  recipe?: Recipe;
};

export interface Session {
  coremotif: number;
  motif: string;
  settings: Settings;
  network: StoredNetwork;
}

const ADDED_IN_VERSION_2 = ["recipe", "directed", "vertexAttributes", "edgeAttributes"];

/** Edges, as opposed to a name, a family or graph6. */
const MOTIF_AS_EDGES = /^(?!\s*g6\s*:).*[-,]/is;
const TYPE_SIGNS = /[:[\]"<>]/g;

/** In version 1 a motif has no types, so their signs could be part of a vertex's name. */
export function motifOf({ coremotif, motif }: Session): string {
  if (coremotif > 1 || !MOTIF_AS_EDGES.test(motif)) return motif;
  return motif.replace(TYPE_SIGNS, (sign) => `_${sign.charCodeAt(0)}`);
}

/** Up to version 3, one `weight` was the column of the threshold, of the signs and of the sums. */
export function upgradedRecipe(recipe: Recipe, data: NetworkData): Recipe {
  const { minWeight, ...choices }: Choices & { minWeight?: number } = recipe.choices;
  const { weight, edgeType } = choices;
  if (weight === undefined) return { ...recipe, choices };
  if (edgeType === "sign" && !data.edgeAttributes?.some(({ name }) => name === "sign"))
    [choices.edgeType, choices.signOf] = [undefined, weight];
  if (minWeight === undefined) return { ...recipe, choices };
  const conditions: Condition[] = [{ column: weight, operator: ">=", value: String(minWeight) }];
  return { ...recipe, choices, narrowing: { ...recipe.narrowing, conditions } };
}

function oldestVersion(session: Omit<Session, "coremotif">): number {
  const { network, motif, settings } = session;
  const { choices = {}, narrowing = {}, edits = [] } = network.recipe ?? {};
  const namesRows = edits.flat().some((change) => "edge" in change && change.edge.rows);
  if (narrowing.conditions || choices.signOf || choices.countRows || namesRows) return 4;
  if (choices.reverse || choices.sumWeights) return 3;
  const fields: Record<string, unknown> = { ...network };
  const isTyped = motifOf({ coremotif: 1, ...session }) !== motif;
  if (isTyped || settings.induced === false) return 2;
  return ADDED_IN_VERSION_2.some((field) => fields[field]) ? 2 : 1;
}

/** In the oldest version that can hold it, so that older copies of the page open it too. */
export function makeSession(network: StoredNetwork, motif: string, settings: Settings): Session {
  return { coremotif: oldestVersion({ network, motif, settings }), motif, settings, network };
}

export function storeData(title: string, data: NetworkData, warnings: string[]): StoredData {
  const { names, labels, ids, edges, positions, vertexType, edgeType, modes } = data;
  const stored = (attributes: Attribute[] = []): StoredAttribute[] | undefined =>
    attributes.length > 0
      ? attributes.map(({ name, values, codes }) => ({ name, values, codes: Array.from(codes) }))
      : undefined;
  return {
    title,
    names,
    edges: Array.from(edges),
    labels,
    ids,
    positions: positions && Array.from(positions),
    warnings,
    directed: data.directed || undefined,
    vertexAttributes: stored(data.vertexAttributes),
    edgeAttributes: stored(data.edgeAttributes),
    vertexType,
    edgeType,
    modes,
    mirrored: data.mirrored || undefined,
    vertexKinds: data.vertexKinds,
    edgeKinds: data.edgeKinds,
  };
}

export function networkDataOf(stored: StoredData): NetworkData {
  const { names, labels, ids, edges, positions, directed, vertexType, edgeType, modes, mirrored } =
    stored;
  const unpacked = ({ name, values, codes }: StoredAttribute): Attribute => ({
    name,
    values,
    codes: Uint32Array.from(codes),
  });
  return {
    ...{ names, labels, ids, directed, vertexType, edgeType, modes, mirrored },
    vertexKinds: stored.vertexKinds,
    edgeKinds: stored.edgeKinds,
    edges: Uint32Array.from(edges),
    positions: positions && Float64Array.from(positions),
    vertexAttributes: stored.vertexAttributes?.map(unpacked),
    edgeAttributes: stored.edgeAttributes?.map(unpacked),
  };
}

/** The session without the attributes that nothing on screen uses, and their names. */
export function withoutSpareAttributes(session: Session): { lean: Session; spare: string[] } {
  const { network, motif, settings } = session;
  if ("example" in network) return { lean: session, spare: [] };
  const { recipe, vertexType, edgeType, modes } = network;
  const mentions = JSON.stringify([recipe, Object.values(settings), vertexType, edgeType, modes]);
  const spare: string[] = [];
  const inUse = (attributes: StoredAttribute[] = []): StoredAttribute[] => {
    const isUsed = ({ name }: StoredAttribute): boolean => mentions.includes(JSON.stringify(name));
    spare.push(...attributes.filter((it) => !isUsed(it)).map(({ name }) => name));
    return attributes.filter(isUsed);
  };
  const [vertexAttributes, edgeAttributes] = [network.vertexAttributes, network.edgeAttributes].map(
    inUse,
  );
  return {
    lean: makeSession({ ...network, vertexAttributes, edgeAttributes }, motif, settings),
    spare,
  };
}

function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

function check(holds: boolean, part: string): asserts holds {
  if (!holds) throw new Error(`its ${part} is missing or damaged`);
}

function isAttributes(value: unknown, items: number): boolean {
  const isAttribute = (each: unknown): boolean =>
    isRecord(each) &&
    isString(each.name) &&
    isTexts(each.values) &&
    isList(isInteger(0, each.values.length - 1), items)(each.codes);
  return value === undefined || (Array.isArray(value) && value.every(isAttribute));
}

function checkData(data: Record<string, unknown>): void {
  const { title, names, edges, labels, ids, positions, warnings } = data;
  check(typeof title === "string", "title");
  check(isTexts(names), "list of vertices");
  const isVertex = (end: number): boolean =>
    Number.isInteger(end) && end >= 0 && end < names.length;
  check(Array.isArray(edges) && edges.length % 2 === 0 && edges.every(isVertex), "list of edges");
  for (const texts of [labels, ids]) {
    check(
      texts === undefined || (isTexts(texts) && texts.length === names.length),
      "list of labels",
    );
  }
  const isPlaces =
    Array.isArray(positions) &&
    positions.length === 2 * names.length &&
    positions.every(Number.isFinite);
  check(positions === undefined || isPlaces, "list of positions");
  check(warnings === undefined || isTexts(warnings), "list of warnings");
  check(isAttributes(data.vertexAttributes, names.length), "list of vertex attributes");
  check(isAttributes(data.edgeAttributes, edges.length / 2), "list of edge attributes");
  check(
    optional(isBoolean)(data.directed) && optional(isInteger(0, 2 ** 32))(data.mirrored),
    "direction",
  );
  check([data.vertexType, data.edgeType, data.modes].every(optional(isString)), "choice of types");
  const isKinds = isList(isPair(isString, isOneOf("number", "boolean", "text")), 0, Infinity);
  check([data.vertexKinds, data.edgeKinds].every(optional(isKinds)), "list of attributes’ kinds");
}

export function checkVersion(version: number): void {
  if (isInteger(1, NEWEST_VERSION)(version)) return;
  throw new Error(
    `it is in format ${version}, and this copy of coremotif reads formats up to ${NEWEST_VERSION}`,
  );
}

/** Checks what came from outside; the error names the part that is wrong. */
export function checkSession(value: unknown): Session {
  check(isRecord(value) && typeof value.coremotif === "number", "format version");
  checkVersion(value.coremotif);
  const { motif, settings, network } = value;
  check(typeof motif === "string", "motif");
  check(isRecord(settings), "list of settings");
  check(isRecord(network), "network");
  if ("example" in network)
    check(typeof network.example === "string" && isRecord(network.values), "example");
  else checkData(network);
  check(optional(isRecipe)(network.recipe), "list of edits and choices");
  check(optional(isNumber)(Object(network.recipe?.choices).minWeight), "least weight");
  return value as unknown as Session;
}
