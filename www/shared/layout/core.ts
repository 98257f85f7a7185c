// The 2-core: one ring-shaped band for each coreness, the deepest innermost.

import { distancesFrom, relaxStress, stressLayout } from "../graph/stress.js";
import { pushApart, pushOffEdges, type Segment } from "./collide.js";
import type { FanPlan } from "./fans.js";
import { type Component, type CoreDisc, type Layout, sum, TURN } from "./graph.js";
import { spreadAround } from "./spread.js";

/** The free space around a core vertex, and the share of a band that such discs fill. */
const PADDING = 1.8;
const FILL = 0.72;
/** An innermost band of up to this many vertices is a regular polygon. */
const POLYGON = 8;
const MARGIN = 3.2;
/** Below this many vertices a reader follows single edges, so more care is taken over them. */
const SMALL_CORE = 100;

interface Band {
  vertices: number[];
  inner: number;
  outer: number;
}

export interface CorePlan {
  bands: Band[];
  coreDiscs: CoreDisc[];
  radius: number;
  room: number[];
}

/** Sizes the bands; `stretch` spaces the vertices out, to make a longer rim for the trees. */
export function planCore({ coreSize, coreness, radius }: Component, stretch: number): CorePlan {
  // In a large core single edges cannot be followed anyway, and the vertices should stay visible.
  const padding = Math.max(0.7, PADDING * Math.min(1, (400 / coreSize) ** 0.25));
  const room = radius.slice(0, coreSize).map((own) => (own + padding) * stretch);
  const shells: number[][] = [];
  for (let vertex = 0; vertex < coreSize; vertex++) {
    shells[coreness[vertex]] ??= [];
    shells[coreness[vertex]].push(vertex);
  }
  const bands: Band[] = [];
  const coreDiscs: CoreDisc[] = [];
  // The radius that the bands so far take up.
  let rim = 0;
  for (const k of [3, 2] as const) {
    const group = (k === 3 ? shells.slice(3).reverse() : [shells[2]]).filter(Boolean);
    if (group.length === 0) continue;
    const margin = Math.max(
      MARGIN,
      group.flat().reduce((most, v) => Math.max(most, radius[v] + 1), 0),
    );
    if (rim > 0) rim += margin;
    for (const vertices of group) {
      const area = sum(vertices.map((vertex) => room[vertex] ** 2)) / FILL;
      if (rim === 0 && vertices.length <= POLYGON) {
        const side = 2.2 * Math.max(...vertices.map((vertex) => room[vertex]));
        const ring = side / 2 / Math.sin(Math.PI / vertices.length);
        bands.push({ vertices, inner: ring, outer: ring });
        rim = ring + (group.length > 1 ? side / 2 : 0);
        continue;
      }
      const outer = Math.sqrt(rim ** 2 + area);
      // A band too thin for two rows is tidier as one.
      const thin = outer - rim < 1.2 * (1 + padding) * stretch;
      bands.push({ vertices, inner: rim, outer: thin ? rim : outer });
      rim = thin && vertices === group.at(-1) ? rim : outer;
    }
    rim += margin;
    coreDiscs.unshift({ x: 0, y: 0, radius: rim, k });
  }
  return { bands, coreDiscs, radius: rim, room };
}

