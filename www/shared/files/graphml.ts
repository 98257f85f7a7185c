// Writes the counted network as GraphML.
import type { NetworkData, Structure } from "../../engine/index.js";
import { edgeColumns } from "../graph/attributes.js";
import {
  COUNTED_AS,
  columnsOfVertices,
  countedAs,
  type ExportColumn,
  ownColumns,
} from "./export-columns.js";
import { escapeXml } from "./xml.js";

/** The network with each vertex's coreness, onion layer and root, and its place if it is drawn. */
export function toGraphml(
  data: NetworkData,
  structure: Structure,
  places?: { x: Float64Array; y: Float64Array },
): string {
  const keys = columnsOfVertices(data, structure);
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
  const edgeKeys = ownColumns(edgeColumns(data), [COUNTED_AS], data.edgeType);
  // An id may hold no spaces, and is shared by the keys of vertices and of edges.
  const keyId = (owner: string, { name }: ExportColumn, at: number): string =>
    owner === "node" && /^[a-z_]+$/i.test(name) ? name : `${owner}${at}`;
  const declared = (owner: string, columns: ExportColumn[]): string[] =>
    columns.map(
      (column, at) =>
        `  <key id="${keyId(owner, column, at)}" for="${owner}" attr.name="${escapeXml(column.name)}" attr.type="${column.type}"/>`,
    );
  const values = (owner: string, columns: ExportColumn[], item: number): string =>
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
    `  <key id="${COUNTED_AS}" for="graph" attr.name="${COUNTED_AS}" attr.type="string"/>`,
    ...declared("node", keys),
    ...declared("edge", edgeKeys),
    `  <graph edgedefault="${data.directed ? "directed" : "undirected"}">`,
    `    <data key="${COUNTED_AS}">${escapeXml(countedAs(data, keys, edgeKeys))}</data>`,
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
