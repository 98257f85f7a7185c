// Moves vertices off one another and off edges.
import type { Layout } from "./graph.js";

/** Vertices sorted into square cells, to find those near a point. */
export class Grid {
  readonly #cells = new Map<number, number[]>();
  readonly #side: number;

  constructor(side: number) {
    this.#side = side;
  }

  add(vertex: number, x: number, y: number): void {
    const key = Grid.#key(Math.floor(x / this.#side), Math.floor(y / this.#side));
    const cell = this.#cells.get(key);
    if (cell) cell.push(vertex);
    else this.#cells.set(key, [vertex]);
  }

  /** Visits every vertex within `reach` of the point, and some beyond. */
  near(x: number, y: number, reach: number, visit: (vertex: number) => void): void {
    const side = this.#side;
    for (let column = Math.floor((x - reach) / side); column * side <= x + reach; column++) {
      for (let row = Math.floor((y - reach) / side); row * side <= y + reach; row++) {
        const cell = this.#cells.get(Grid.#key(column, row));
        if (cell) for (const vertex of cell) visit(vertex);
      }
    }
  }

  /** Far-apart cells may share a key, which costs only time. */
  static #key(column: number, row: number): number {
    return ((column & 0x7fff) << 15) | (row & 0x7fff);
  }
}

/** One round of pushing apart the first `room.length` vertices, seen as discs of those radii. */
export function pushApart({ x, y }: Layout, room: readonly number[]): void {
  const grid = new Grid(3 * room.reduce((a, b) => Math.min(a, b)));
  for (let vertex = 0; vertex < room.length; vertex++) grid.add(vertex, x[vertex], y[vertex]);
  room.forEach((own, a) => {
    grid.near(x[a], y[a], 2 * own, (b) => {
      // The larger of a pair deals with it, so small discs need not look far.
      if (room[b] > own || (room[b] === own && b >= a)) return;
      const dx = x[b] - x[a] || Math.sin(a + b) / 100;
      const dy = y[b] - y[a] || Math.cos(a + b) / 100;
      const overlap = (own + room[b]) / Math.sqrt(dx * dx + dy * dy) - 1;
      if (overlap <= 0) return;
      const share = own ** 2 / (own ** 2 + room[b] ** 2);
      x[b] += dx * overlap * share;
      y[b] += dy * overlap * share;
      x[a] -= dx * overlap * (1 - share);
      y[a] -= dy * overlap * (1 - share);
    });
  });
}

/** From a vertex to a point. */
export type Segment = [vertex: number, x: number, y: number];

/** One round of moving the first `radius.length` vertices off segments that pass through them. */
export function pushOffEdges(
  { x, y }: Layout,
  segments: Segment[],
  radius: readonly number[],
): void {
  for (const [from, toX, toY] of segments) {
    const [dx, dy] = [toX - x[from], toY - y[from]];
    const length = Math.hypot(dx, dy) || 1;
    radius.forEach((own, vertex) => {
      const along = ((x[vertex] - x[from]) * dx + (y[vertex] - y[from]) * dy) / length;
      const aside = ((y[vertex] - y[from]) * dx - (x[vertex] - x[from]) * dy) / length;
      const overlap = own + 0.9 - Math.abs(aside);
      if (along < own || along > length - own || overlap <= 0) return;
      const step = ((aside < 0 ? -0.3 : 0.3) * overlap) / length;
      x[vertex] -= dy * step;
      y[vertex] += dx * step;
    });
  }
}
