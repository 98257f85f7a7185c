// Turns the vertices' weights into radii that fit the layout.
import type { Positions } from "../graph/stress.js";

/** The radius of a vertex without weight. A leaf's is 1. */
const LEAST = 0.6;
/** The screen draws discs up to so much larger than the layout has them. */
const SWELL = 1.2;

/** Radii for weights from 0 to 1, on the largest one scale at which no two weighted discs overlap. */
export function radiiByWeight({ x, y }: Positions, weights: ReadonlyMap<number, number>): number[] {
  const sizes = Array.from(x, (_, vertex) => Math.sqrt(weights.get(vertex) ?? 0));
  const order = [...sizes.keys()].filter((it) => sizes[it] > 0).sort((a, b) => x[a] - x[b]);
  let scale = Math.max(x.length < 40 ? 1.8 : 4.2, Math.sqrt(x.length) / 5);
  for (const [at, a] of order.entries()) {
    const reach = SWELL * (2 * LEAST + scale * (sizes[a] + 1));
    for (let next = at + 1; x[order[next]] - x[a] < reach; next++) {
      const b = order[next];
      const room = Math.hypot(x[a] - x[b], y[a] - y[b]) / SWELL - 2 * LEAST;
      // Two that a layout has put on top of each other must not flatten all the rest.
      if (room > 0.3) scale = Math.min(scale, room / (sizes[a] + sizes[b]));
    }
  }
  return sizes.map((size) => LEAST + scale * size);
}
