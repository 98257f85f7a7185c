// Cuts a network's tree down to a size that can be drawn.
import type { Forest } from "../../shared/graph/forest.js";
import { parseLabel } from "../../shared/pictures/shape.js";
import type { FoldedTree } from "./tree-figure.js";

/** The tree below `vertex` in about `width` columns: alike siblings fold, and the lightest are cut. */
export function foldTree(forest: Forest, vertex: number, width: number, depth: number): FoldedTree {
  const children = forest.children(vertex);
  if (depth === 0)
    return {
      id: vertex,
      label: parseLabel(forest.labelOf(vertex)),
      times: 1,
      children: [],
      cut: children.length > 0,
    };
  const unfolded = columnsOf(forest, vertex, depth, width) <= width;
  const groups = forest
    .alike(children)
    .flatMap((group) =>
      unfolded || (group.length <= 2 && children.length <= width / 2)
        ? group.map((child) => [child])
        : [group],
    );
  const weight = (group: number[]): number => group.length * (forest.below[group[0]] + 1);
  const heaviest = groups
    .toSorted((a, b) => weight(b) - weight(a))
    .slice(0, Math.max(2, Math.floor(unfolded ? width : width / 2.5)));
  const drawn = groups.filter((group) => heaviest.includes(group));
  const share = unfolded ? width : Math.max(2, (1.5 * width) / drawn.length - 1);
  return {
    id: vertex,
    label: parseLabel(forest.labelOf(vertex)),
    times: 1,
    cut: drawn.length < groups.length,
    children: drawn.map((group) => ({
      ...foldTree(forest, group[0], Math.min(width, share), depth - 1),
      times: group.length,
    })),
  };
}

/** The columns that the tree would take unfolded; counting stops once it is past `limit`. */
function columnsOf(forest: Forest, vertex: number, depth: number, limit: number): number {
  let leaves = 0;
  for (const child of depth > 0 ? forest.children(vertex) : []) {
    if (leaves > limit) break;
    leaves += columnsOf(forest, child, depth - 1, limit - leaves);
  }
  return Math.max(1, leaves);
}
