import type { Attribute, NetworkData, Structure } from "../../engine/index.js";
import { type Cell, toCsv } from "./csv.js";
import { escapeXml } from "./xml.js";

interface Column {
  name: string;
  type: "string" | "int" | "double";
  of(item: number): Cell;
}

/** A file's own attributes, renamed where they would clash with the columns in `taken`. */
function ownColumns(attributes: readonly Attribute[] = [], taken: readonly string[]): Column[] {
  const used = new Set(taken);
  return attributes.map((attribute) => {
    let { name } = attribute;
    while (used.has(name)) name = `file_${name}`;
    used.add(name);
    const isNumeric = attribute.values.every((value) =>
      /^(-?(0|[1-9]\d{0,14})(\.\d+)?)?$/.test(value),
    );
    const cells = attribute.values.map(
      (value): Cell =>
        isNumeric && String(Number(value)) === value ? Number(value) : value || undefined,
    );
    return {
      name,
      type: isNumeric ? "double" : "string",
      of: (item) => cells[attribute.codes[item]],
    };
  });
}

function columnsOf(
  { names, labels, ids, vertexAttributes }: NetworkData,
  { coreness, layer, root }: Structure,
): Column[] {
  const list: Column[] = [
    { name: "coreness", type: "int", of: (vertex) => coreness[vertex] },
    { name: "onion_layer", type: "int", of: (vertex) => layer[vertex] },
    { name: "root", type: "string", of: (vertex) => names[root[vertex]] },
  ];
  if (ids) list.unshift({ name: "original_id", type: "string", of: (vertex) => ids[vertex] });
  if (labels) list.unshift({ name: "label", type: "string", of: (vertex) => labels[vertex] });
  return [
    ...list,
    ...ownColumns(vertexAttributes, ["vertex", "x", "y", ...list.map(({ name }) => name)]),
  ];
}

export function verticesCsv(data: NetworkData, structure: Structure): string {
  const columns = columnsOf(data, structure);
  return toCsv(
    ["vertex", ...columns.map(({ name }) => name)],
    data.names.map((name, vertex) => [name, ...columns.map(({ of }) => of(vertex))]),
  );
}

export function edgesCsv({ names, edges, edgeAttributes }: NetworkData): string {
  const ends = ["source", "target"];
  const columns = ownColumns(edgeAttributes, ends);
  return toCsv(
    [...ends, ...columns.map(({ name }) => name)],
    Array.from({ length: edges.length / 2 }, (_, edge) => [
      names[edges[2 * edge]],
      names[edges[2 * edge + 1]],
      ...columns.map(({ of }) => of(edge)),
    ]),
  );
}

/** The network with each vertex's coreness, onion layer and root, and its place if it is drawn. */
export function toGraphml(
  data: NetworkData,
  structure: Structure,
  places?: { x: Float64Array; y: Float64Array },
): string {
  const keys = columnsOf(data, structure);
  if (places) {
    keys.push(
      { name: "x", type: "double", of: (vertex) => (10 * places.x[vertex]).toFixed(1) },
      { name: "y", type: "double", of: (vertex) => (-10 * places.y[vertex]).toFixed(1) },
    );
  }
  const escaped = data.names.map(escapeXml);
  // Names that differ only in characters that XML lacks would merge.
  const ids =
    new Set(escaped).size === escaped.length
      ? escaped
      : escaped.map((id, vertex) => `${id}#${vertex}`);
  const edgeKeys = ownColumns(data.edgeAttributes, []);
  // An id may hold no spaces, and is shared by the keys of vertices and of edges.
  const keyId = (owner: string, { name }: Column, at: number): string =>
    owner === "node" && /^[a-z_]+$/i.test(name) ? name : `${owner}${at}`;
  const declared = (owner: string, columns: Column[]): string[] =>
    columns.map(
      (column, at) =>
        `  <key id="${keyId(owner, column, at)}" for="${owner}" attr.name="${escapeXml(column.name)}" attr.type="${column.type}"/>`,
    );
  const values = (owner: string, columns: Column[], item: number): string =>
    columns
      .map((column, at) => {
        const value = column.of(item);
        return value === undefined
          ? ""
          : `<data key="${keyId(owner, column, at)}">${escapeXml(String(value))}</data>`;
      })
      .join("");
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...declared("node", keys),
    ...declared("edge", edgeKeys),
    `  <graph edgedefault="${data.directed ? "directed" : "undirected"}">`,
    ...ids.map((id, vertex) => `    <node id="${id}">${values("node", keys, vertex)}</node>`),
  ];
  for (let at = 0; at < data.edges.length; at += 2) {
    const start = `    <edge source="${ids[data.edges[at]]}" target="${ids[data.edges[at + 1]]}"`;
    const content = values("edge", edgeKeys, at / 2);
    lines.push(content ? `${start}>${content}</edge>` : `${start}/>`);
  }
  lines.push("  </graph>", "</graphml>", "");
  return lines.join("\n");
}
