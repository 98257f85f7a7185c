import type { NetworkData, Structure } from "../../engine/index.js";
import { type Cell, toCsv } from "./csv.js";
import { escapeXml } from "./xml.js";

interface Attribute {
  name: string;
  type: "string" | "int" | "double";
  of(vertex: number): Cell;
}

function attributes(
  { names, labels, ids }: NetworkData,
  { coreness, layer, root }: Structure,
): Attribute[] {
  const list: Attribute[] = [
    { name: "coreness", type: "int", of: (vertex) => coreness[vertex] },
    { name: "onion_layer", type: "int", of: (vertex) => layer[vertex] },
    { name: "root", type: "string", of: (vertex) => names[root[vertex]] },
  ];
  if (ids) list.unshift({ name: "original_id", type: "string", of: (vertex) => ids[vertex] });
  if (labels) list.unshift({ name: "label", type: "string", of: (vertex) => labels[vertex] });
  return list;
}

export function verticesCsv(data: NetworkData, structure: Structure): string {
  const columns = attributes(data, structure);
  return toCsv(
    ["vertex", ...columns.map(({ name }) => name)],
    data.names.map((name, vertex) => [name, ...columns.map(({ of }) => of(vertex))]),
  );
}

/** The network with each vertex's coreness, onion layer and root, and its place if it is drawn. */
export function toGraphml(
  data: NetworkData,
  structure: Structure,
  places?: { x: Float64Array; y: Float64Array },
): string {
  const keys = attributes(data, structure);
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
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keys.map(
      ({ name, type }) =>
        `  <key id="${name}" for="node" attr.name="${name}" attr.type="${type}"/>`,
    ),
    '  <graph edgedefault="undirected">',
  ];
  ids.forEach((id, vertex) => {
    const values = keys.map(({ name, of }) => {
      const value = of(vertex);
      return value === undefined ? "" : `<data key="${name}">${escapeXml(String(value))}</data>`;
    });
    lines.push(`    <node id="${id}">${values.join("")}</node>`);
  });
  for (let at = 0; at < data.edges.length; at += 2) {
    lines.push(`    <edge source="${ids[data.edges[at]]}" target="${ids[data.edges[at + 1]]}"/>`);
  }
  lines.push("  </graph>", "</graphml>", "");
  return lines.join("\n");
}
