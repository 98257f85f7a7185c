// Changes to a network, as a list that is applied to the original. Links hold these for good.
import type { Attribute, NetworkData } from "../../engine/index.js";
import { makeAttribute, subnetwork, UNTYPED, valueAt } from "./attributes.js";

/** Values by the name of their attribute. */
export type Values = [attribute: string, value: string][];
/** Where a new vertex was put, in one layout's coordinates. */
export type Place = [layout: string, x: number, y: number];

/** The original's edges that are counted as one: those on a pair, of one direction and type. */
export interface EdgeChoice {
  from: number;
  to: number;
  directed: boolean;
  type?: Values[number];
  /** Only those with these ids, where a condition or a sign tells them apart from the others. */
  rows?: number[];
}

/** A vertex goes by its id: its number in the original, and new ones count on from there. */
export type Change =
  | { do: "add"; name: string; at?: Place }
  | { do: "remove"; vertex: number }
  | { do: "rename"; vertex: number; name: string }
  | { do: "describe"; vertex: number; values: Values }
  | { do: "join"; from: number; to: number; values: Values }
  | { do: "part" | "reverse"; edge: EdgeChoice }
  | { do: "relabel"; edge: EdgeChoice; values: Values };

/** What the reader did in one go. */
export type Edit = Change[];

export interface Edited {
  data: NetworkData;
  /** Each vertex's id. */
  ids: readonly number[];
  /** Each edge's id: its number in the original, and new ones count on from there. */
  rowIds: readonly number[];
  /** The id that the next new vertex gets. */
  nextId: number;
  places: ReadonlyMap<number, Place>;
}

/** Attributes that can grow and be written to. */
class EditableColumns {
  readonly #columns: Map<string, string[]>;

  constructor(attributes: readonly Attribute[] = []) {
    this.#columns = new Map(
      attributes.map((attribute) => [
        attribute.name,
        Array.from(attribute.codes, (_, item) => valueAt(attribute, item)),
      ]),
    );
  }

  write(item: number, values: Values): void {
    for (const [name, value] of values) {
      const column = this.#columns.get(name) ?? [];
      column[item] = value;
      this.#columns.set(name, column);
    }
  }

  attributes(length: number): Attribute[] {
    return [...this.#columns].map(([name, column]) =>
      makeAttribute(
        name,
        Array.from({ length }, (_, item) => column[item] ?? ""),
      ),
    );
  }

  hasType(item: number, [name, type]: Values[number]): boolean {
    return (this.#columns.get(name)?.[item] || UNTYPED) === type;
  }
}

export function applyEdits(original: NetworkData, edits: readonly Edit[]): Edited {
  const names = [...original.names];
  const places = new Map<number, Place>();
  if (edits.length === 0) {
    const rowIds = [...Array(original.edges.length / 2).keys()];
    return { data: original, ids: [...names.keys()], rowIds, nextId: names.length, places };
  }
  const labels = original.labels && [...original.labels];
  const ends = Array.from(original.edges);
  const [ofVertices, ofEdges] = [
    new EditableColumns(original.vertexAttributes),
    new EditableColumns(original.edgeAttributes),
  ];
  const [removed, parted] = [new Set<number>(), new Set<number>()];

  function matching({ from, to, directed, type, rows }: EdgeChoice): number[] {
    const found: number[] = [];
    for (let edge = 0; edge < ends.length / 2; edge++) {
      const [a, b] = [ends[2 * edge], ends[2 * edge + 1]];
      const onPair = (a === from && b === to) || (!directed && a === to && b === from);
      if (onPair && (!type || ofEdges.hasType(edge, type))) found.push(edge);
    }
    return rows ? found.filter((edge) => rows.includes(edge)) : found;
  }

  function make(change: Change): void {
    switch (change.do) {
      case "add":
        if (change.at) places.set(names.length, change.at);
        names.push(change.name);
        break;
      case "remove":
        removed.add(change.vertex);
        break;
      case "rename":
        names[change.vertex] = change.name;
        if (labels) labels[change.vertex] = "";
        break;
      case "describe":
        ofVertices.write(change.vertex, change.values);
        break;
      case "join":
        ofEdges.write(ends.length / 2, change.values);
        ends.push(change.from, change.to);
        break;
      default:
        for (const edge of matching(change.edge)) {
          if (change.do === "relabel") ofEdges.write(edge, change.values);
          else if (change.do === "part") parted.add(edge);
          else ends.splice(2 * edge, 2, ends[2 * edge + 1], ends[2 * edge]);
        }
    }
  }

  for (const change of edits.flat()) {
    const vertices =
      "vertex" in change ? [change.vertex] : "from" in change ? [change.from, change.to] : [];
    if (vertices.some((vertex) => vertex >= names.length))
      throw new Error("an edit is about a vertex that does not exist");
    make(change);
  }
  const ids = [...names.keys()].filter((vertex) => !removed.has(vertex));
  const grown: NetworkData = {
    ...original,
    names,
    edges: Uint32Array.from(ends),
    labels: labels && names.map((_, vertex) => labels[vertex] ?? ""),
    ids: original.ids && names.map((name, vertex) => original.ids?.[vertex] ?? name),
    positions: original.positions && withNewcomers(original.positions, names.length),
    vertexAttributes: ofVertices.attributes(names.length),
    edgeAttributes: ofEdges.attributes(ends.length / 2),
  };
  const isKept = (edge: number): boolean =>
    !parted.has(edge) && !removed.has(ends[2 * edge]) && !removed.has(ends[2 * edge + 1]);
  const rowIds = [...Array(ends.length / 2).keys()].filter(isKept);
  return { data: subnetwork(grown, ids, isKept), ids, rowIds, nextId: names.length, places };
}

/** A file's positions, with the new vertices in a row under them. */
function withNewcomers(positions: Float64Array, vertices: number): Float64Array {
  const [xs, ys] = [0, 1].map((axis) => positions.filter((_, at) => at % 2 === axis).sort());
  const gap = (xs[xs.length - 1] - xs[0] || 1) / 12;
  const all = new Float64Array(2 * vertices);
  all.set(positions);
  for (let vertex = xs.length; vertex < vertices; vertex++) {
    all.set([(xs[0] ?? 0) + gap * (vertex - xs.length), (ys[0] ?? 0) - gap], 2 * vertex);
  }
  return all;
}
