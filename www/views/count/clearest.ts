// Chooses the instance that is easiest to make out in a layout.
import type { Positions } from "../../shared/graph/stress.js";

interface Drawn extends Positions {
  neighbours: readonly (readonly number[])[];
}

/** From a vertex to the nearest point of the edge between `from` and `to`. */
function distanceToEdge({ x, y }: Positions, vertex: number, from: number, to: number): number {
  const [dx, dy] = [x[to] - x[from], y[to] - y[from]];
  const [offX, offY] = [x[vertex] - x[from], y[vertex] - y[from]];
  const along = Math.max(0, Math.min(1, (offX * dx + offY * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(offX - along * dx, offY - along * dy);
}

/** How near a vertex of the instance comes to an edge of it that is not its own. */
function clearance(drawn: Drawn, vertices: readonly number[]): number {
  let least = Infinity;
  for (const from of vertices) {
    for (const to of vertices.filter((it) => it > from && drawn.neighbours[from].includes(it))) {
      for (const other of vertices.filter((it) => it !== from && it !== to))
        least = Math.min(least, distanceToEdge(drawn, other, from, to));
    }
  }
  return least;
}

/** A triangle whose corners lie in a line looks like an edge, so the one with most clearance wins. */
export function clearest(drawn: Drawn, instances: readonly number[][]): number[] {
  const clearances = instances.map((vertices) => clearance(drawn, vertices));
  return instances[clearances.indexOf(Math.max(...clearances))];
}
