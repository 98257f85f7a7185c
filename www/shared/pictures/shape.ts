// Reads a shape from the engine's nested brackets, and lays it out.
import type { Link } from "../graph/links.js";

/** A vertex's type, and its edges to its parent, in which 0 is the parent and 1 the vertex. */
export interface ShapeLabel {
  links: Link[];
  type?: string;
}

/** A rooted tree. `times` is how many equal siblings this one stands for. */
export interface Shape {
  children: Shape[];
  times: number;
  text: string;
  label?: ShapeLabel;
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
/** A closing bracket, or an opening one with the label before it. */
const STEP = new RegExp(String.raw`\)|((?:${QUOTED}|[^()"])*)\(`, "gs");
const LABEL_PART = new RegExp(
  String.raw`:(${QUOTED}|.+)|(<)?-(?:\[(${QUOTED}|[^\]]*)\]-)?(>)?`,
  "gs",
);
const MOST_VERTICES = 32;

function unquoted(text: string | undefined): string | undefined {
  return text?.startsWith('"') ? text.slice(1, -1).replace(/\\(.)/gs, "$1") : text;
}

export function parseLabel(text: string): ShapeLabel | undefined {
  if (text === "") return undefined;
  const label: ShapeLabel = { links: [] };
  for (const [, vertexType, up, edgeType, down] of text.matchAll(LABEL_PART)) {
    const type = unquoted(edgeType);
    if (vertexType) label.type = unquoted(vertexType);
    else if (!up) label.links.push({ from: 0, to: 1, directed: Boolean(down), type });
    else
      label.links.push(
        { from: 1, to: 0, directed: true, type },
        ...(down ? [{ from: 0, to: 1, directed: true, type }] : []),
      );
  }
  return label;
}

/** Whether `parseShape` can read this: one pair of brackets round balanced ones, of a motif's size. */
export function isShape(value: unknown): value is string {
  const steps = typeof value === "string" ? (value.match(STEP) ?? []) : [];
  let depth = 0;
  const isBalanced = steps.every((step, at) => {
    depth += step === ")" ? -1 : 1;
    return at < steps.length - 1 ? depth > 0 : depth === 0;
  });
  return (
    isBalanced && steps.length > 0 && steps.length <= 2 * MOST_VERTICES && steps.join("") === value
  );
}

export function shapeSize(brackets: string): number {
  return (brackets.match(STEP) ?? []).length / 2;
}

/** Reads nested brackets, the root outermost. More than `foldAbove` equal siblings become one. */
export function parseShape(brackets: string, foldAbove: number): Shape {
  const open: { start: number; label?: ShapeLabel; children: Shape[] }[] = [
    { start: 0, children: [] },
  ];
  for (const { 0: step, 1: before, index } of brackets.matchAll(STEP)) {
    if (step !== ")") {
      open.push({ start: index, label: parseLabel(before), children: [] });
      continue;
    }
    const { start, label, children } = open.pop() as (typeof open)[number];
    const text = brackets.slice(start, index + 1);
    open[open.length - 1].children.push({
      children: folded(children, foldAbove),
      times: 1,
      text,
      label,
    });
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
  label?: ShapeLabel;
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
    let end = top;
    let steps = 1;
    const isPlainLink = ({ times, label }: Shape): boolean => times === 1 && !label;
    while (
      parent &&
      isPlainLink(top) &&
      end.children.length === 1 &&
      isPlainLink(end.children[0])
    ) {
      [end, steps] = [end.children[0], steps + 1];
    }
    if (steps <= longestChain) [end, steps] = [top, 1];
    const { children, times, label } = end;
    const depth = parent ? parent.depth + Math.min(2, steps) : 0;
    const vertex: PlacedVertex = { x: width, depth, times, steps, parent, label };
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
