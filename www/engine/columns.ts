// Turns the engine's large results, which cross from wasm as columns, into an entry for each motif
// or vertex.

import type {
  Census,
  CensusColumns,
  MotifCount,
  OrbitColumns,
  Orbits,
  PositionColumns,
  Positions,
} from "./wasm/engine.js";

/** Cuts one text out of a column of them, which is one string with the offsets of their ends. */
function textAt({ joined, ends }: CensusColumns["motif"], at: number): string | undefined {
  return joined ? joined.slice(at > 0 ? ends[at - 1] : 0, ends[at]) : undefined;
}

export function censusOf(columns: CensusColumns): Census {
  const { k, induced, method, total, leaflessSets, graph6, count, edges, coreness } = columns;
  const width = graph6.length / count.length;
  const motifs: MotifCount[] = [];
  for (let at = 0; at < count.length; at++) {
    const plain = graph6.slice(at * width, (at + 1) * width);
    const motif: MotifCount = {
      motif: textAt(columns.motif, at) ?? `g6:${plain}`,
      graph6: plain,
      count: count[at],
      edges: edges[at],
      coreness: coreness[at],
    };
    if (columns.triad.joined) motif.triad = textAt(columns.triad, at);
    if (columns.mfinderId.joined) motif.mfinderId = textAt(columns.mfinderId, at);
    if (columns.inCore.length > 0) {
      motif.inShell = columns.inShell[at];
      motif.boundary = columns.boundary[at];
      motif.inCore = columns.inCore[at];
    }
    motifs.push(motif);
  }
  for (const [at, title] of columns.titles) motifs[at].title = title;
  const { triads } = columns;
  return { k, induced, total, leaflessSets, motifs, method, ...(triads && { triads }) };
}

/** Counts below this share their bigints, which spares the garbage collector most of its work. */
const SHARED_COUNTS = 4096;

/**
 * Each orbit's column has `width` 64-bit words for each vertex, and is empty if all its counts are
 * 0.
 */
export function orbitsOf(columns: OrbitColumns, vertices: number): Orbits {
  const { k, method, notes, orbits, width, words } = columns;
  const small = Array.from({ length: SHARED_COUNTS }, (_, count) => BigInt(count));
  const halves = words.map(({ buffer }) => new Uint32Array(buffer));
  /**
   * Reads one count. If it equals that of the vertex `before`, as among twins, it shares that
   * bigint.
   */
  const count = (orbit: number, vertex: number, before: bigint): bigint => {
    const parts = halves[orbit];
    const at = 2 * width * vertex;
    let high = 0;
    let change = vertex === 0 ? 1 : parts[at] ^ parts[at - 2 * width];
    for (let part = at + 1; part < at + 2 * width; part++) {
      high |= parts[part];
      if (vertex > 0) change |= parts[part] ^ parts[part - 2 * width];
    }
    if (high === 0 && parts[at] < SHARED_COUNTS) return small[parts[at]];
    if (change === 0) return before;
    const low = words[orbit][width * vertex];
    return width === 2 ? low | (words[orbit][2 * vertex + 1] << 64n) : low;
  };
  const occurring = orbits.map(({ orbit }) => orbit).filter((orbit) => words[orbit].length > 0);
  let row = orbits.map(() => 0n);
  const counts = Array.from({ length: vertices }, (_, vertex) => {
    row = row.slice();
    for (const orbit of occurring) row[orbit] = count(orbit, vertex, row[orbit]);
    return row;
  });
  return { k, orbits, counts, method, notes };
}

/** A table of roles is filled this many counts at a time, which takes some 20 ms. */
const COUNTS_PER_SLICE = 500_000;

/** Gives each role its counts. They can be 20 million, so timers and signals run in between. */
export async function positionsOf(
  { positions, counts }: PositionColumns,
  vertices: number,
  signal?: AbortSignal,
): Promise<Positions> {
  let at = 0;
  let nextPause = COUNTS_PER_SLICE;
  for (const role of positions.roles) {
    role.counts = new Array(vertices);
    // Most counts are 0, and the literal is one bigint for all of them.
    for (let vertex = 0; vertex < vertices; vertex++) role.counts[vertex] = counts[at++] || 0n;
    if (at >= nextPause) {
      nextPause = at + COUNTS_PER_SLICE;
      await new Promise((resume) => setTimeout(resume));
      signal?.throwIfAborted();
    }
  }
  return positions;
}
