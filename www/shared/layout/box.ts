// Bounding boxes of layouts.
import type { Layout } from "./graph.js";

/** A rectangle of the layout, by its middle. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const MARGIN_UNITS = 3;

/** The box around some vertices, or around the whole drawing. */
export function boxOf(layout: Layout, vertices?: Iterable<number>): Box {
  let left = Infinity;
  let right = -Infinity;
  let top = Infinity;
  let bottom = -Infinity;
  const include = (x: number, y: number, radius: number): void => {
    left = Math.min(left, x - radius);
    right = Math.max(right, x + radius);
    top = Math.min(top, y - radius);
    bottom = Math.max(bottom, y + radius);
  };
  for (const vertex of vertices ?? layout.x.keys())
    include(layout.x[vertex], layout.y[vertex], MARGIN_UNITS);
  if (!vertices) for (const { x, y, radius } of layout.coreDiscs) include(x, y, radius + 1);
  if (left > right) return { x: 0, y: 0, width: 1, height: 1 };
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left,
    height: bottom - top,
  };
}
