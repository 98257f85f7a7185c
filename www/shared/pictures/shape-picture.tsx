// The small picture of a shape.
import type { JSX } from "preact";
import type { Disc } from "../graph/type-marks.js";
import { counted } from "../ui/format.js";
import { Branch, Dot, outlineOf } from "./marks.js";
import { parseShape, placeShape, shapeSize } from "./shape.js";
import { corenessColor } from "./small-graph.js";

interface ShapePictureProps {
  /** Nested brackets, the root outermost. */
  shape: string;
  /** The most room it may take, in pixels at the usual text size. Small shapes take less. */
  width?: number;
  height?: number;
  /** How much larger than in a table row a small shape is drawn. */
  zoom?: number;
  /** More equal children than this are drawn once, with "×n". */
  foldAbove?: number;
  /** Whether the top is a root in the 2-core, and not itself in the 1-shell. */
  inCore?: boolean;
  /** Of the top, where it is a vertex of the network. */
  coreness?: number;
}

const COLUMN = 10;
const MARGIN = 6;
const LEAST_LEVEL = 8.5;

/** A rooted tree with its root on top. */
export function ShapePicture(props: ShapePictureProps): JSX.Element {
  const {
    shape,
    width = 72,
    height = 40,
    zoom = 1,
    foldAbove = 5,
    coreness = 2,
    inCore = coreness > 1,
  } = props;
  const parsed = parseShape(shape, foldAbove);
  const whole = placeShape(parsed);
  const tooDeep = whole.depth * LEAST_LEVEL + 2 * MARGIN > 1.1 * height;
  const placed = tooDeep ? placeShape(parsed, 2) : whole;
  const level = Math.max(
    LEAST_LEVEL,
    Math.min(parsed.children[0]?.label ? 23 : 17, (height / zoom - 2 * MARGIN) / placed.depth),
  );
  const boxWidth = (placed.width - 1) * COLUMN + 2 * MARGIN;
  const boxHeight = placed.depth * level + 2 * MARGIN;
  const scale = Math.min(zoom, width / boxWidth, height / boxHeight) / 16;
  const lines = (chains: boolean): string =>
    placed.vertices
      .map(({ x, depth, steps, parent, label }) =>
        parent && !label && steps > 1 === chains
          ? `M${x * COLUMN} ${depth * level}L${parent.x * COLUMN} ${parent.depth * level}`
          : "",
      )
      .join("");
  const discOf = ({ x, depth }: { x: number; depth: number }): Disc => ({
    x: x * COLUMN,
    y: depth * level,
    radius: depth === 0 ? 4.3 : 3.2,
  });
  return (
    <svg
      role="img"
      data-shape={shape}
      aria-label={`Rooted tree with ${counted(shapeSize(shape), "vertex", "vertices")}, depth ${whole.depth}`}
      viewBox={`${-MARGIN} ${-MARGIN} ${boxWidth} ${boxHeight}`}
      style={{
        width: `${boxWidth * scale}rem`,
        height: `${boxHeight * scale}rem`,
        flex: "none",
        overflow: "visible",
      }}
    >
      <path d={lines(false)} stroke="var(--edge)" stroke-width={1.1} />
      {tooDeep && (
        <path d={lines(true)} stroke="var(--shell)" stroke-width={2} stroke-dasharray="2 2" />
      )}
      {placed.vertices.map(
        ({ parent, label, ...own }, index) =>
          parent &&
          label && (
            <Branch
              key={index}
              label={label}
              ends={[discOf(parent), discOf(own)]}
              width={1.1}
              head={6}
              color="var(--muted)"
            />
          ),
      )}
      {placed.vertices.map(({ x, depth, times, steps, label }, index) => {
        const root = index === 0 && inCore;
        return (
          <g key={index} transform={`translate(${x * COLUMN} ${depth * level})`}>
            <Dot
              x={0}
              y={0}
              radius={root ? 3.7 : 3}
              outline={outlineOf(label?.type)}
              fill={root ? corenessColor(coreness) : "var(--shell)"}
              stroke={root ? "var(--text)" : undefined}
              strokeWidth={1.2}
            />
            {steps > 1 && (
              <text x={3} y={2} font-size={10.5} fill="var(--text)">
                ↓{steps}
              </text>
            )}
            {times > 1 && (
              <text x={5} y={3.7} font-size={10.5} fill="var(--text)">
                ×{times}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
