// Finds a clear, upright picture for a graph of a motif's size.
import { neighbourLists } from "../graph/links.js";
import { distancesFrom, relaxStress } from "../graph/stress.js";
import type { SmallGraph } from "./small-graph.js";

export type Point = [x: number, y: number];

const STARTS = 6;
const ROUNDS = 60;

/**
 * Places a motif within [-1, 1]². Several runs of stress majorisation and a plain circle compete;
 * the one with the fewest crossings and no vertex on an edge wins, and is turned upright.
 */
export function layoutMotif(graph: SmallGraph): Point[] {
  const { vertices } = graph;
  if (vertices < 2) return vertices ? [[0, 0]] : [];
  const { distance, order } = traverse(graph);
  const end = distance.find((row) => row.includes(vertices - 1));
  if (end && vertices > 2 && graph.edges.length === vertices - 1)
    return fitted(foldedPath([...end]));
  const ring = order.map((_, vertex) => order.indexOf(vertex));
  if (graph.edges.length === (vertices * (vertices - 1)) / 2) return fitted(circle(ring, vertices));
  const candidates = [circle(ring, vertices)];
  // Around a vertex that is joined to all others, a ring reads better than the least stress.
  const hub = distance.findIndex((row) => row.every((steps) => steps <= 1));
  if (hub >= 0 && vertices > 8) {
    const rim = order.filter((vertex) => vertex !== hub);
    return fitted(
      circle(
        order.map((_, vertex) => rim.indexOf(vertex)),
        rim.length,
      ).with(hub, [0, 0]),
    );
  }
  for (let start = 0; start < STARTS; start++) {
    const scattered = order.map(
      (_, v): Point => [Math.sin(v * v * (start + 1.3) + start), Math.cos(v * (start * 2.1 + 1.7))],
    );
    candidates.push(relax(start === 0 ? candidates[0] : scattered, distance));
  }
  const costs = candidates.map((points) => cost(points, graph, distance));
  return upright(candidates[costs.indexOf(Math.min(...costs))]);
}

/** Vertices of different components are as far apart as any can be. */
export function distances({ vertices, edges }: SmallGraph): Int32Array[] {
  const neighbours = neighbourLists(vertices, edges.flat());
  return neighbours.map((_, from) =>
    distancesFrom(from, neighbours).map((steps) => (steps < 0 ? vertices : steps)),
  );
}

/** All distances, and a depth-first order, which keeps a cycle's vertices in sequence. */
function traverse(graph: SmallGraph): { distance: Int32Array[]; order: number[] } {
  const distance = distances(graph);
  const all = [...distance.keys()];
  const order: number[] = [];
  const visit = (vertex: number): void => {
    if (order.includes(vertex)) return;
    order.push(vertex);
    for (const next of all) if (distance[vertex][next] === 1) visit(next);
  };
  all.forEach(visit);
  return { distance, order };
}

/** A straight path would be a thin line: a short one zigzags and a long one snakes. */
function foldedPath(places: number[]): Point[] {
  if (places.length <= 6) return places.map((place) => [place, place % 2 ? 0 : 1.5]);
  const across = Math.ceil(Math.sqrt(places.length));
  return places.map((place) => {
    const row = Math.floor(place / across);
    const column = place % across;
    return [row % 2 ? across - 1 - column : column, row];
  });
}

function circle(places: number[], seats: number): Point[] {
  return places.map((place) => {
    const angle = (2 * Math.PI * place) / seats;
    return [Math.sin(angle), -Math.cos(angle)];
  });
}

function gap(a: Point, b: Point): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2) || 1e-9;
}

/** The distance between the two nearest points. */
export function leastGap(points: Point[]): number {
  return Math.min(...points.flatMap((a, at) => points.slice(0, at).map((b) => gap(a, b))));
}

function relax(start: Point[], distance: Int32Array[]): Point[] {
  const [x, y] = [0, 1].map((axis) => Float64Array.from(start, (point) => point[axis]));
  for (let round = 0; round < ROUNDS; round++) relaxStress({ x, y }, distance, 1);
  return start.map((_, vertex) => [x[vertex], y[vertex]]);
}

function side(a: Point, b: Point, p: Point): number {
  return (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
}

function cost(points: Point[], { edges }: SmallGraph, distance: Int32Array[]): number {
  const unit =
    edges.reduce((sum, [a, b]) => sum + gap(points[a], points[b]), 0) / edges.length || 1;
  let total = 0;
  points.forEach((point, a) => {
    for (let b = 0; b < a; b++) total += (gap(point, points[b]) / unit / distance[a][b] - 1) ** 2;
  });
  edges.forEach(([a, b], index) => {
    const from = points[a];
    const to = points[b];
    const length = gap(from, to);
    points.forEach((point, vertex) => {
      if (vertex === a || vertex === b || Math.max(gap(point, from), gap(point, to)) > length)
        return;
      // A vertex on an edge makes the picture show another graph.
      total += 8 * Math.max(0, 1 - Math.abs(side(from, to, point)) / length / unit / 0.17);
    });
    for (let other = 0; other < index; other++) {
      const c = points[edges[other][0]];
      const d = points[edges[other][1]];
      const crosses =
        side(from, to, c) * side(from, to, d) < -1e-9 && side(c, d, from) * side(c, d, to) < -1e-9;
      if (crosses) total += 0.12;
    }
  });
  return total;
}

function turned(points: Point[], angle: number): Point[] {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return points.map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]);
}

/** Turns the best mirror axis upright and fills the box. */
function upright(points: Point[]): Point[] {
  const mean = (axis: 0 | 1): number => points.reduce((sum, p) => sum + p[axis], 0) / points.length;
  const [meanX, meanY] = [mean(0), mean(1)];
  const centred = points.map(([x, y]): Point => [x - meanX, y - meanY]);
  const far = centred.reduce((a, b) => (gap(b, [0, 0]) > gap(a, [0, 0]) + 1e-3 ? b : a));
  // A mirror axis takes the farthest vertex to itself or to another vertex.
  const options = centred.map((other) =>
    turned(
      centred,
      -Math.PI / 2 - (Math.atan2(far[1], far[0]) + Math.atan2(other[1], other[0])) / 2,
    ),
  );
  const asymmetry = options.map((option) =>
    option.reduce((sum, [x, y]) => sum + Math.min(...option.map((p) => gap(p, [-x, y]))), 0),
  );
  const best = options[asymmetry.indexOf(Math.min(...asymmetry))];
  // A slim motif is widened a little, which parts its vertices.
  const { width, height } = bounds(best);
  const widen = (side: number): number =>
    Math.min(1.5, Math.max(1, (0.75 * Math.max(width, height)) / side));
  return fitted(best.map(([x, y]) => [x * widen(width), y * widen(height)]));
}

function bounds(points: Point[]): { left: number; top: number; width: number; height: number } {
  const [xs, ys] = [points.map((p) => p[0]), points.map((p) => p[1])];
  const left = Math.min(...xs);
  const top = Math.min(...ys);
  return { left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}

function fitted(points: Point[]): Point[] {
  const { left, top, width, height } = bounds(points);
  const scale = 2 / Math.max(width, height);
  return points.map(([x, y]) => [(x - left - width / 2) * scale, (y - top - height / 2) * scale]);
}
