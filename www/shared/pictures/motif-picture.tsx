// The small picture of a motif that every view uses.
import { type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import { describeMotif } from "../../engine/index.js";
import { type Stroke, strokesOf } from "../graph/links.js";
import { linksIn } from "../graph/motif-text.js";
import type { Disc, TypeMarks } from "../graph/type-marks.js";
import { counted } from "../ui/format.js";
import { Dot, Line, outlineOf } from "./marks.js";
import { layoutMotif, leastGap, type Point } from "./motif-layout.js";
import { poseMotif } from "./motif-pose.js";
import { corenessColors, fromGraph6, graph6In, type SmallGraph } from "./small-graph.js";

interface Drawing extends SmallGraph {
  points: Point[];
  colors: string[];
  strokes: Stroke[];
}

const NOTHING: SmallGraph = { vertices: 0, edges: [] };
const drawings = new Map<string, Drawing>();
const typedMotifs = new Map<string, Signal<SmallGraph>>();

/** Graph6 is read at once. The engine reads any other text, and the picture follows. */
function graphOf(text: string): SmallGraph {
  const graph6 = graph6In(text);
  if (graph6) return fromGraph6(graph6);
  let graph = typedMotifs.get(text);
  if (!graph) {
    const awaited = signal(NOTHING);
    describeMotif(text).then(
      (info) => {
        awaited.value = info;
      },
      () => typedMotifs.delete(text),
    );
    typedMotifs.set(text, awaited);
    graph = awaited;
  }
  return graph.value;
}

function drawingOf(motif: SmallGraph | string): Drawing {
  const graph = typeof motif === "string" ? graphOf(motif) : motif;
  const { vertices, edges, links, vertexTypes } = graph;
  const key = JSON.stringify([vertices, edges, links, vertexTypes, graph.graph6]);
  let drawing = drawings.get(key);
  if (!drawing) {
    drawing = {
      vertices,
      edges,
      vertexTypes,
      points: graph.graph6 ? poseMotif(graph) : layoutMotif(graph),
      colors: corenessColors(graph),
      strokes: strokesOf(linksIn(graph)),
    };
    drawings.set(key, drawing);
  }
  return drawing;
}

/** A name runs outwards from its vertex. */
function anchorAt(x: number): "start" | "middle" | "end" {
  if (Math.abs(x) < 0.1) return "middle";
  return x < 0 ? "end" : "start";
}

interface MotifPictureProps {
  /** A graph6 string, a motif's text, or anything with `vertices` and `edges`. */
  motif: SmallGraph | string;
  /** Width and height at the usual text size, in pixels. */
  size?: number;
  /** These vertices and the edges among them stand out; the rest fade. */
  marked?: readonly number[];
  /** These vertices stand out; the others fade, and the edges stay. */
  role?: readonly number[];
  /** A vertex to ring, as the drawing rings a root. */
  root?: number;
  /** For a motif of another network than the current one. */
  marks?: TypeMarks;
  /** Each vertex's place, from -1 to 1, where pictures must match each other. */
  points?: Point[];
  /** A name to write beside a vertex. */
  nameOf?(vertex: number): string | undefined;
  /** For screen readers; "" where text beside the picture says it all. */
  label?: string;
}

/** A motif, coloured by its own coreness. Layouts are cached. */
export function MotifPicture(props: MotifPictureProps): JSX.Element {
  const { motif, size = 56, marked, role, root, label } = props;
  const drawing = drawingOf(motif);
  const { vertices, edges, colors, strokes, vertexTypes } = drawing;
  const points = props.points ?? drawing.points;
  const radius = Math.min(
    (vertexTypes?.some(Boolean) ? 1.5 : 1.25) / Math.sqrt(size),
    0.44 / Math.sqrt(vertices),
    Math.max(0.06, 0.36 * leastGap(points)),
  );
  const half = 1 + radius * 1.5;
  const lit = (vertex: number): boolean => !marked || marked.includes(vertex);
  const width = radius * 0.36 * Math.min(1, 5 / Math.sqrt(edges.length));
  const isTyped = strokes.some(({ directed, type }) => directed || type);
  const edgeColor = isTyped ? "var(--muted)" : undefined;
  const discOf = (vertex: number, grown = 1): Disc => ({
    x: points[vertex][0],
    y: points[vertex][1],
    radius: grown * radius * (vertex === root || role?.includes(vertex) ? 1.25 : 1),
  });
  return (
    <svg
      role="img"
      aria-label={
        label ??
        `Motif with ${counted(vertices, "vertex", "vertices")} and ${counted(edges.length, "edge")}`
      }
      aria-hidden={label === "" || undefined}
      viewBox={`${-half} ${-half} ${2 * half} ${2 * half}`}
      style={{
        width: `${size / 16}rem`,
        height: `${size / 16}rem`,
        flex: "none",
        overflow: "visible",
      }}
    >
      {strokes.map((stroke, at) => {
        const isLit = lit(stroke.from) && lit(stroke.to);
        return (
          <Line
            key={at}
            stroke={stroke}
            mark={props.marks?.edge.get(stroke.type ?? "")}
            ends={[discOf(stroke.from, 1.2), discOf(stroke.to, 1.2)]}
            width={isTyped ? 1.15 * width : width}
            head={radius * 2.5}
            color={marked && isLit ? "var(--text)" : edgeColor}
            opacity={isLit ? undefined : 0.4}
          />
        );
      })}
      {points.map((_, vertex) => (
        <Dot
          key={vertex}
          {...discOf(vertex)}
          outline={outlineOf(vertexTypes?.[vertex])}
          fill={
            lit(vertex) && (!role || role.includes(vertex)) ? colors[vertex] : "var(--line-strong)"
          }
          stroke={vertex === root ? "var(--text)" : undefined}
          strokeWidth={width}
        />
      ))}
      {props.nameOf &&
        points.map(([x, y], vertex) => (
          <text
            key={vertex}
            x={x - Math.sign(x) * Math.min(0.12, Math.abs(x) / 2)}
            y={y > 0 ? y + radius + 0.34 : y - radius - 0.12}
            font-size={0.32}
            text-anchor={anchorAt(x)}
            fill="var(--text)"
          >
            {props.nameOf?.(vertex)?.replace(/^(.{5}).{2,}/su, "$1…")}
          </text>
        ))}
    </svg>
  );
}
