// The Draw board, on which a motif is drawn by pointer or keyboard.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { strokesOf } from "../../shared/graph/links.js";
import { linksIn, motifText } from "../../shared/graph/motif-text.js";
import type { Disc } from "../../shared/graph/type-marks.js";
import { Dot, Line, outlineOf } from "../../shared/pictures/marks.js";
import { leastGap, type Point } from "../../shared/pictures/motif-layout.js";
import { corenessColors } from "../../shared/pictures/small-graph.js";
import { chooseMotif, type Motif, readMotif } from "../../shared/state/motif.js";
import { current } from "../../shared/state/network.js";
import { messageOf } from "../../shared/state/notices.js";
import { Checkbox, Select } from "../../shared/ui/controls.js";
import { draft } from "./draft.js";
import { MAX_MOTIF_VERTICES } from "./gallery.js";
import {
  addVertex,
  type EdgeKind,
  graphOf,
  removeVertex,
  type Sketch,
  setType,
  sketchOf,
  toggleEdge,
} from "./sketch.js";

/** Half the board's side; a tidy motif fills [-1, 1], which leaves a rim to draw in. */
const HALF = 1.45;
const RIM = HALF - 0.13;

/** A board to draw a motif on. Whatever is drawn becomes the motif as soon as it is connected. */
export function MotifBoard({ shown }: { shown: Motif }): JSX.Element {
  const [sketch, setSketch] = useState(() => sketchOf(shown));
  const [chosen, setChosen] = useState<number>();
  const [problem, setProblem] = useState<string>();
  const board = useRef<HTMLDivElement>(null);
  // The motifs that the board has asked for, and that it must not redraw when they come.
  const sent = useRef(new Set<string>());
  const press = useRef<{ x: number; y: number; moved: boolean }>(undefined);
  const { points, types } = sketch;
  const { directed, edgeTypes = [], vertexTypes = [] } = current.value?.info ?? {};
  const [wanted, setWanted] = useState<EdgeKind>({ directed: true });
  const kind = {
    directed: Boolean(directed && wanted.directed),
    type: edgeTypes.find(({ name }) => name === wanted.type)?.name,
  };

  useLayoutEffect(() => {
    if (sent.current.delete(shown.text)) return;
    sent.current.clear();
    const kept = draft.peek();
    const next = kept?.motif === shown.text ? kept : sketchOf(shown);
    setSketch(next);
    setChosen(undefined);
    setProblem(undefined);
    // An unfinished drawing must still say what it lacks.
    if (next === kept) {
      readMotif(motifText(graphOf(kept))).catch((error) => setProblem(messageOf(error)));
    }
  }, [shown]);

  useEffect(() => {
    draft.value = { ...sketch, motif: shown.text };
  }, [sketch, shown]);

  function change(next: Sketch, nextChosen?: number): void {
    if (next.points.length > MAX_MOTIF_VERTICES) {
      setProblem(`A motif has at most ${MAX_MOTIF_VERTICES} vertices.`);
      return;
    }
    const text = motifText(graphOf(next));
    if (text !== shown.text) sent.current.add(text);
    setSketch(next);
    setChosen(nextChosen);
    setProblem(undefined);
    void chooseMotif(text, (error) => setProblem(messageOf(error)));
  }

  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top, width } = (board.current as HTMLElement).getBoundingClientRect();
    const along = (pixels: number): number =>
      Math.max(-RIM, Math.min(RIM, ((2 * pixels) / width - 1) * HALF));
    return [along(clientX - left), along(clientY - top)];
  }

  function onBoardClick(event: MouseEvent): void {
    // A key press has no place on the board, so the drawing is tidied around the new vertex.
    if (event.detail === 0)
      change(sketchOf(graphOf(addVertex(sketch, [0, 0], chosen, kind))), points.length);
    else change(addVertex(sketch, pointOf(event), chosen, kind), points.length);
  }

  function onVertexClick(event: MouseEvent, vertex: number): void {
    if (event.detail > 0 && press.current?.moved) return;
    if (chosen === undefined || chosen === vertex)
      setChosen(chosen === vertex ? undefined : vertex);
    else change(toggleEdge(sketch, chosen, vertex, kind));
  }

  function onVertexMove(event: PointerEvent, vertex: number): void {
    const start = press.current;
    if (!start || event.buttons === 0) return;
    start.moved ||= Math.hypot(event.clientX - start.x, event.clientY - start.y) > 5;
    if (start.moved) setSketch({ ...sketch, points: points.with(vertex, pointOf(event)) });
  }

  const graph = graphOf(sketch);
  const colors = corenessColors(graph);
  const isCrowded = leastGap(points) < 0.3;
  const discOf = (vertex: number): Disc => ({
    x: points[vertex][0],
    y: points[vertex][1],
    radius: isCrowded ? 0.08 : 0.125,
  });
  const percent = (along: number): string => `${50 + (50 * along) / HALF}%`;
  const neighbours = (vertex: number): string =>
    graph.edges
      .filter((edge) => edge.includes(vertex))
      .map(([a, b]) => a + b - vertex + 1)
      .join(", ");
  return (
    <>
      <div ref={board} class={isCrowded ? "board crowded" : "board"}>
        <button type="button" class="board-space" aria-label="Add a vertex" onClick={onBoardClick}>
          <svg viewBox={`${-HALF} ${-HALF} ${2 * HALF} ${2 * HALF}`} aria-hidden="true">
            {strokesOf(linksIn(graph)).map((stroke, at) => (
              <Line
                key={at}
                stroke={stroke}
                ends={[discOf(stroke.from), discOf(stroke.to)]}
                width={0.025}
                head={0.17}
              />
            ))}
          </svg>
        </button>
        {points.map(([x, y], vertex) => (
          <button
            key={vertex}
            type="button"
            class="board-vertex"
            aria-pressed={vertex === chosen}
            aria-label={`Vertex ${vertex + 1}, joined to ${neighbours(vertex) || "none"}`}
            style={{ left: percent(x), top: percent(y) }}
            onPointerDown={(event) => {
              event.currentTarget.setPointerCapture(event.pointerId);
              press.current = { x: event.clientX, y: event.clientY, moved: false };
            }}
            onPointerMove={(event) => onVertexMove(event, vertex)}
            onClick={(event) => onVertexClick(event, vertex)}
            onKeyDown={({ key }) => {
              if (key === "Delete" || key === "Backspace") change(removeVertex(sketch, vertex));
              if (key === "Escape") setChosen(undefined);
            }}
          >
            <svg viewBox="-1 -1 2 2" aria-hidden="true">
              <Dot
                x={0}
                y={0}
                radius={1}
                outline={outlineOf(types?.[vertex])}
                fill={colors[vertex]}
              />
            </svg>
          </button>
        ))}
      </div>
      <div class="board-actions">
        <button
          type="button"
          class="button small"
          disabled={chosen === undefined}
          onClick={() => {
            if (chosen !== undefined) change(removeVertex(sketch, chosen));
          }}
        >
          Remove
        </button>
        <button
          type="button"
          class="button small"
          onClick={() => setSketch(sketchOf(graphOf(sketch)))}
        >
          Tidy
        </button>
        <button
          type="button"
          class="button small"
          onClick={() => change({ points: [[0, 0]], edges: [] }, 0)}
        >
          Start over
        </button>
      </div>
      {(directed || edgeTypes.length + vertexTypes.length > 0) && (
        <div class="board-kinds">
          {directed && (
            <Checkbox
              label="Draw arrows"
              value={kind.directed}
              onChange={(directed) => setWanted({ ...wanted, directed })}
            />
          )}
          {edgeTypes.length > 0 && (
            <Select<string | undefined>
              label="Draw edges of type"
              value={kind.type}
              options={[[undefined, "Any"], ...edgeTypes.map(({ name }) => [name, name] as const)]}
              onChange={(type) => setWanted({ ...wanted, type })}
            />
          )}
          {vertexTypes.length > 0 && chosen !== undefined && (
            <Select<string | null>
              label="This vertex’s type"
              value={types?.[chosen] ?? null}
              options={[[null, "Any"], ...vertexTypes.map(({ name }) => [name, name] as const)]}
              onChange={(type) => change(setType(sketch, chosen, type), chosen)}
            />
          )}
        </div>
      )}
      {problem && (
        <p class="hint error" role="alert">
          {problem}
        </p>
      )}
      <p class="hint">
        {chosen === undefined
          ? "Pick a vertex to draw from it. Drag one to move it."
          : "Pick an empty spot to grow an edge, or another vertex to join or part them."}
      </p>
    </>
  );
}
