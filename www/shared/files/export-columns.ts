// The columns of an exported network, for CSV and GraphML alike.
import type { NetworkData, Structure } from "../../engine/index.js";
import { type Column, isMissing, valueAt, vertexColumns } from "../graph/attributes.js";
import { conditionsText } from "../graph/conditions.js";
import { type Cell, NUMBER } from "./csv.js";

export interface ExportColumn {
  name: string;
  /** The attribute's name in the network, where it is one of the network's own. */
  own?: string;
  type: "string" | "boolean" | "int" | "long" | "double";
  of(item: number): Cell;
}

/** The column, or GraphML's key, in which the readers look for how the network was counted. */
export const COUNTED_AS = "counted_as";

/** Cytoscape drops these unless they are strings. */
const ALWAYS_TEXT = /^(name|shared name|interaction|shared interaction)$/i;

/** GraphML's types of number, the narrowest first. A count too long for them all stays text. */
const NUMBER_TYPES: [ExportColumn["type"], (value: string) => boolean][] = [
  ["int", (value) => /^[-+]?\d{1,9}$/.test(value)],
  ["long", (value) => /^[-+]?\d{1,18}$/.test(value)],
  ["double", (it) => (NUMBER.test(it) && !/^[-+]?\d{19,}$/.test(it)) || /^-?Infinity$/.test(it)],
];

/** A number or a truth value as other programs spell it. */
function respelled(value: string): string {
  if (isMissing(value)) return "";
  return value
    .replace(",", ".")
    .replace("−", "-")
    .replace(/^\+?(-?)inf(inity)?$/i, "$1Infinity");
}

function exported(column: Column, name: string, holdsTypes: boolean): ExportColumn {
  const { kind, values, codes } = column;
  const withCells = (type: ExportColumn["type"], cells: string[]): ExportColumn => ({
    ...{ name, own: column.name, type },
    of: (item) => cells[codes[item]] || undefined,
  });
  if (kind === "text" || ALWAYS_TEXT.test(name)) return withCells("string", values);
  const cells = values.map(respelled);
  // Types are compared as text, so their spelling must stay.
  if (holdsTypes && cells.some((cell, code) => cell !== values[code]))
    return withCells("string", values);
  if (kind === "boolean") return withCells("boolean", cells);
  const fitting = NUMBER_TYPES.find(([, fits]) => cells.every((cell) => !cell || fits(cell)));
  return fitting ? withCells(fitting[0], cells) : withCells("string", values);
}

/** A network's own columns. One is renamed if its name is `taken`, or used already, in any case. */
export function ownColumns(
  columns: readonly Column[],
  taken: readonly string[],
  types: string | undefined,
): ExportColumn[] {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  return columns.map((column) => {
    let { name } = column;
    while (used.has(name.toLowerCase())) name = `file_${name}`;
    used.add(name.toLowerCase());
    return exported(column, name, column.name === types);
  });
}

/** The attributes that would be taken for the names, which edits have since changed. */
function staleLabels({ names, vertexAttributes = [] }: NetworkData): string[] {
  const stale = vertexAttributes.filter(
    (attribute) =>
      /^(label|(shared )?name)$/i.test(attribute.name) &&
      new Set(attribute.codes).size === names.length &&
      names.some((name, vertex) => name !== valueAt(attribute, vertex)),
  );
  return stale.map(({ name }) => name);
}

export function columnsOfVertices(data: NetworkData, structure: Structure): ExportColumn[] {
  const { names, labels, ids } = data;
  const { coreness, layer, root } = structure;
  const added: ExportColumn[] = [
    { name: "coreness", type: "int", of: (vertex) => coreness[vertex] },
    { name: "onion_layer", type: "int", of: (vertex) => layer[vertex] },
    { name: "root", type: "string", of: (vertex) => names[root[vertex]] },
  ];
  if (ids) added.unshift({ name: "original_id", type: "string", of: (vertex) => ids[vertex] });
  if (labels) added.unshift({ name: "label", type: "string", of: (vertex) => labels[vertex] });
  const taken = [
    "vertex",
    "x",
    "y",
    COUNTED_AS,
    ...staleLabels(data),
    ...added.map((it) => it.name),
  ];
  return [...added, ...ownColumns(vertexColumns(data), taken, data.vertexType)];
}

/** What makes an export open as it was counted: "directed = true and edgeType = effect". */
export function countedAs(
  data: NetworkData,
  ofVertices: readonly ExportColumn[],
  ofEdges: readonly ExportColumn[],
): string {
  const exportedName = (columns: readonly ExportColumn[], own?: string): string | undefined =>
    own === undefined ? undefined : columns.find((column) => column.own === own)?.name;
  const stated = Object.entries({
    directed: String(Boolean(data.directed)),
    edgeType: exportedName(ofEdges, data.edgeType),
    vertexType: exportedName(ofVertices, data.vertexType),
    modes: exportedName(ofVertices, data.modes),
  });
  return conditionsText(
    stated.flatMap(([column, value]) => (value ? { column, operator: "=", value } : [])),
  );
}
