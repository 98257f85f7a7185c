// Which vertices of a tree the copies of a shape lie on. The engine counts them; this only shows them.
import type { Forest } from "../../shared/graph/forest.js";
import {
  parseLabel,
  parseShape,
  type Shape,
  type ShapeLabel,
} from "../../shared/pictures/shape.js";

/** Whether a vertex has the type and the edges to its parent that a shape asks for. */
function suits(wanted: ShapeLabel | undefined, own: ShapeLabel | undefined, induced: boolean) {
  if (wanted?.type !== undefined && wanted.type !== own?.type) return false;
  const asked = wanted?.links ?? [];
  const present = own?.links ?? [];
  if (asked.length === 0) return true;
  const isPresent = ({ from, directed, type }: (typeof asked)[number]): boolean =>
    present.some((it) => (!directed || it.from === from) && (!type || it.type === type));
  const isAsked = ({ from, type }: (typeof asked)[number]): boolean =>
    asked.some((it) => (!it.directed || it.from === from) && (!it.type || it.type === type));
  return asked.every(isPresent) && (!induced || present.every(isAsked));
}

/** Whether each list can be given a vertex of its own, other than `taken`, by augmenting paths. */
function canMatch(lists: readonly (readonly number[])[], taken?: number): boolean {
  const owner = new Map<number, number>();
  const place = (list: number, tried: Set<number | undefined>): boolean => {
    for (const vertex of lists[list]) {
      if (tried.has(vertex)) continue;
      tried.add(vertex);
      const rival = owner.get(vertex);
      if (rival !== undefined && !place(rival, tried)) continue;
      owner.set(vertex, list);
      return true;
    }
    return false;
  };
  return lists.every((_, list) => place(list, new Set([taken])));
}

/** The root, then every vertex below it that lies on some copy of the shape. */
export function onCopies(forest: Forest, root: number, brackets: string, induced: boolean) {
  const known = new Map<string, number[]>();
  const candidates = (branch: Shape, parent: number): number[] => {
    const key = `${parent} ${branch.text}`;
    let found = known.get(key);
    found ??= forest
      .children(parent)
      .filter(
        (child) =>
          suits(branch.label, parseLabel(forest.labelOf(child)), induced) &&
          canMatch(shortLists(branch.children, child)),
      );
    known.set(key, found);
    return found;
  };
  // One more candidate than there are branches is as good as any number, which keeps hubs cheap.
  const shortLists = (branches: readonly Shape[], parent: number): number[][] =>
    branches.map((branch) => candidates(branch, parent).slice(0, branches.length + 1));

  const used = new Set([root]);
  const visited = new Set<string>();
  const descend = ({ children, text }: Shape, parent: number): void => {
    if (visited.has(`${parent} ${text}`)) return;
    visited.add(`${parent} ${text}`);
    children.forEach((branch, at) => {
      if (children.findIndex((other) => other.text === branch.text) < at) return;
      const others = shortLists(children.toSpliced(at, 1), parent);
      const contested = new Set(others.flat());
      if (!canMatch(others)) return;
      for (const child of candidates(branch, parent)) {
        if (contested.has(child) && !canMatch(others, child)) continue;
        used.add(child);
        descend(branch, child);
      }
    });
  };
  descend(parseShape(brackets, Infinity), root);
  return [...used];
}
