import type { JSX } from "preact";
import { counted } from "../ui/format.js";
import { parseShape, placeShape } from "./shape.js";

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
}

const COLUMN = 10;
const MARGIN = 6;
const LEAST_LEVEL = 8.5;

/** A rooted tree with its root on top. */
export function ShapePicture(props: ShapePictureProps): JSX.Element {
  const { shape, width = 72, height = 40, zoom = 1, foldAbove = 5, inCore = true } = props;
  const parsed = parseShape(shape, foldAbove);
  const whole = placeShape(parsed);
  const tooDeep = whole.depth * LEAST_LEVEL + 2 * MARGIN > 1.1 * height;
  const placed = tooDeep ? placeShape(parsed, 2) : whole;
  const level = Math.max(LEAST_LEVEL, Math.min(17, (height / zoom - 2 * MARGIN) / placed.depth));
  const boxWidth = (placed.width - 1) * COLUMN + 2 * MARGIN;
  const boxHeight = placed.depth * level + 2 * MARGIN;
  const scale = Math.min(zoom, width / boxWidth, height / boxHeight) / 16;
  const lines = (chains: boolean): string =>
    placed.vertices
      .map(({ x, depth, steps, parent }) =>
        parent && steps > 1 === chains
          ? `M${x * COLUMN} ${depth * level}L${parent.x * COLUMN} ${parent.depth * level}`
          : "",
      )
      .join("");
  return (
    <svg
      role="img"
      data-shape={shape}
      aria-label={`Rooted tree with ${counted(shape.length / 2, "vertex", "vertices")}, depth ${whole.depth}`}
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
      {placed.vertices.map(({ x, depth, times, steps }, index) => {
        const root = index === 0 && inCore;
        return (
          <g key={index} transform={`translate(${x * COLUMN} ${depth * level})`}>
            <circle
              r={root ? 3.7 : 3}
              fill={root ? "var(--core)" : "var(--shell)"}
              stroke={root ? "var(--text)" : undefined}
              stroke-width={1.2}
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
