/** A rooted tree. `times` is how many equal siblings this one stands for. */
export interface Shape {
  children: Shape[];
  times: number;
  text: string;
}

/** Whether `parseShape` can read this: one pair of brackets round balanced ones, of a motif's size. */
export function isShape(value: unknown): value is string {
  if (typeof value !== "string" || !/^[()]{2,64}$/.test(value)) return false;
  let depth = 0;
  return [...value].every((bracket, at) => {
    depth += bracket === "(" ? 1 : -1;
    return at < value.length - 1 ? depth > 0 : depth === 0;
  });
}

/** Reads nested brackets, the root outermost. More than `foldAbove` equal siblings become one. */
export function parseShape(brackets: string, foldAbove: number): Shape {
  const open: { start: number; children: Shape[] }[] = [{ start: 0, children: [] }];
  for (let at = 0; at < brackets.length; at++) {
    if (brackets[at] === "(") {
      open.push({ start: at, children: [] });
      continue;
    }
    const { start, children } = open.pop() as (typeof open)[number];
    const text = brackets.slice(start, at + 1);
    open[open.length - 1].children.push({ children: folded(children, foldAbove), times: 1, text });
  }
  return open[0].children[0];
}

function folded(siblings: Shape[], foldAbove: number): Shape[] {
  const classes = new Map<string, Shape[]>();
  for (const sibling of siblings) {
    const equal = classes.get(sibling.text);
    if (equal) equal.push(sibling);
    else classes.set(sibling.text, [sibling]);
  }
  return [...classes.values()].flatMap((equal) =>
    equal.length > foldAbove ? [{ ...equal[0], times: equal.length }] : equal,
  );
}

export interface PlacedVertex {
  /** In leaf widths from the left, and levels from the top. */
  x: number;
  depth: number;
  times: number;
  /** The edges between it and the parent drawn; above 1 where a chain is left out. */
  steps: number;
  parent?: PlacedVertex;
}

/**
 * Leaves side by side and each parent over the middle of its children. The root comes first.
 * An unbranched chain of more than `longestChain` edges is drawn as one.
 */
export function placeShape(
  shape: Shape,
  longestChain = Infinity,
): {
  vertices: PlacedVertex[];
  width: number;
  depth: number;
} {
  const vertices: PlacedVertex[] = [];
  let width = 0;
  const place = (top: Shape, parent?: PlacedVertex): PlacedVertex => {
    let [end, steps] = [top, 1];
    while (parent && top.times === 1 && end.children.length === 1 && end.children[0].times === 1) {
      [end, steps] = [end.children[0], steps + 1];
    }
    if (steps <= longestChain) [end, steps] = [top, 1];
    const { children, times } = end;
    const depth = parent ? parent.depth + Math.min(2, steps) : 0;
    const vertex: PlacedVertex = { x: width, depth, times, steps, parent };
    vertices.push(vertex);
    const below = children.map((child) => place(child, vertex).x);
    if (below.length > 0) vertex.x = (below[0] + below[below.length - 1]) / 2;
    else width += 1;
    // Room for the number beside a folded vertex or chain.
    const note = Math.max(times, steps);
    if (note > 1) width = Math.max(width, vertex.x + 1.7 + 0.7 * String(note).length);
    return vertex;
  };
  place(shape);
  return { vertices, width, depth: vertices.reduce((most, { depth }) => Math.max(most, depth), 0) };
}
