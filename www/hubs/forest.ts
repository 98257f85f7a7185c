import type { Structure } from "../engine/index.js";
import type { Sketch } from "./tree-figure.js";

/** The trees of the 1-shell, arranged for drawing. */
export class Forest {
  readonly #children = new Map<number, number[]>();
  /** Equal for two vertices exactly when the trees below them are alike. */
  readonly #kind: Uint32Array;
  readonly #size: Uint32Array;

  constructor({ parent }: Structure) {
    const order: number[] = [];
    parent.forEach((above, vertex) => {
      if (above < 0) order.push(vertex);
      else if (this.#children.has(above)) this.#children.get(above)?.push(vertex);
      else this.#children.set(above, [vertex]);
    });
    for (const vertex of order) for (const child of this.children(vertex)) order.push(child);
    this.#kind = new Uint32Array(parent.length);
    this.#size = new Uint32Array(parent.length).fill(1);
    const kinds = new Map<string, number>();
    for (const vertex of order.reverse()) {
      const below = this.children(vertex).map((child) => this.#kind[child]);
      const key = below.sort((a, b) => a - b).join();
      this.#kind[vertex] = kinds.get(key) ?? kinds.size;
      kinds.set(key, this.#kind[vertex]);
      if (parent[vertex] >= 0) this.#size[parent[vertex]] += this.#size[vertex];
    }
  }

  children(vertex: number): readonly number[] {
    return this.#children.get(vertex) ?? [];
  }

  /** Groups vertices whose trees are alike, the largest trees first. */
  alike(vertices: readonly number[]): number[][] {
    const groups = new Map<number, number[]>();
    for (const vertex of vertices) {
      const group = groups.get(this.#kind[vertex]);
      if (group) group.push(vertex);
      else groups.set(this.#kind[vertex], [vertex]);
    }
    return [...groups.values()].sort(([a], [b]) => this.#size[b] - this.#size[a]);
  }

  /** The tree below `vertex` in about `width` columns: alike siblings fold, and the lightest are cut. */
  sketch(vertex: number, width: number, depth: number): Sketch {
    const children = this.children(vertex);
    if (depth === 0) return { id: vertex, times: 1, children: [], cut: children.length > 0 };
    const unfolded = this.#leaves(vertex, depth, width) <= width;
    const groups = this.alike(children).flatMap((group) =>
      unfolded || (group.length <= 2 && children.length <= width / 2)
        ? group.map((child) => [child])
        : [group],
    );
    const weight = (group: number[]): number => group.length * this.#size[group[0]];
    const heaviest = groups
      .toSorted((a, b) => weight(b) - weight(a))
      .slice(0, Math.max(2, Math.floor(unfolded ? width : width / 2.5)));
    const drawn = groups.filter((group) => heaviest.includes(group));
    const share = unfolded ? width : Math.max(2, (1.5 * width) / drawn.length - 1);
    return {
      id: vertex,
      times: 1,
      cut: drawn.length < groups.length,
      children: drawn.map((group) => ({
        ...this.sketch(group[0], Math.min(width, share), depth - 1),
        times: group.length,
      })),
    };
  }

  /** The columns that the tree would take unfolded; counting stops once it is past `limit`. */
  #leaves(vertex: number, depth: number, limit: number): number {
    let leaves = 0;
    for (const child of depth > 0 ? this.children(vertex) : []) {
      if (leaves > limit) break;
      leaves += this.#leaves(child, depth - 1, limit - leaves);
    }
    return Math.max(1, leaves);
  }
}
