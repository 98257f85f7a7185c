// From the page's state to a scene, in steps, so that each change redoes only what it must.

import { computed, effect, signal, untracked } from "@preact/signals";
import { type Box, boxOf } from "../layout/box.js";
import { type LayoutKind, layoutOf, layoutsFor } from "../layout/client.js";
import type { Layout } from "../layout/graph.js";
import { keepPlaces } from "../layout/keep-places.js";
import * as marks from "../state/marks.js";
import { alone, type Camera, camera, highlight, moves, selection } from "../state/marks.js";
import { current, drawn, type OpenNetwork, preview } from "../state/network.js";
import type { LayoutGraph } from "../state/open-network.js";
import { Task } from "../state/task.js";
import { sizesFrom, widthsFrom } from "./columns.js";
import { palette } from "./palette.js";
import { edgeAlphas, type Lit, litAround, type Scene, styleOf, topologyOf } from "./scene.js";
import { colorBy, everyShell, layoutChoice, sizeBy, widthBy } from "./settings.js";
import { type Size, viewOf } from "./view.js";

export const MAX_VERTICES = 60_000;
export const MAX_EDGES = 200_000;

/** A lesson's drawing. It takes none of the explorer's marks or colours, and leaves them as they are. */
export interface LessonFigure {
  open: OpenNetwork;
  lit?: readonly number[];
  halo?: readonly number[];
  peeledLayers?: number;
}

export const lessonFigure = signal<LessonFigure | undefined>(undefined);
const lessonNetwork = computed(() => lessonFigure.value?.open);
/** The network that is to be on screen. */
export const networkToDraw = computed(() => lessonNetwork.value ?? drawn.value);

export const canvasSize = signal<Size>({ width: 800, height: 600 });
export const dragged = signal<number | undefined>(undefined);

/** Set while the network is being edited. It takes the clicks, with their place in the layout. */
export const onEditClick = signal<
  ((vertex: number | undefined, at: { x: number; y: number }) => void) | undefined
>(undefined);

export const layoutKind = computed((): LayoutKind => {
  const open = networkToDraw.value;
  if (!open || open !== drawn.value) return "core";
  return layoutsFor(open.network.data).includes(layoutChoice.value) ? layoutChoice.value : "core";
});

export function isDrawable({ info }: OpenNetwork): boolean {
  return info.vertices <= MAX_VERTICES && info.edges <= MAX_EDGES;
}

export const arranging = new Task<void>();
/** The last layout to finish. It stays on screen until the next, so that sliders do not flicker. */
const arranged = signal<
  { open: OpenNetwork; kind: LayoutKind; layout: Layout; box: Box } | undefined
>(undefined);

const byDirections = new WeakMap<LayoutGraph, Map<string, LayoutGraph>>();

/** The graph that is laid out outlasts a change of directions, but layers must follow the arrows as they now run. */
function withOwnDirections(open: OpenNetwork): OpenNetwork {
  const { layoutGraph, recipe, network, ids, structure } = open;
  const key = [recipe.choices.directed, recipe.choices.reverse].map(Boolean).join();
  const known = byDirections.get(layoutGraph) ?? new Map([[key, layoutGraph]]);
  byDirections.set(layoutGraph, known);
  if (!known.has(key)) known.set(key, { data: network.data, ids, structure });
  return { ...open, layoutGraph: known.get(key) ?? layoutGraph };
}

effect(() => {
  const open = networkToDraw.value;
  const kind = layoutKind.value;
  untracked(() => {
    if (!open || !isDrawable(open)) {
      arranging.reset();
      arranged.value = undefined;
      return;
    }
    const directed = withOwnDirections(open);
    const basis = kind === "layers" ? directed : open;
    void arranging.run(async ({ signal }) => {
      const show = (layout: Layout): void => {
        if (!signal.aborted)
          arranged.value = {
            open,
            kind,
            layout: keepPlaces(basis, kind, layout),
            box: boxOf(layout),
          };
      };
      show(await layoutOf(basis.layoutGraph, kind, signal, show));
    });
  });
});

