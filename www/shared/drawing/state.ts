// From the page's state to a scene, in steps, so that each change redoes only what it must.
import { computed, effect, signal, untracked } from "@preact/signals";
import { boxOf } from "../layout/box.js";
import { type LayoutKind, layoutOf } from "../layout/client.js";
import type { Layout } from "../layout/graph.js";
import {
  type Camera,
  camera,
  highlight,
  moves,
  peeledLayers,
  selection,
  sizing,
} from "../state/marks.js";
import { current, drawn, type OpenNetwork, preview } from "../state/network.js";
import { isBoolean, isOneOf, saved } from "../state/saved.js";
import { Task } from "../state/task.js";
import { palette } from "./palette.js";
import { edgeAlphas, type Lit, litAround, type Scene, styleOf, topologyOf } from "./scene.js";
import { type Size, viewOf } from "./view.js";

export const MAX_VERTICES = 60_000;
export const MAX_EDGES = 200_000;

export const layoutChoice = saved<LayoutKind>("layout", "core", isOneOf("core", "force", "stored"));
export const everyShell = saved("everyShell", false, isBoolean);
export const showNames = saved("names", true, isBoolean);
export const stageSize = signal<Size>({ width: 0, height: 0 });
export const dragged = signal<number | undefined>(undefined);

export const layoutKind = computed(() =>
  layoutChoice.value === "stored" && !drawn.value?.network.data.positions
    ? "core"
    : layoutChoice.value,
);

export function isDrawable({ info }: OpenNetwork): boolean {
  return info.vertices > 0 && info.vertices <= MAX_VERTICES && info.edges <= MAX_EDGES;
}

export const arranging = new Task<void>();
/** The last layout to finish. It stays on screen until the next, so that sliders do not flicker. */
const arranged = signal<{ open: OpenNetwork; kind: LayoutKind; layout: Layout } | undefined>(
  undefined,
);

effect(() => {
  const [open, kind] = [drawn.value, layoutKind.value];
  untracked(() => {
    if (!open || !isDrawable(open)) {
      arranging.reset();
      arranged.value = undefined;
      return;
    }
    void arranging.run(async ({ signal }) => {
      const layout = await layoutOf(open, kind, signal);
      if (!signal.aborted) arranged.value = { open, kind, layout };
    });
  });
});

const onScreen = computed(() => arranged.value?.open);
const topology = computed(() => onScreen.value && topologyOf(onScreen.value));
/** Marks are about the current network, and mean nothing on a preview or an outgoing drawing. */
export const isMarkable = computed(() => onScreen.value === current.value);
/** Whether the drawing is of the network and layout that were asked for. */
export const isUpToDate = computed(
  () => onScreen.value === drawn.value && arranged.value?.kind === layoutKind.value,
);

const alphas = computed(
  () => arranged.value && edgeAlphas(arranged.value.open.network.data.edges, arranged.value.layout),
);
const style = computed(
  () =>
    topology.value &&
    alphas.value &&
    styleOf(topology.value, {
      alphas: alphas.value,
      palette: palette.value,
      everyShell: everyShell.value,
      peeledLayers: isMarkable.value ? peeledLayers.value : 0,
      weights: isMarkable.value ? sizing.value?.weights : undefined,
    }),
);

const positions = computed((): Layout | undefined => {
  if (!arranged.value || !topology.value) return undefined;
  const { kind, layout } = arranged.value;
  const own = isMarkable.value
    ? moves.value.filter(([of, vertex]) => of === kind && vertex in layout.x)
    : [];
  if (own.length === 0) return layout;
  const [x, y] = [layout.x.slice(), layout.y.slice()];
  for (const [, top, dx, dy] of own) {
    for (const vertex of topology.value.treeAt(top)) {
      x[vertex] += dx;
      y[vertex] += dy;
    }
  }
  return { ...layout, x, y };
});

export const scene = computed(
  (): Scene | undefined =>
    topology.value &&
    style.value &&
    positions.value && { ...topology.value, ...style.value, ...positions.value },
);

export const lit = computed((): Lit | undefined => {
  const shown = topology.value;
  if (!shown || !isMarkable.value) return undefined;
  if (dragged.value !== undefined) return litAround(shown, dragged.value);
  if (highlight.value) return { vertices: highlight.value.vertices, named: [] };
  const vertex = selection.value;
  return vertex !== null && vertex in shown.neighbours ? litAround(shown, vertex) : undefined;
});

/** A preview has a camera of its own, so that the way back leads to the same picture. */
const previewCamera = computed(() => preview.value && signal<Camera | null>(null));
export const activeCamera = computed(() => previewCamera.value ?? camera);

export const wholeBox = computed(() => arranged.value && boxOf(arranged.value.layout));
export const view = computed(
  () => wholeBox.value && viewOf(wholeBox.value, stageSize.value, activeCamera.value.value),
);
