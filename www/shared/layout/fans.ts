// The 1-shell: every tree gets a sector of its own outside the core, and fans out within it.
import type { Forest } from "../graph/forest.js";
import { Grid } from "./collide.js";
import { type Component, type Layout, sum, TURN } from "./graph.js";

/** The least distance between two leaves' centres, and between a tree and the next. */
const PITCH = 2.9;
const TREE_GAP = 2.4;
/** A wider fan would have to reach back over the core. */
const WIDEST_FAN = 0.3 * TURN;
const LOOSEST = 2.1;

export interface FanPlan {
  roots: number[];
  /** The angle that each root's tree takes. */
  widths: number[];
  /** How much the trees must be squeezed to fit round the circle; at most 1 when they fit. */
  crowding: number;
  /** Places the trees, given the middle angle of each. */
  place(layout: Layout, middles: readonly number[]): void;
}

/** Plans trees whose first level is on the circle of radius `first`, the next `step` further. */
export function planFans(
  component: Component,
  forest: Forest,
  first: number,
  step: number,
): FanPlan {
  const { parent, radius, coreSize } = component;
  const leavesOf = (vertex: number): number[] =>
    forest.children(vertex).filter((child) => forest.below[child] === 0);
  const ring = (depth: number): number => first + (depth - 1) * step;
  // Many leaves stand in several rows.
  const leafAngle = parent.map((_, vertex) => {
    const { length } = leavesOf(vertex);
    return (
      length &&
      (Math.min(length, 2.4 * Math.sqrt(length)) * PITCH + (length > 1 ? TREE_GAP : 0.5)) /
        ring(forest.depth[vertex] + 1)
    );
  });
  const need = [...leafAngle];
  for (let vertex = parent.length - 1; parent[vertex] >= 0; vertex--) {
    if (forest.below[vertex] === 0) continue;
    need[vertex] = Math.max(need[vertex], (2 * radius[vertex] + 1) / ring(forest.depth[vertex]));
    need[parent[vertex]] += need[vertex];
  }
  const roots = [...parent.keys()].filter(
    (vertex) => parent[vertex] < 0 && forest.below[vertex] > 0,
  );
  const widest = coreSize > 0 ? WIDEST_FAN : TURN;
  const crowding = Math.max(
    sum(roots.map((root) => need[root])) / TURN,
    roots.reduce((most, root) => Math.max(most, need[root]), 0) / widest,
  );
  const fitted = Math.min(LOOSEST, TURN / sum(roots.map((root) => Math.min(widest, need[root]))));
  const widths = roots.map((root) =>
    coreSize > 0 ? Math.min(widest, Math.min(widest, need[root]) * fitted) : TURN,
  );

  const place = (layout: Layout, middles: readonly number[]): void => {
    const placer = new TreePlacer(layout, radius);
    const queue = roots.map((vertex, at) => ({
      vertex,
      middle: middles[at],
      width: widths[at],
      reach: 0,
    }));
    for (const { vertex, middle, width, reach } of queue) {
      const base = Math.max(ring(forest.depth[vertex] + 1), reach && reach + 0.8 * step);
      const branches = forest.children(vertex).filter((child) => forest.below[child] > 0);
      const parts = centreLargest(branches, need);
      if (leafAngle[vertex] > 0) parts.splice(parts.length >> 1, 0, vertex);
      const share = (part: number): number => (part === vertex ? leafAngle[part] : need[part]);
      const total = sum(parts.map(share));
      // Far from the centre, a whole sector would set the children wide of their parent.
      const apart = coreSize > 0 && branches.length > 0 ? Math.min(0.1 * width, PITCH / first) : 0;
      const used = parent[vertex] < 0 ? width - apart : Math.min(width, total * 3);
      let from = middle - used / 2;
      for (const part of parts) {
        const angle = (used * share(part)) / total;
        const centre = from + angle / 2;
        if (part === vertex) placer.fan(leavesOf(vertex), centre, angle, base);
        else
          queue.push({
            vertex: part,
            middle: centre,
            width: angle,
            reach: placer.drop(part, centre, base),
          });
        from += angle;
      }
    }
  };
  return { roots, widths, crowding, place };
}

function centreLargest(vertices: number[], size: number[]): number[] {
  const falling = [...vertices].sort((a, b) => size[b] - size[a]);
  return [
    ...falling.filter((_, at) => at % 2).reverse(),
    ...falling.filter((_, at) => at % 2 === 0),
  ];
}

/** Places vertices one by one, each at the first free spot outwards from where it is wanted. */
class TreePlacer {
  readonly #grid = new Grid(8);
  readonly #layout: Layout;
  readonly #radius: number[];
  #largest = 0;

  constructor(layout: Layout, radius: number[]) {
    this.#layout = layout;
    this.#radius = radius;
  }

  /** Gives the distance from the centre at which the vertex came to rest. */
  drop(vertex: number, angle: number, from: number): number {
    const { x, y } = this.#layout;
    const own = this.#radius[vertex] + PITCH - 2.1;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (let reach = from; ; reach += 0.5) {
      const [atX, atY] = [reach * cos, reach * sin];
      let free = true;
      this.#grid.near(atX, atY, own + this.#largest, (other) => {
        free &&= (x[other] - atX) ** 2 + (y[other] - atY) ** 2 >= (own + this.#radius[other]) ** 2;
      });
      if (!free) continue;
      [x[vertex], y[vertex]] = [atX, atY];
      this.#grid.add(vertex, atX, atY);
      this.#largest = Math.max(this.#largest, this.#radius[vertex]);
      return reach;
    }
  }

  /** Sibling leaves in concentric rows that narrow outwards, like a petal. */
  fan(leaves: number[], middle: number, width: number, base: number): void {
    const closed = width > TURN - 1e-6;
    const span = closed ? TURN : Math.max(width - TREE_GAP / base, width * 0.7);
    const rowsOf = (count: number): { span: number; seats: number }[] =>
      Array.from({ length: count }, (_, row) => {
        const own = closed ? span : span * Math.sqrt(1 - (row / count) ** 2);
        // Two side by side at least, or leaves in a line would look like a path.
        return {
          span: own,
          seats: Math.max(2, Math.floor((own * (base + row * PITCH)) / PITCH + 0.01)),
        };
      });
    let rows = rowsOf(1);
    while (sum(rows.map(({ seats }) => seats)) < leaves.length) rows = rowsOf(rows.length + 1);

    let free = sum(rows.map(({ seats }) => seats));
    let placed = 0;
    rows.forEach((row, at) => {
      const count = Math.round(((leaves.length - placed) * row.seats) / free);
      free -= row.seats;
      for (let seat = 0; seat < count; seat++) {
        const along = (seat + (closed ? at * 0.38 : 0.5)) / count - 0.5;
        this.drop(leaves[placed++], middle + row.span * along, base + at * PITCH);
      }
    });
  }
}
