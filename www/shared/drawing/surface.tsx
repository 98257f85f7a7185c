// The canvases that the drawing is painted on, and when each is painted anew.
import { computed, effect, signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isTyped } from "../graph/links.js";
import { pixelsPerRem, useSize } from "../ui/use-size.js";
import { hovered, listenForGestures } from "./gestures.js";
import { paintLabels } from "./labels.js";
import { DIMMED, dims, paintCoreDiscs, paintHalo, paintLit, paintNetwork } from "./paint.js";
import { canvasPen } from "./pen.js";
import type { Scene } from "./scene.js";
import { showNames } from "./settings.js";
import {
  arranging,
  canvasSize,
  dragged,
  halo,
  isUpToDate,
  lessonFigure,
  lit,
  onEditClick,
  scene,
  view,
} from "./state.js";
import type { View } from "./view.js";
import type { WebGlPainter } from "./webgl.js";

/** Up to this many vertices and edges together, a plain canvas is smooth, and it is crisper. */
const CANVAS_LIMIT = 5000;
/** Up to this many, the canvas is repainted for every frame. */
const REPAINT_LIMIT = 2000;
/** WebGL draws only discs and plain lines, so a typed network stays on the canvas up to this many. */
const TYPED_CANVAS_LIMIT = 40_000;
/** From this zoom on the canvas takes over, since it brings out the edges in view. */
const CLOSE_ZOOM = 2.5;
const REST_MILLISECONDS = 160;
/** A halo of more vertices has only its first one named. */
const NAMED_IN_HALO = 8;

function marksIn({ open }: Scene): number {
  return open.info.vertices + open.info.edges;
}

const webGlFailed = signal(false);
const isLarge = computed(() => {
  const shown = scene.value;
  return (
    shown !== undefined &&
    marksIn(shown) > (isTyped(shown.open.network.data) ? TYPED_CANVAS_LIMIT : CANVAS_LIMIT)
  );
});
const hasWebGl = computed(() => !webGlFailed.value && isAccelerated());
export const lacksWebGl = computed(() => isLarge.value && !hasWebGl.value);
const usesWebGl = computed(() => isLarge.value && hasWebGl.value);
const showsWebGl = computed(() => usesWebGl.value && (view.value?.zoom ?? 1) < CLOSE_ZOOM);

/** WebGL that is emulated in software is slower than a plain canvas. */
function isAccelerated(): boolean {
  const context = document
    .createElement("canvas")
    .getContext("webgl2", { failIfMajorPerformanceCaveat: true });
  const details = context?.getExtension("WEBGL_debug_renderer_info");
  const renderer = details ? String(context?.getParameter(details.UNMASKED_RENDERER_WEBGL)) : "";
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return context !== null && !/swiftshader|llvmpipe|software/i.test(renderer);
}

/** Counts font arrivals: a canvas does not repaint its text by itself. */
const fontsLoaded = signal(0);
document.fonts.addEventListener("loadingdone", () => fontsLoaded.value++);

/** Like `effect`, but the function that `plan` gives runs at most once a frame. */
function eachFrame(plan: () => () => void): () => void {
  let frame = 0;
  let latest = (): void => {};
  const stop = effect(() => {
    latest = plan();
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      latest();
    });
  });
  return () => {
    stop();
    cancelAnimationFrame(frame);
  };
}

/** While the camera moves over a heavy picture, the last one is slid along; it is repainted at rest. */
function belowPainter(canvas: HTMLCanvasElement): () => () => void {
  let painted: { shown: Scene; at: View; dimmed: boolean } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    const shown = scene.value;
    const now = view.value;
    const webGl = showsWebGl.value;
    const dimmed = dims(lit.value);
    const dragging = dragged.value !== undefined;
    const paint = (): void => {
      const pen = canvasPen(canvas, now?.width ?? 0, now?.height ?? 0, devicePixelRatio);
      canvas.style.transform = "";
      painted = undefined;
      if (!shown || !now) return;
      paintCoreDiscs(pen, shown, now);
      if (webGl) return;
      paintNetwork(pen, shown, now, dimmed);
      if (marksIn(shown) > REPAINT_LIMIT) painted = { shown, at: now, dimmed };
    };
    return () => {
      clearTimeout(timer);
      const reusable =
        !webGl && painted?.dimmed === dimmed && (painted.shown === shown || dragging);
      if (
        !painted ||
        !reusable ||
        now?.width !== painted.at.width ||
        now.height !== painted.at.height
      )
        return paint();
      const { x, y, scale } = painted.at;
      canvas.style.transform = `translate(${(x - now.x) * now.scale}px, ${(y - now.y) * now.scale}px) scale(${now.scale / scale})`;
      timer = setTimeout(paint, REST_MILLISECONDS);
    };
  };
}

