// Writes the directions and types in a network's trees as a typed shape has them.
import type { NetworkData, Structure } from "../../engine/index.js";
import { typeAt, vertexTypes } from "../graph/attributes.js";
import { linksOf } from "../graph/links.js";
import { linksIn, quoted, type SmallGraph } from "../graph/motif-text.js";

/** Each vertex's label as in a shape, with only the kinds of mark that the motif asks about. */
export function branchLabels(
  data: NetworkData,
  { parent }: Structure,
  motif: SmallGraph,
): (vertex: number) => string {
  const hasArrows = linksIn(motif).some(({ directed }) => directed);
  const hasEdgeTypes = linksIn(motif).some(({ type }) => type);
  const types = motif.vertexTypes?.some(Boolean) ? vertexTypes(data) : undefined;
  const links = new Map<number, Set<string>>();
  for (const { from, to, type } of hasArrows || hasEdgeTypes ? linksOf(data) : []) {
    if (parent[to] !== from && parent[from] !== to) continue;
    const child = parent[to] === from ? to : from;
    let text = hasEdgeTypes && type ? `-[${quoted(type)}]-` : "-";
    if (hasArrows) text = child === to ? `${text}>` : `<${text}`;
    links.set(child, (links.get(child) ?? new Set<string>()).add(text));
  }
  return (vertex) => {
    const type = typeAt(types, vertex);
    return [...(links.get(vertex) ?? [])].sort().join() + (type ? `:${quoted(type)}` : "");
  };
}
