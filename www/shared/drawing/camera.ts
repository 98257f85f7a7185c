// Panning and zooming, by the reader or to bring marked vertices into view.
import { effect, untracked } from "@preact/signals";
import { boxOf } from "../layout/box.js";
import { type Camera, highlight } from "../state/marks.js";
import {
  activeCamera,
  canvasSize,
  isMarkable,
  isUpToDate,
  lessonFigure,
  scene,
  view,
  wholeBox,
} from "./state.js";
import { fitScale } from "./view.js";

const MIN_ZOOM = 0.4;
const MAX_SCALE = 60;
/** Pixels to a unit at which single vertices are easy to make out. */
const CLOSE_SCALE = 5;
const LEGIBLE_PIXELS = 90;
const GLIDE_MILLISECONDS = 320;

let glide = 0;

function cameraNow(): Camera {
  return activeCamera.peek().peek() ?? [0, 0, 1];
}

function jumpTo(camera: Camera | null): void {
  cancelAnimationFrame(glide);
  activeCamera.peek().value = camera;
}

function glideTo(target: Camera | null): void {
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) {
    jumpTo(target);
    return;
  }
  const from = cameraNow();
  const to = target ?? [0, 0, 1];
  const began = performance.now();
  const step = (): void => {
    const time = (performance.now() - began) / GLIDE_MILLISECONDS;
    const eased = 1 - (1 - time) ** 3;
    const between = (at: number): number => from[at] + (to[at] - from[at]) * eased;
    jumpTo(
      time >= 1
        ? target
        : [between(0), between(1), 1 / (1 / from[2] + (1 / to[2] - 1 / from[2]) * eased)],
    );
    if (time < 1) glide = requestAnimationFrame(step);
  };
  step();
}

/** Moves the picture by so many pixels. */
export function pan(dx: number, dy: number): void {
  const scale = view.peek()?.scale;
  const [x, y, zoom] = cameraNow();
  if (scale) jumpTo([x - dx / scale, y - dy / scale, zoom]);
}

/** Zooms about a point of the screen at once, or smoothly about the middle. */
export function zoomBy(factor: number, about?: { x: number; y: number }): void {
  const now = view.peek();
  if (!now) return;
  const [x, y, zoom] = cameraNow();
  const allowed = Math.max(MIN_ZOOM / zoom, Math.min(factor, MAX_SCALE / now.scale));
  const drift = (1 - 1 / allowed) / now.scale;
  if (!about) glideTo([x, y, zoom * allowed]);
  else
    jumpTo([
      x + (about.x - now.width / 2) * drift,
      y + (about.y - now.height / 2) * drift,
      zoom * allowed,
    ]);
}

/** Shows the whole drawing, dragged vertices included. */
export function fitAll(): void {
  const shown = scene.peek();
  const whole = wholeBox.peek();
  const size = canvasSize.peek();
  if (!shown || !whole) return;
  const box = boxOf(shown);
  glideTo([box.x - whole.x, box.y - whole.y, fitScale(box, size) / fitScale(whole, size)]);
}

/** Brings these vertices into view, closer if they are too small to make out. */
export function focusOn(vertices: readonly number[]): void {
  const shown = scene.peek();
  const whole = wholeBox.peek();
  const now = view.peek();
  if (!shown || !whole || !now || vertices.length === 0) return;
  if (!isMarkable.peek() && !lessonFigure.peek()) return;
  const box = boxOf(shown, vertices);
  const scale = Math.min(0.85 * fitScale(box, now), Math.max(now.scale, CLOSE_SCALE));
  const inView =
    (Math.abs(box.x - now.x) + box.width / 2) * now.scale <= now.width / 2 &&
    (Math.abs(box.y - now.y) + box.height / 2) * now.scale <= now.height / 2;
  const legible = now.scale > 1.5 && Math.max(box.width, box.height) * now.scale > LEGIBLE_PIXELS;
  if (inView && (legible || scale < 1.6 * now.scale)) return;
  const zoom = scale / fitScale(whole, now);
  if (zoom <= 1) fitAll();
  else glideTo([box.x - whole.x, box.y - whole.y, zoom]);
}

effect(() => {
  const shown = highlight.value;
  const figure = lessonFigure.value;
  const vertices = figure ? (figure.lit ?? figure.halo) : shown?.focus && shown.vertices;
  if (vertices && isUpToDate.value) untracked(() => focusOn(vertices));
});

// A glide must not carry on into another network's drawing.
effect(() => {
  if (!isUpToDate.value) cancelAnimationFrame(glide);
});
