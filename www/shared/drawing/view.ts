// From the layout's units to the screen's pixels, for a camera and a canvas.
import type { Box } from "../layout/box.js";
import type { Camera } from "../state/marks.js";

export interface Size {
  width: number;
  height: number;
}

/** A window on the layout: the point at its middle, and pixels to a unit. */
export interface View extends Size {
  x: number;
  y: number;
  scale: number;
  /** 1 when the whole drawing just fits. */
  zoom: number;
}

const MAX_FIT_SCALE = 22;

export function fitScale(box: Box, { width, height }: Size): number {
  return Math.min(
    MAX_FIT_SCALE,
    (0.93 * Math.max(1, width)) / box.width,
    (0.96 * Math.max(1, height)) / box.height,
  );
}

export function viewOf(box: Box, size: Size, camera: Camera | null): View {
  const [x, y, zoom] = camera ?? [0, 0, 1];
  return { ...size, x: box.x + x, y: box.y + y, scale: fitScale(box, size) * zoom, zoom };
}

export function screenX(view: View, x: number): number {
  return (x - view.x) * view.scale + view.width / 2;
}

export function screenY(view: View, y: number): number {
  return (y - view.y) * view.scale + view.height / 2;
}

/** Pixels to a unit of vertex radius. Vertices stay visible from afar and modest up close. */
export function dotScale({ scale }: View): number {
  return scale < 4 ? Math.max(0.8, scale * (1.2 - 0.05 * scale)) : 4 * (scale / 4) ** 0.62;
}

export function edgeWidth(view: View): number {
  return Math.max(0.6, Math.min(2.2, 0.45 + 0.13 * dotScale(view)));
}

/** The length of an arrowhead, in pixels. */
export function headSize(view: View): number {
  return Math.min(14, 2.6 + 1.25 * dotScale(view));
}

/** How far a root's ring reaches beyond its disc, in units of vertex radius. */
export const RING = 0.36;
