// Typed vertices and edges in SVG, with the marks that they have in the drawing.

import type { JSX } from "preact";
import { type Stroke, strokesOf } from "../graph/links.js";
import {
  type Disc,
  type EdgeMark,
  type Outline,
  outlineAt,
  PLAIN_EDGE,
  strokeFigure,
} from "../graph/type-marks.js";
import { current } from "../state/network.js";
import type { ShapeLabel } from "./shape.js";

export function outlineOf(type: string | null | undefined): Outline | undefined {
  return type ? current.value?.marks.vertex.get(type) : undefined;
}

export function edgeMarkOf(type: string | undefined): EdgeMark {
  return (type && current.value?.marks.edge.get(type)) || PLAIN_EDGE;
}

interface DotProps extends Disc {
  outline?: Outline;
  fill: string;
  stroke?: string;
  strokeWidth?: number;
}

export function Dot({ outline, fill, stroke, strokeWidth, ...disc }: DotProps): JSX.Element {
  const look = { fill, stroke, "stroke-width": strokeWidth };
  return outline ? (
    <polygon points={outlineAt(outline, disc).join(" ")} {...look} />
  ) : (
    <circle cx={disc.x} cy={disc.y} r={disc.radius} {...look} />
  );
}

export function Line(props: {
  stroke: Pick<Stroke, "directed" | "mutual" | "lane" | "type">;
  ends: readonly [Disc, Disc];
  width: number;
  head: number;
  mark?: EdgeMark;
  /** For an edge whose type has no colour. */
  color?: string;
  opacity?: number;
}): JSX.Element {
  const { stroke, ends, width, head, mark = edgeMarkOf(stroke.type), opacity } = props;
  const color = mark.tint ? `var(--tint-${mark.tint})` : (props.color ?? "var(--edge)");
  const { start, end, heads } = strokeFigure(stroke, mark, ends, head);
  return (
    <g opacity={opacity} data-type={stroke.type}>
      <path
        d={`M${start}L${end}`}
        stroke={color}
        stroke-width={width}
        stroke-dasharray={mark.dash.map((length) => 0.7 * length * width).join(" ") || undefined}
      />
      {heads.map((corners, at) => (
        <polygon key={at} points={corners.join(" ")} fill={color} />
      ))}
    </g>
  );
}

/** A short edge, to stand before the name of its type. */
export function EdgeKey({ mark, directed }: { mark: EdgeMark; directed: boolean }): JSX.Element {
  const ends = [
    { x: 0, y: 5, radius: 0 },
    { x: 22, y: 5, radius: 0 },
  ] as const;
  return (
    <svg viewBox="0 0 22 10" aria-hidden="true" style={{ width: "1.4rem", flex: "none" }}>
      <Line
        stroke={{ directed, mutual: false, lane: 0 }}
        {...{ ends, mark }}
        width={1.7}
        head={8}
      />
    </svg>
  );
}

export function VertexKey({ outline, color }: { outline: Outline; color: string }): JSX.Element {
  return (
    <svg viewBox="-1.5 -1.5 3 3" aria-hidden="true" style={{ width: "0.85rem", flex: "none" }}>
      <Dot x={0} y={0} radius={1} outline={outline} fill={color} />
    </svg>
  );
}

/** The edges between a parent and a child in a tree, the parent's disc first. */
export function Branch(props: {
  label: ShapeLabel | undefined;
  ends: readonly [Disc, Disc];
  width: number;
  head: number;
  color?: string;
}): JSX.Element {
  const { label, ends, ...look } = props;
  const links = label?.links.length ? label.links : [{ from: 0, to: 1, directed: false }];
  return (
    <>
      {strokesOf(links).map((stroke, at) => (
        <Line key={at} stroke={stroke} ends={[ends[stroke.from], ends[stroke.to]]} {...look} />
      ))}
    </>
  );
}
