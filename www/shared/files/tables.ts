// The counted network as two tables.
import type { NetworkData, Structure } from "../../engine/index.js";
import { edgeColumns, vertexColumns } from "../graph/attributes.js";
import { isTyped } from "../graph/links.js";
import { toCsv } from "./csv.js";
import {
  COUNTED_AS,
  columnsOfVertices,
  countedAs,
  type ExportColumn,
  ownColumns,
} from "./export-columns.js";

export function verticesCsv(data: NetworkData, structure: Structure): string {
  const columns = columnsOfVertices(data, structure);
  return toCsv(
    ["vertex", ...columns.map(({ name }) => name)],
    data.names.map((name, vertex) => [name, ...columns.map(({ of }) => of(vertex))]),
  );
}

/** The edges with their own columns, and then all that makes the table open as it was counted. */
export function edgesCsv(data: NetworkData): string {
  const { names, edges, directed = false, vertexType, modes } = data;
  const ENDS = ["source", "target"];
  const described = vertexColumns(data).filter(({ name }) => name === vertexType || name === modes);
  const ofVertices = ownColumns(described, [], vertexType);
  const added: ExportColumn[] = [{ name: "directed", type: "boolean", of: () => directed }];
  for (const column of ofVertices) {
    for (const [at, end] of ENDS.entries()) {
      const of = (edge: number) => column.of(edges[2 * edge + at]);
      added.push({ name: `${end}_${column.name}`, type: column.type, of });
    }
  }
  const taken = [...ENDS, COUNTED_AS, ...added.map(({ name }) => name)];
  // A file's own `directed` is how its directions were read, so ours takes its place.
  const own = edgeColumns(data).filter(
    (it) => it.name !== "directed" || it.kind !== "boolean" || it.name === data.edgeType,
  );
  const ofEdges = ownColumns(own, taken, data.edgeType);
  if (isTyped(data) || modes !== undefined) {
    const statement = countedAs(data, ofVertices, ofEdges);
    added.push({ name: COUNTED_AS, type: "string", of: () => statement });
  }
  const columns = [...ofEdges, ...added];
  return toCsv(
    [...ENDS, ...columns.map(({ name }) => name)],
    Array.from({ length: edges.length / 2 }, (_, edge) => [
      names[edges[2 * edge]],
      names[edges[2 * edge + 1]],
      ...columns.map(({ of }) => of(edge)),
    ]),
  );
}
