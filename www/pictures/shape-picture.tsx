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

/** A rooted tree with its root on top. */
export function ShapePicture(props: ShapePictureProps): JSX.Element {
  const { shape, width = 72, height = 40, zoom = 1, foldAbove = 5, inCore = true } = props;
  const placed = placeShape(parseShape(shape, foldAbove));
  const level = Math.max(8.5, Math.min(17, (height / zoom - 2 * MARGIN) / placed.depth));
  const boxWidth = (placed.width - 1) * COLUMN + 2 * MARGIN;
  const boxHeight = placed.depth * level + 2 * MARGIN;
  const scale = Math.min(zoom, width / boxWidth, height / boxHeight) / 16;
  const lines = placed.vertices.map(({ x, depth, parent }) =>
    parent ? `M${x * COLUMN} ${depth * level}L${parent.x * COLUMN} ${parent.depth * level}` : "",
  );
  return (
    <svg
      role="img"
      data-shape={shape}
      aria-label={`Rooted tree with ${counted(shape.length / 2, "vertex", "vertices")}, depth ${placed.depth}`}
      viewBox={`${-MARGIN} ${-MARGIN} ${boxWidth} ${boxHeight}`}
      style={{
        width: `${boxWidth * scale}rem`,
        height: `${boxHeight * scale}rem`,
        flex: "none",
        overflow: "visible",
      }}
    >
      <path d={lines.join("")} stroke="var(--edge)" stroke-width={1.1} />
      {placed.vertices.map(({ x, depth, times }, index) => {
        const root = index === 0 && inCore;
        return (
          <g key={index} transform={`translate(${x * COLUMN} ${depth * level})`}>
            <circle
              r={root ? 3.7 : 3}
              fill={root ? "var(--core)" : "var(--shell)"}
              stroke={root ? "var(--text)" : undefined}
              stroke-width={1.2}
            />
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
