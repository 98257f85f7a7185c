import type { JSX } from "preact";
import { Branch, Dot, outlineOf } from "../../shared/pictures/marks.js";
import { placeShape, type Shape, type ShapeLabel } from "../../shared/pictures/shape.js";
import { grouped } from "../../shared/ui/format.js";
import "./derivation.css";

/** A rooted tree to draw. */
export interface Sketch {
  id: number;
  label?: ShapeLabel;
  /** How many alike siblings this one stands for. */
  times: number;
  /** Whether it has children that are not drawn. */
  cut?: boolean;
  children: Sketch[];
}

export interface VertexLook {
  color?: string;
  ringed?: boolean;
  faded?: boolean;
  name?: string;
}

interface TreeFigureProps {
  tree: Sketch;
  label: string;
  /** The most room it may take, in pixels at the usual text size. */
  width: number;
  height: number;
  radius: number;
  /** The most columns that folded leaves may spread over, as a fan. */
  fan?: number;
  look?(vertex: Sketch, depth: number): VertexLook;
}

/** A sketch as it is laid out: a fan of leaves takes the places of `span` siblings. */
interface Place extends Shape {
  children: Place[];
  sketch?: Sketch;
  span: number;
}

function placesOf(sketch: Sketch, fan: number): Place[] {
  const { times, cut } = sketch;
  const children = sketch.children.flatMap((child) => placesOf(child, fan));
  const fans = fan > 1 && times > 1 && children.length === 0 && !cut;
  const span = fans ? Math.min(fan, times, Math.ceil(1.5 * Math.sqrt(times))) : 1;
  return Array.from({ length: span }, (_, index) => ({
    children,
    times: fans ? 1 : times,
    text: "",
    sketch: index === 0 ? sketch : undefined,
    span,
  }));
}

const preorder = (place: Place): Place[] => [place, ...place.children.flatMap(preorder)];

/** A rooted tree whose vertices can each be named, coloured or faded. */
export function TreeFigure(props: TreeFigureProps): JSX.Element {
  const { tree, label, radius, fan = 1 } = props;
  const [top] = placesOf(tree, fan);
  const placed = placeShape(top);
  const vertices = preorder(top).flatMap(({ sketch, span }, at) => {
    const vertex = placed.vertices[at];
    return sketch ? { ...vertex, ...sketch, span, ...props.look?.(sketch, vertex.depth) } : [];
  });
  const margin = radius * 1.4 + 1;
  const hangsLow = vertices.some(
    ({ cut, span, times, depth }) => (cut || (span > 1 && times > span)) && depth === placed.depth,
  );
  const foot = margin + (hangsLow ? radius * 2.8 : 0);
  const fitted = (props.width - 2 * margin) / Math.max(1, placed.width - 1);
  const column = Math.max(radius * 2.2, Math.min(radius * (radius < 3 ? 3.4 : 5.5), fitted));
  const level = Math.min(radius * 14, (props.height - margin - foot) / Math.max(1, placed.depth));
  const width = (placed.width - 1) * column + 2 * margin;
  const fontSize = Math.min(12, radius * 3.4);

  /** Where a vertex's dots go: one, or a row of overlapping ones for a fan. */
  function dots({ x, span, times }: (typeof vertices)[number]): number[] {
    if (span === 1) return [x * column];
    const length = Math.min(times, Math.round(((span - 1) * column) / radius));
    return Array.from({ length }, (_, dot) => (x + ((span - 1) * dot) / (length - 1)) * column);
  }

  return (
    <svg
      class="tree-figure"
      role="img"
      aria-label={label}
      viewBox={`${-margin} ${-margin} ${width} ${placed.depth * level + margin + foot}`}
      style={{ width: `${Math.min(width, props.width) / 16}rem` }}
    >
      {vertices.map((vertex, at) => {
        const { parent, depth, faded, span } = vertex;
        const from = parent && `M${parent.x * column} ${parent.depth * level}`;
        if (parent && vertex.label?.links.length) {
          const above = { x: parent.x * column, y: parent.depth * level, radius: 1.4 * radius };
          return dots(vertex).map((x) => (
            <Branch
              key={`${at} ${x}`}
              label={vertex.label}
              ends={[above, { x, y: depth * level, radius }]}
              width={radius * (span > 4 ? 0.14 : 0.3)}
              head={1.7 * radius}
            />
          ));
        }
        return (
          from && (
            <path
              key={at}
              d={dots(vertex)
                .map((x) => `${from}L${x} ${depth * level}`)
                .join("")}
              stroke={faded ? "var(--line-strong)" : "var(--edge)"}
              stroke-width={radius * (faded || span > 4 ? 0.14 : 0.3)}
            />
          )
        );
      })}
      {vertices.map((vertex, at) => {
        const { color = "var(--shell)", ringed, faded, name, times, span, cut, children } = vertex;
        const x = vertex.x * column;
        const stub = children.length > 0 ? `l${radius * 6} ${radius}` : `v${radius * 4}`;
        return (
          <g key={at} transform={`translate(0 ${vertex.depth * level})`} font-size={fontSize}>
            {cut && <path d={`M${x} 0${stub}`} stroke="var(--edge)" stroke-dasharray="2" />}
            {dots(vertex).map((cx) => (
              <Dot
                key={cx}
                x={cx}
                y={0}
                outline={outlineOf(vertex.label?.type)}
                radius={ringed ? radius * 1.2 : radius}
                fill={faded ? "var(--line-strong)" : color}
                stroke={ringed ? "var(--text)" : span > 1 ? "var(--card)" : undefined}
                strokeWidth={radius * (ringed ? 0.33 : 0.15)}
              />
            ))}
            {times > span && (
              <text
                x={span > 1 ? x + ((span - 1) * column) / 2 : x + radius + 2}
                y={span > 1 ? radius + fontSize + 1 : fontSize / 3}
                text-anchor={span > 1 ? "middle" : "start"}
              >
                ×{grouped(times)}
              </text>
            )}
            {name !== undefined && (
              <text x={x - radius - 3} y={-1} text-anchor="end">
                {name}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
