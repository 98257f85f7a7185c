// The picture of a small rooted tree, with its root on top.
import type { JSX } from "preact";
import type { Disc } from "../../shared/graph/type-marks.js";
import { Branch, Dot, outlineOf } from "../../shared/pictures/marks.js";
import { placeShape, type Shape, type ShapeLabel } from "../../shared/pictures/shape.js";
import { grouped } from "../../shared/ui/format.js";
import "./derivation.css";

/** A rooted tree to draw, in which alike siblings may be folded into one. */
export interface FoldedTree {
  id: number;
  label?: ShapeLabel;
  /** How many alike siblings this one stands for. */
  times: number;
  /** Whether it has children that are not drawn. */
  cut?: boolean;
  children: FoldedTree[];
}

export interface VertexLook {
  color?: string;
  ringed?: boolean;
  faded?: boolean;
  name?: string;
}

interface TreeFigureProps {
  tree: FoldedTree;
  label: string;
  /** The most room it may take, in pixels at the usual text size. */
  width: number;
  height: number;
  radius: number;
  look?(vertex: FoldedTree, depth: number): VertexLook;
}

function shapeOf({ children, times }: FoldedTree): Shape {
  return { children: children.map(shapeOf), times, text: "" };
}

const preorder = (tree: FoldedTree): FoldedTree[] => [tree, ...tree.children.flatMap(preorder)];

/** A rooted tree whose vertices can each be named, coloured or faded. */
export function TreeFigure(props: TreeFigureProps): JSX.Element {
  const { tree, label, radius } = props;
  const placed = placeShape(shapeOf(tree));
  const vertices = preorder(tree).map((subtree, at) => {
    const vertex = placed.vertices[at];
    return { ...vertex, ...subtree, ...props.look?.(subtree, vertex.depth) };
  });
  const margin = radius * 1.4 + 1;
  const hasStubBelow = vertices.some(({ cut, depth }) => cut && depth === placed.depth);
  const foot = margin + (hasStubBelow ? radius * 2.8 : 0);
  const fitted = (props.width - 2 * margin) / Math.max(1, placed.width - 1);
  const column = Math.max(radius * 2.2, Math.min(radius * (radius < 3 ? 3.4 : 5.5), fitted));
  const level = Math.min(radius * 14, (props.height - margin - foot) / Math.max(1, placed.depth));
  const width = (placed.width - 1) * column + 2 * margin;
  const fontSize = Math.min(15, radius * 3.4);
  const discOf = ({ x, depth }: { x: number; depth: number }, grown = 1): Disc => ({
    x: x * column,
    y: depth * level,
    radius: grown * radius,
  });
  return (
    <svg
      class="tree-figure"
      role="img"
      aria-label={label}
      viewBox={`${-margin} ${-margin} ${width} ${placed.depth * level + margin + foot}`}
      font-size={fontSize}
      style={{ width: `${Math.min(width, props.width) / 16}rem` }}
    >
      {vertices.map(
        (vertex, at) =>
          vertex.parent && (
            <Branch
              key={at}
              label={vertex.label}
              ends={[discOf(vertex.parent, vertex.label ? 1.4 : 1), discOf(vertex)]}
              width={radius * (vertex.faded ? 0.14 : 0.3)}
              head={1.7 * radius}
              color={vertex.faded ? "var(--line-strong)" : undefined}
            />
          ),
      )}
      {vertices.map((vertex, at) => {
        const { color = "var(--shell)", ringed, faded, name, times, cut, children } = vertex;
        const { x, y } = discOf(vertex);
        const stub = children.length > 0 ? `l${radius * 6} ${radius}` : `v${radius * 4}`;
        return (
          <g key={at}>
            {cut && <path d={`M${x} ${y}${stub}`} stroke="var(--edge)" stroke-dasharray="2" />}
            <Dot
              {...discOf(vertex, ringed ? 1.2 : 1)}
              outline={outlineOf(vertex.label?.type)}
              fill={faded ? "var(--line-strong)" : color}
              stroke={ringed ? "var(--text)" : undefined}
              strokeWidth={radius * 0.33}
            />
            {times > 1 && (
              <text x={x + radius + 2} y={y + fontSize / 3}>
                ×{grouped(times)}
              </text>
            )}
            {name !== undefined && (
              <text x={x - radius - 3} y={y - 1} text-anchor="end">
                {name}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