const onScreen = computed(() => arranged.value?.open);
const topology = computed(() => onScreen.value && topologyOf(onScreen.value));
const isCurrent = computed(() => onScreen.value === current.value);
/** Marks are about the current network, and mean nothing on a preview, a lesson or an outgoing drawing. */
export const isMarkable = computed(() => isCurrent.value && !lessonNetwork.value);
/** Whether the drawing is of the network and layout that were asked for. */
export const isUpToDate = computed(
  () => onScreen.value === networkToDraw.value && arranged.value?.kind === layoutKind.value,
);

const alphas = computed(
  () =>
    arranged.value && topology.value && edgeAlphas(topology.value.strokes, arranged.value.layout),
);
const columnSizes = computed(
  () => onScreen.value && sizesFrom(onScreen.value.network.data, sizeBy.value),
);
const columnWidths = computed(
  () => onScreen.value && widthsFrom(onScreen.value.network.data, widthBy.value),
);
const lessonLayers = computed(() => lessonFigure.value?.peeledLayers ?? 0);
const style = computed(() => {
  if (!topology.value || !alphas.value || !arranged.value) return undefined;
  const plain = {
    layout: arranged.value.layout,
    alphas: alphas.value,
    palette: palette.value,
    everyShell: false,
    peeledLayers: lessonLayers.value,
  };
  if (lessonNetwork.value) return styleOf(topology.value, plain);
  return styleOf(topology.value, {
    ...plain,
    everyShell: everyShell.value,
    colorBy: colorBy.value ?? undefined,
    columnSizes: columnSizes.value,
    columnWidths: columnWidths.value,
    ...(isMarkable.value && {
      peeledLayers: marks.peeledLayers.value,
      sizes: marks.sizes.value,
      widths: marks.widths.value,
    }),
  });
});

const positions = computed((): Layout | undefined => {
  if (!arranged.value || !topology.value) return undefined;
  const { kind, layout } = arranged.value;
  const own = isCurrent.value
    ? moves.value.filter(([of]) => of === kind || of === alone(kind))
    : [];
  if (own.length === 0) return layout;
  const { open, forest } = topology.value;
  const vertexWith = new Map(open.ids.map((id, vertex) => [id, vertex]));
  const [x, y] = [layout.x.slice(), layout.y.slice()];
  for (const [of, moved, dx, dy] of own) {
    const top = of === kind ? moved : (vertexWith.get(moved) ?? -1);
    if (!(top in x)) continue;
    for (const vertex of of === kind ? forest.treeAt(top) : [top]) {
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
    arranged.value &&
    positions.value && {
      ...topology.value,
      ...style.value,
      ...positions.value,
      kind: arranged.value.kind,
    },
);

export const lit = computed((): Lit | undefined => {
  const shown = topology.value;
  const figure = lessonFigure.value;
  if (figure?.lit && figure.open === shown?.open) return { vertices: figure.lit, named: [] };
  if (!shown || !isMarkable.value) return undefined;
  if (dragged.value !== undefined) return litAround(shown, dragged.value);
  if (marks.pointed.value) return { vertices: marks.pointed.value, named: [] };
  if (highlight.value) return { vertices: highlight.value.vertices, named: [] };
  const vertex = selection.value;
  if (vertex === null || !(vertex in shown.neighbours)) return undefined;
  // An editor is about to pick another vertex, and must be able to see it.
  if (!onEditClick.value) return litAround(shown, vertex);
  return {
    vertices: [vertex, ...shown.neighbours[vertex]],
    centres: [vertex],
    named: [vertex],
    withoutDimming: true,
  };
});

export const halo = computed(() => {
  const figure = lessonFigure.value;
  if (figure) return figure.open === onScreen.value ? figure.halo : undefined;
  return isMarkable.value && !onEditClick.value ? marks.halo.value : undefined;
});

/** A preview or a lesson has a camera of its own, so that the way back leads to the same picture. */
const passingCamera = computed(
  () => (lessonNetwork.value ?? preview.value) && signal<Camera | null>(null),
);
export const activeCamera = computed(() => passingCamera.value ?? camera);

export const wholeBox = computed(() => arranged.value?.box);
export const view = computed(
  () => wholeBox.value && viewOf(wholeBox.value, canvasSize.value, activeCamera.value.value),
);
