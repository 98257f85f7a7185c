/** A rooted tree. `times` is how many equal siblings this one stands for. */
export interface Shape {
  children: Shape[];
  times: number;
  text: string;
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
  parent?: PlacedVertex;
}

/** Leaves side by side and each parent over the middle of its children. The root comes first. */
export function placeShape(shape: Shape): {
  vertices: PlacedVertex[];
  width: number;
  depth: number;
} {
  const vertices: PlacedVertex[] = [];
  let width = 0;
  const place = ({ children, times }: Shape, parent?: PlacedVertex): PlacedVertex => {
    const vertex: PlacedVertex = { x: width, depth: parent ? parent.depth + 1 : 0, times, parent };
    vertices.push(vertex);
    const below = children.map((child) => place(child, vertex).x);
    if (below.length > 0) vertex.x = (below[0] + below[below.length - 1]) / 2;
    else width += 1;
    // Room for the "×12" beside a folded vertex.
    if (times > 1) width = Math.max(width, vertex.x + 1.7 + 0.7 * String(times).length);
    return vertex;
  };
  place(shape);
  return { vertices, width, depth: vertices.reduce((most, { depth }) => Math.max(most, depth), 0) };
}
