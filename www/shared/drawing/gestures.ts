// What the pointer, fingers and keys do on the drawing.
import { batch, signal } from "@preact/signals";
import { alone, highlight, moves, selection } from "../state/marks.js";
import { fitAll, focusOn, pan, zoomBy } from "./camera.js";
import { vertexAt } from "./paint.js";
import {
  dragged,
  isMarkable,
  isUpToDate,
  layoutKind,
  lessonFigure,
  lit,
  onEditClick,
  scene,
  view,
} from "./state.js";

interface Point {
  x: number;
  y: number;
}

export const hovered = signal<number | undefined>(undefined);

/** A press that moves fewer pixels than this is a click. */
const CLICK_SLACK = 4;
const KEY_STEP = 60;
export const ZOOM_STEP = 1.6;

export function select(vertex: number | undefined): void {
  batch(() => {
    highlight.value = undefined;
    selection.value = vertex ?? null;
  });
}

function find(point: Point, slack: number): number | undefined {
  const shown = scene.peek();
  const now = view.peek();
  return shown && now && vertexAt(shown, now, point.x, point.y, slack);
}

function click(point: Point, slack: number): void {
  const vertex = find(point, slack);
  const now = view.peek();
  const onEdit = onEditClick.peek();
  if (!onEdit || !now) select(vertex);
  else
    onEdit(vertex, {
      x: now.x + (point.x - now.width / 2) / now.scale,
      y: now.y + (point.y - now.height / 2) / now.scale,
    });
}

function dragBy(grabbed: number, dx: number, dy: number): void {
  const scale = view.peek()?.scale ?? 1;
  const [kind, vertex] = onEditClick.peek()
    ? [alone(layoutKind.peek()), scene.peek()?.open.ids[grabbed] ?? grabbed]
    : [layoutKind.peek(), grabbed];
  const earlier = moves.peek().find((move) => move[0] === kind && move[1] === vertex);
  const [x, y] = [(earlier?.[2] ?? 0) + dx / scale, (earlier?.[3] ?? 0) + dy / scale];
  batch(() => {
    dragged.value = grabbed;
    moves.value = [...moves.peek().filter((move) => move !== earlier), [kind, vertex, x, y]];
  });
}

const KEYS: Record<string, () => void> = {
  ArrowLeft: () => pan(KEY_STEP, 0),
  ArrowRight: () => pan(-KEY_STEP, 0),
  ArrowUp: () => pan(0, KEY_STEP),
  ArrowDown: () => pan(0, -KEY_STEP),
  "+": () => zoomBy(ZOOM_STEP),
  "=": () => zoomBy(ZOOM_STEP),
  "-": () => zoomBy(1 / ZOOM_STEP),
  "0": fitAll,
  Escape() {
    if (isMarkable.peek()) select(undefined);
  },
};

/** Pan, zoom, pinch, drag, hover and select on `surface`, until `signal` aborts. */
export function listenForGestures(surface: HTMLElement, signal: AbortSignal): void {
  const pointers = new Map<number, Point>();
  let press: { moved: boolean; grabbed?: number } = { moved: false };
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => surface.addEventListener(type, listener, { signal, passive: false });
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = surface.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };

  on("pointerdown", (event) => {
    if (event.button !== 0) return;
    surface.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pointOf(event));
    const vertex =
      pointers.size === 1 && isMarkable.peek() && isUpToDate.peek()
        ? find(pointOf(event), 1)
        : undefined;
    // In a dense drawing any press lands on some vertex, and the reader means to pan.
    const deliberate = (view.peek()?.scale ?? 0) > 1.5 || vertex === selection.peek();
    press = { moved: pointers.size > 1, grabbed: deliberate ? vertex : undefined };
  });

  on("pointermove", (event) => {
    const from = pointers.get(event.pointerId);
    const to = pointOf(event);
    if (!from) {
      hovered.value = find(to, 4);
      return;
    }
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    if (!press.moved && Math.hypot(dx, dy) < CLICK_SLACK) return;
    press.moved = true;
    hovered.value = undefined;
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((point) => point !== to);
    if (other) {
      const span = (point: Point): number => Math.hypot(point.x - other.x, point.y - other.y) || 1;
      pan(dx / 2, dy / 2);
      zoomBy(span(to) / span(from), { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 });
    } else if (press.grabbed === undefined) pan(dx, dy);
    else dragBy(press.grabbed, dx, dy);
  });

  for (const type of ["pointerup", "pointercancel"] as const) {
    on(type, (event) => {
      if (!pointers.delete(event.pointerId)) return;
      dragged.value = undefined;
      if (type === "pointerup" && !press.moved && isMarkable.peek()) {
        click(pointOf(event), event.pointerType === "touch" ? 16 : 4);
      }
    });
  }

  on("pointerleave", () => {
    hovered.value = undefined;
  });
  on("dblclick", (event) => {
    if (!onEditClick.peek()) zoomBy(2, pointOf(event));
  });
  on("wheel", (event) => {
    event.preventDefault();
    hovered.value = undefined;
    // A pinch on a trackpad arrives as small steps with Ctrl held.
    let rate = 0.05;
    if (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL) rate = event.ctrlKey ? 0.01 : 0.002;
    zoomBy(Math.exp(-Math.max(-0.5, Math.min(0.5, event.deltaY * rate))), pointOf(event));
  });
  on("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !(event.key in KEYS)) return;
    // In a lesson these two keys turn its pages, unless Shift is held.
    if (lessonFigure.peek() && /^Arrow(Left|Right)$/.test(event.key) && !event.shiftKey) return;
    event.preventDefault();
    KEYS[event.key]();
  });
}

/** Selects a vertex from a table, and brings it into view with its neighbours. */
export function visit(vertex: number | undefined): void {
  select(vertex);
  focusOn(lit.peek()?.vertices ?? []);
}
