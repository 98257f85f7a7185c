// What the views ask of the drawing. Vertices are indices into the open network's names.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { isBoolean, isInteger, isOneOf, isString, orNull, saved } from "./saved.js";

/** The chosen vertex. The drawing lights it with the tree below it, or else with its neighbours. */
export const selection = saved("selection", null, orNull(isInteger(0, 2 ** 32)));

export interface Highlight {
  vertices: readonly number[];
  /** Shown over the drawing, with a button that clears the highlight. */
  label: string;
  /** Whether the camera moves to these vertices. */
  focus?: boolean;
}

/** Lights these vertices and the edges among them. It takes precedence over the selection. */
export const highlight = signal<Highlight | undefined>(undefined);

/** Weights from 0 to 1, where absent is 0, and what they mean for the legend. */
export interface Scale {
  weights: ReadonlyMap<number, number>;
  label: string;
}

/** What one view asks for, through `useMarks`. */
export interface Marks {
  highlight?: Highlight;
  /** Lit for as long as the pointer rests on something, in place of any highlight or selection. */
  pointed?: readonly number[];
  /** Marked in yellow with the edges among them, while the rest stays. Exports leave this out. */
  halo?: readonly number[];
  /** By vertex, in place of degree. A vertex with a stated 0 fades. */
  sizes?: Scale;
  /** By the key of an edge's pair. Whatever has no weight fades. */
  widths?: Scale;
}

export const viewMarks = signal<readonly Marks[]>([]);

/** Of each sort of mark, the drawing shows the one that was asked for last. */
function latest<Sort extends keyof Marks>(sort: Sort): ReadonlySignal<Marks[Sort]> {
  return computed(() => viewMarks.value.findLast((marks) => marks[sort])?.[sort]);
}

export const pointed = latest("pointed");
export const halo = latest("halo");
export const sizes = latest("sizes");
export const widths = latest("widths");

/** Vertices in onion layers up to this one are faded; 0 peels nothing. */
export const peeledLayers = saved("peeled", 0, isInteger(0, 2 ** 32));

/** Where instances are drawn from, and whether one is on show. */
export const instanceRegion = saved(
  "instances.region",
  null,
  orNull(isOneOf("inShell", "boundary", "inCore")),
);
export const instanceRoot = saved("instances.root", null, orNull(isString));
export const instanceVertex = saved("instances.vertex", null, orNull(isString));
export const instanceShown = saved("instances.shown", false, isBoolean);
/** How far the reader has stepped, and through the instances of which query. */
export const instanceStep = saved("instances.step", 0, isInteger(0, 2 ** 31));
export const instanceQuery = saved("instances.query", "", isString);

/** Where the camera looks, from the middle of the drawing, and its zoom; null fits it all. */
export const camera = saved("camera", null, orNull(isCamera));
export type Camera = [x: number, y: number, zoom: number];

function isCamera(value: unknown): value is Camera {
  return Array.isArray(value) && value.length === 3 && value.every(isCoordinate) && value[2] >= 0.1;
}

/** Dragged vertices, each with the tree below it. Offsets still make sense if a layout improves. */
export const moves = saved<Move[]>(
  "moves",
  [],
  (value) => Array.isArray(value) && value.every(isMove),
);
export type Move = [layout: string, vertex: number, dx: number, dy: number];

function isMove(value: unknown): value is Move {
  return (
    Array.isArray(value) &&
    value.length === 4 &&
    isString(value[0]) &&
    value.slice(1).every(isCoordinate)
  );
}

function isCoordinate(value: unknown): boolean {
  return typeof value === "number" && Math.abs(value) < 1e9;
}

/** The layout's name in a move that takes no tree along, and whose vertex goes by its id. */
export function alone(layout: string): string {
  return `${layout} alone`;
}

/** Clears the marks that are about one count, and so do not outlast an edit. */
export function clearPassingMarks(): void {
  batch(() => {
    highlight.value = undefined;
    viewMarks.value = [];
    peeledLayers.value = 0;
    instanceRoot.value = null;
    instanceVertex.value = null;
    instanceShown.value = false;
    instanceQuery.value = "";
  });
}

export interface LastingMarks {
  selection: number | null;
  camera: Camera | null;
  moves: Move[];
}

export function lastingMarks(): LastingMarks {
  return { selection: selection.peek(), camera: camera.peek(), moves: moves.peek() };
}

export function resetMarks(to: LastingMarks = { selection: null, camera: null, moves: [] }): void {
  batch(() => {
    clearPassingMarks();
    instanceRegion.value = null;
    selection.value = to.selection;
    camera.value = to.camera;
    moves.value = to.moves;
  });
}
