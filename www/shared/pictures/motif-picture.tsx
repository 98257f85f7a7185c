import type { JSX } from "preact";
import { counted } from "../ui/format.js";
import { layoutMotif, leastGap, type Point } from "./motif-layout.js";
import { corenessColors, fromGraph6, type SmallGraph } from "./small-graph.js";

interface Drawing extends SmallGraph {
  points: Point[];
  colors: string[];
}

const drawings = new Map<string, Drawing>();

function drawingOf(motif: SmallGraph | string): Drawing {
  const key = typeof motif === "string" ? motif : `${motif.vertices} ${motif.edges.join(" ")}`;
  let drawing = drawings.get(key);
  if (!drawing) {
    const graph = typeof motif === "string" ? fromGraph6(motif) : motif;
    drawing = {
      vertices: graph.vertices,
      edges: graph.edges,
      points: layoutMotif(graph),
      colors: corenessColors(graph),
    };
    drawings.set(key, drawing);
  }
  return drawing;
}

interface MotifPictureProps {
  /** A graph6 string, or anything with `vertices` and `edges`. */
  motif: SmallGraph | string;
  /** Width and height at the usual text size, in pixels. */
  size?: number;
  /** These vertices and the edges among them stand out; the rest fade. */
  marked?: readonly number[];
  /** A vertex to ring, as the drawing rings a root. */
  root?: number;
  /** For screen readers; "" where text beside the picture says it all. */
  label?: string;
}

/** A motif, coloured by its own coreness. Layouts are cached. */
export function MotifPicture({
  motif,
  size = 56,
  marked,
  root,
  label,
}: MotifPictureProps): JSX.Element {
  const { vertices, edges, points, colors } = drawingOf(motif);
  const radius = Math.min(
    1.25 / Math.sqrt(size),
    0.44 / Math.sqrt(vertices),
    Math.max(0.06, 0.36 * leastGap(points)),
  );
  const half = 1 + radius * 1.45;
  const lit = (vertex: number): boolean => !marked || marked.includes(vertex);
  const lines = (wanted: boolean): string =>
    edges
      .filter(([a, b]) => (lit(a) && lit(b)) === wanted)
      .map(([a, b]) => `M${points[a]}L${points[b]}`)
      .join("");
  const stroke = radius * 0.36 * Math.min(1, 5 / Math.sqrt(edges.length));
  return (
    <svg
      role="img"
      aria-label={
        label ??
        `Motif with ${counted(vertices, "vertex", "vertices")} and ${counted(edges.length, "edge")}`
      }
      aria-hidden={label === "" || undefined}
      viewBox={`${-half} ${-half} ${2 * half} ${2 * half}`}
      style={{ width: `${size / 16}rem`, height: `${size / 16}rem`, flex: "none" }}
    >
      <path d={lines(true)} stroke={marked ? "var(--text)" : "var(--edge)"} stroke-width={stroke} />
      {marked && <path d={lines(false)} stroke="var(--edge)" stroke-width={stroke} opacity={0.4} />}
      {points.map(([x, y], vertex) => (
        <circle
          key={vertex}
          cx={x}
          cy={y}
          r={vertex === root ? radius * 1.25 : radius}
          fill={lit(vertex) ? colors[vertex] : "var(--line-strong)"}
          stroke={vertex === root ? "var(--text)" : undefined}
          stroke-width={stroke}
        />
      ))}
    </svg>
  );
}