/** Fills in the core's positions and gives the middle angle of each root's tree. */
export function placeCore(
  layout: Layout,
  component: Component,
  core: CorePlan,
  fans: FanPlan,
  below: number[],
): number[] {
  const { x, y } = layout;
  const { coreSize } = component;
  const neighbours = component.neighbours
    .slice(0, coreSize)
    .map((list) => list.filter((next) => next < coreSize));
  const start = stressLayout(neighbours);
  x.set(start.x);
  y.set(start.y);
  const angleOf = (vertex: number): number => Math.atan2(y[vertex], x[vertex]);
  const reachOf = (vertex: number): number => Math.sqrt(x[vertex] ** 2 + y[vertex] ** 2);
  const treeAngles = (): number[] => spreadAround(fans.roots.map(angleOf), fans.widths);

  function pullRootsOut(rate: number): void {
    treeAngles().forEach((angle, at) => {
      const root = fans.roots[at];
      const weight = Math.sqrt(below[root]);
      const pull = (rate * weight) / (weight + Math.sqrt(neighbours[root].length));
      x[root] += (core.radius * Math.cos(angle) - x[root]) * pull;
      y[root] += (core.radius * Math.sin(angle) - y[root]) * pull;
    });
  }

  function pullNeighboursTogether(rate: number): void {
    neighbours.forEach((list, vertex) => {
      let dx = 0;
      let dy = 0;
      for (const next of list) {
        dx += x[next] - x[vertex];
        dy += y[next] - y[vertex];
      }
      x[vertex] += (rate * dx) / list.length;
      y[vertex] += (rate * dy) / list.length;
    });
  }

  /** Evens a band out, keeping the order of its vertices both outwards and around. */
  function evenOut({ vertices, inner, outer }: Band, polygon: boolean): void {
    const ranked = vertices
      .map((vertex) => ({ vertex, reach: reachOf(vertex) }))
      .sort((a, b) => a.reach - b.reach);
    const total = sum(vertices.map((vertex) => core.room[vertex] ** 2));
    const rows = Math.max(
      1,
      Math.round((outer - inner) / (3 * core.room[ranked[ranked.length - 1].vertex])),
    );
    let filled = 0;
    const reaches = ranked.map(({ vertex }) => {
      filled += core.room[vertex] ** 2;
      return Math.sqrt(
        inner ** 2 + ((outer ** 2 - inner ** 2) * (filled - core.room[vertex] ** 2 / 2)) / total,
      );
    });
    const rowOf = (rank: number): number =>
      Math.min(rows - 1, Math.floor((rows * (reaches[rank] - inner)) / (outer - inner || 1)));
    for (let from = 0, to = 0; from < ranked.length; from = to) {
      while (to < ranked.length && rowOf(to) === rowOf(from)) to++;
      const row = ranked.slice(from, to).map(({ vertex }) => vertex);
      const needs = row.map((vertex, at) =>
        polygon ? TURN : (2 * core.room[vertex]) / Math.max(1, reaches[from + at]),
      );
      const squeeze = Math.min(1, ((polygon ? 1 : 0.92) * TURN) / sum(needs));
      spreadAround(
        row.map(angleOf),
        needs.map((need) => need * squeeze),
      ).forEach((angle, at) => {
        x[row[at]] = reaches[from + at] * Math.cos(angle);
        y[row[at]] = reaches[from + at] * Math.sin(angle);
      });
    }
  }

  function confine(): void {
    core.bands.forEach((band, at) => {
      if (isPolygon(band, at)) evenOut(band, true);
      for (const vertex of band.vertices) {
        const reach = reachOf(vertex) || 1;
        const scale = Math.min(band.outer, Math.max(band.inner, reach)) / reach;
        x[vertex] *= scale;
        y[vertex] *= scale;
      }
    });
  }

  function evenAll(): void {
    for (const [at, band] of core.bands.entries()) evenOut(band, isPolygon(band, at));
  }

  evenAll();
  const rounds = coreSize > 5000 ? 15 : 50;
  if (coreSize < SMALL_CORE) {
    const distances = neighbours.map((_, vertex) => distancesFrom(vertex, neighbours));
    const meanDistance = sum(distances.map(sum)) / coreSize ** 2;
    const unit = (1.02 * core.bands[core.bands.length - 1].outer) / meanDistance;
    for (let round = 0; round < 2 * rounds; round++) {
      if (round < 1.6 * rounds) {
        relaxStress(layout, distances, unit);
        pullRootsOut(0.3);
      }
      const stems = treeAngles().map(
        (angle, at): Segment => [
          fans.roots[at],
          core.radius * Math.cos(angle),
          core.radius * Math.sin(angle),
        ],
      );
      const edges = neighbours.flatMap((list, a) =>
        list.filter((b) => b > a).map((b): Segment => [a, x[b], y[b]]),
      );
      pushOffEdges(layout, [...edges, ...stems], component.radius.slice(0, coreSize));
      pushApart(layout, core.room);
      confine();
    }
  } else {
    for (let round = 0; round < rounds; round++) {
      pullRootsOut(0.35);
      pullNeighboursTogether(0.35);
      evenAll();
    }
  }
  for (let round = 0; round < rounds / 2; round++) {
    pushApart(layout, core.room);
    confine();
  }
  return treeAngles();
}

function isPolygon({ vertices }: Band, at: number): boolean {
  return at === 0 && vertices.length <= POLYGON;
}
