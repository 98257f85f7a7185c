// The trees of the 1-shell, with their sizes and shapes.

const NO_CHILDREN: readonly number[] = [];

/** The trees of the 1-shell, from each vertex's parent (-1 at the top of a tree). */
export class Forest {
  /** The number of edges up to the top of each vertex's tree. */
  readonly depth: number[];
  /** The number of vertices below each vertex. */
  readonly below: number[];
  readonly #children = new Map<number, number[]>();
  /** Children before their parents. */
  readonly #upwards: number[];
  readonly labelOf: (vertex: number) => string;
  #shapes: Uint32Array | undefined;

  /** `labelOf` tells vertices apart by their link to their parent and their type, as in a shape. */
  constructor(
    { parent }: { parent: Int32Array | readonly number[] },
    labelOf: (vertex: number) => string = () => "",
  ) {
    const order: number[] = [];
    parent.forEach((above, vertex) => {
      if (above < 0) order.push(vertex);
      else if (this.#children.has(above)) this.#children.get(above)?.push(vertex);
      else this.#children.set(above, [vertex]);
    });
    this.depth = new Array(parent.length).fill(0);
    for (const vertex of order) {
      for (const child of this.children(vertex)) {
        this.depth[child] = this.depth[vertex] + 1;
        order.push(child);
      }
    }
    this.#upwards = order.reverse();
    this.labelOf = labelOf;
    this.below = new Array(parent.length).fill(0);
    for (const vertex of this.#upwards) {
      if (parent[vertex] >= 0) this.below[parent[vertex]] += this.below[vertex] + 1;
    }
  }

  children(vertex: number): readonly number[] {
    return this.#children.get(vertex) ?? NO_CHILDREN;
  }

  /** A vertex, then the tree below it. */
  treeAt(top: number): number[] {
    const tree = [top];
    for (const vertex of tree) for (const child of this.children(vertex)) tree.push(child);
    return tree;
  }

  /** Groups vertices whose trees are alike, the largest trees first. */
  alike(vertices: readonly number[]): number[][] {
    this.#shapes ??= this.#numberShapes();
    const groups = new Map<number, number[]>();
    for (const vertex of vertices) {
      const group = groups.get(this.#shapes[vertex]);
      if (group) group.push(vertex);
      else groups.set(this.#shapes[vertex], [vertex]);
    }
    return [...groups.values()].sort(([a], [b]) => this.below[b] - this.below[a]);
  }

  /** Gives two vertices the same number exactly when their labels and the trees below them are isomorphic. */
  #numberShapes(): Uint32Array {
    const shapes = new Uint32Array(this.below.length);
    const known = new Map<string, number>();
    for (const vertex of this.#upwards) {
      const below = this.children(vertex).map((child) => shapes[child]);
      const key = `${below.sort((a, b) => a - b).join()} ${this.labelOf(vertex)}`;
      shapes[vertex] = known.get(key) ?? known.size;
      known.set(key, shapes[vertex]);
    }
    return shapes;
  }
}
