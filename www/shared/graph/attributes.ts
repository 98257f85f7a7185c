// Reads the columns of a network's vertices and edges: their kinds, values and types.
import type { Attribute, AttributeKind, NetworkData } from "../../engine/index.js";

/** The engine's type for a vertex or an edge whose value is missing. */
export const UNTYPED = "untyped";
/** The engine's vertex type that tells which vertices have a loop. */
export const LOOP = "loop";

/** The column that the engine makes when it counts each edge's rows. */
export const ROWS = "rows";

/** An attribute with its kind, which the readers and the engine decide and the page never guesses. */
export interface Column extends Attribute {
  kind: AttributeKind;
}

function withKinds(attributes: Attribute[] = [], kinds: NetworkData["edgeKinds"] = []): Column[] {
  const kindOf = new Map(kinds);
  return attributes.map((it) => ({ ...it, kind: kindOf.get(it.name) ?? "text" }));
}

export function vertexColumns(data: NetworkData): Column[] {
  return withKinds(data.vertexAttributes, data.vertexKinds);
}

export function edgeColumns(data: NetworkData): Column[] {
  return withKinds(data.edgeAttributes, data.edgeKinds);
}

export function findAttribute<Found extends Attribute>(
  attributes: readonly Found[] | undefined,
  name: string | undefined,
): Found | undefined {
  return attributes?.find((attribute) => attribute.name === name);
}

export function valueAt({ values, codes }: Attribute, item: number): string {
  return values[codes[item]];
}

export function makeAttribute(name: string, each: readonly string[]): Attribute {
  const values = [...new Set(each)];
  const codeOf = new Map(values.map((value, code) => [value, code]));
  return { name, values, codes: Uint32Array.from(each, (value) => codeOf.get(value) as number) };
}

export function vertexTypes(data: NetworkData): Attribute | undefined {
  return findAttribute(data.vertexAttributes, data.vertexType);
}

export function edgeTypes(data: NetworkData): Attribute | undefined {
  return findAttribute(data.edgeAttributes, data.edgeType);
}

export function typeAt(types: Attribute | undefined, item: number): string | undefined {
  return types && (valueAt(types, item) || UNTYPED);
}

/** How often each value occurs, the commonest first. A missing one goes by `missing`. */
export function tally(attribute: Attribute | undefined, missing = UNTYPED): Map<string, number> {
  const counts = new Map<string, number>();
  for (const code of attribute?.codes ?? []) {
    const value = attribute?.values[code] || missing;
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return new Map([...counts].sort((a, b) => b[1] - a[1]));
}

export function isMissing(value: string): boolean {
  return /^(|-|\?|na|nan|#?n\/a|null|none)$/i.test(value.trim());
}

/** Headings that say when or which, and not how strong. */
const TIME_OR_ID =
  /(^|[^a-z])(time(stamp)?|date(time)?|year|month|week|day|id|pmid|pubmed)($|[^a-z])|^ts?$/i;

/** The columns that could be the edges' weights, the likeliest first. A time is one only if `chosen`. */
export function weightCandidates(data: NetworkData, chosen?: string): Column[] {
  const rank = ({ name }: Column): number => {
    if (name === chosen) return 0;
    if (/weight|score/i.test(name)) return 1;
    return TIME_OR_ID.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, " ")) ? Infinity : 2;
  };
  const candidates = edgeColumns(data).filter((it) => it.kind === "number" && rank(it) < Infinity);
  return candidates.sort((a, b) => rank(a) - rank(b));
}

/** A cell of a column of numbers; NaN where it is missing. */
export function numberIn(cell: string): number {
  if (isMissing(cell)) return Number.NaN;
  const spelled = cell.replace(",", ".").replace("−", "-");
  return /^[-+]?0[box]/i.test(cell)
    ? Number.NaN
    : Number(spelled.replace(/inf(inity)?$/i, "Infinity"));
}

/** Each of a column's values as a finite number, or else NaN, if it is a column of numbers. */
export function numbersOf({ values, kind }: Column): number[] | undefined {
  if (kind !== "number") return undefined;
  return values.map(numberIn).map((number) => (Number.isFinite(number) ? number : Number.NaN));
}

/** The part of a network on some of its vertices and edges. An edge goes with either of its ends. */
export function subnetwork(
  data: NetworkData,
  vertices: readonly number[],
  keepsEdge: (edge: number) => boolean,
): NetworkData {
  const place = new Int32Array(data.names.length).fill(-1);
  for (const [at, vertex] of vertices.entries()) place[vertex] = at;
  const endsOf = (edge: number): number[] => [
    place[data.edges[2 * edge]],
    place[data.edges[2 * edge + 1]],
  ];
  const edges = [...Array(data.edges.length / 2).keys()].filter(
    (edge) => keepsEdge(edge) && !endsOf(edge).includes(-1),
  );
  const texts = (all: string[]): string[] => vertices.map((vertex) => all[vertex]);
  const only =
    (items: readonly number[]) =>
    (attribute: Attribute): Attribute => ({
      ...attribute,
      codes: Uint32Array.from(items, (item) => attribute.codes[item]),
    });
  const { labels, ids, positions } = data;
  return {
    ...data,
    names: texts(data.names),
    edges: Uint32Array.from(edges.flatMap(endsOf)),
    labels: labels && texts(labels),
    ids: ids && texts(ids),
    positions:
      positions &&
      Float64Array.from(
        vertices.flatMap((vertex) => [positions[2 * vertex], positions[2 * vertex + 1]]),
      ),
    vertexAttributes: data.vertexAttributes?.map(only(vertices)),
    edgeAttributes: data.edgeAttributes?.map(only(edges)),
  };
}