function paintAbove(canvas: HTMLCanvasElement): () => void {
  const shown = scene.value;
  const now = view.value;
  const marked = lit.value;
  const centre = hovered.value;
  const named = showNames.value || lessonFigure.value !== undefined;
  const yellow = halo.value;
  // Reading it has the names painted anew when their font arrives.
  fontsLoaded.value;
  return () => {
    const pen = canvasPen(canvas, now?.width ?? 0, now?.height ?? 0, devicePixelRatio);
    if (!shown || !now) return;
    if (centre !== undefined && centre in shown.neighbours) {
      paintLit(pen, shown, now, {
        vertices: [centre, ...shown.neighbours[centre]],
        centres: [centre],
        named: [],
      });
    }
    if (marked) paintLit(pen, shown, now, marked);
    if (yellow) paintHalo(pen, shown, now, yellow);
    const first = yellow?.slice(0, yellow.length <= NAMED_IN_HALO ? undefined : 1);
    const toName = marked ?? (first && { vertices: first, named: first, withoutDimming: true });
    if (named) paintLabels(pen, shown, now, toName, 0.8 * pixelsPerRem());
  };
}

function WebGlLayer(): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const ready = useSignal(false);
  useLayoutEffect(() => {
    let painter: WebGlPainter | undefined;
    let stop: (() => void) | undefined;
    const fail = (): void => {
      webGlFailed.value = true;
    };
    import("./webgl.js")
      .then(({ WebGlPainter }) => {
        if (!container.current) return;
        painter = new WebGlPainter(container.current, fail);
        stop = effect(() => {
          if (!showsWebGl.value || !scene.value || !view.value) return;
          // Rebuilding takes too long for every step of a drag; the layer above shows it meanwhile.
          if (dragged.value === undefined) painter?.setScene(scene.value);
          painter?.setView(view.value);
        });
        ready.value = true;
      })
      .catch(fail);
    return () => {
      stop?.();
      painter?.close();
    };
  }, []);
  return (
    <div
      ref={container}
      class="surface-layer"
      data-webgl={ready.value}
      style={{
        opacity: dims(lit.value) ? DIMMED : 1,
        visibility: showsWebGl.value ? undefined : "hidden",
      }}
    />
  );
}

/** Three layers: the cores’ discs and a small network, a large network, then what is lit and named. */
export function Surface({ label }: { label: string }): JSX.Element {
  const surface = useRef<HTMLDivElement>(null);
  const below = useRef<HTMLCanvasElement>(null);
  const above = useRef<HTMLCanvasElement>(null);
  const size = useSize(surface);
  useLayoutEffect(() => {
    if (size.width > 0) canvasSize.value = size;
  }, [size]);
  useLayoutEffect(() => {
    const listening = new AbortController();
    listenForGestures(surface.current as HTMLElement, listening.signal);
    const stops = [
      eachFrame(belowPainter(below.current as HTMLCanvasElement)),
      eachFrame(() => paintAbove(above.current as HTMLCanvasElement)),
      () => listening.abort(),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }, []);
  return (
    <div
      ref={surface}
      class={isUpToDate.value ? "surface" : "surface stale"}
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it pans and zooms by keyboard
      tabIndex={0}
      aria-label={`${label} Arrow keys pan, plus and minus zoom, 0 fits, Escape clears the selection.`}
      aria-busy={!isUpToDate.value || arranging.status.value === "running"}
      data-halo={halo.value?.length}
      data-testid="drawing"
      style={{ cursor: hovered.value !== undefined ? "pointer" : onEditClick.value && "copy" }}
    >
      <canvas ref={below} class="surface-layer" />
      {usesWebGl.value && <WebGlLayer />}
      <canvas ref={above} class="surface-layer" />
    </div>
  );
}
