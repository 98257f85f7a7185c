// One picture for each motif, however its vertices are numbered.
import { linksIn, type SmallGraph } from "../graph/motif-text.js";
import { distances, layoutMotif, type Point } from "./motif-layout.js";
import { fromGraph6 } from "./small-graph.js";

/** Enough for every motif of up to 6 vertices; a larger one takes the best found so far. */
const MOST_STEPS = 20_000;
const MOST_IN_TWO_ROWS = 5;

/** The ways to match `graph`'s vertices with those of `model`, which is the same graph. */
function matchings(graph: SmallGraph, model: SmallGraph): number[][] {
  const [own, other] = [graph, model].map(distances);
  const [ownKinds, otherKinds] = [own, other].map((rows) =>
    rows.map((row) => row.toSorted().join()),
  );
  const order = [...own.keys()].sort((a, b) => own[0][a] - own[0][b]);
  const found: number[][] = [];
  const image: number[] = [];
  let steps = 0;
  const extend = (placed: number): void => {
    if (placed === order.length) found.push([...image]);
    const vertex = order[placed];
    for (let to = 0; placed < order.length && to < other.length && steps++ < MOST_STEPS; to++) {
      const fits = (earlier: number): boolean => own[vertex][earlier] === other[to][image[earlier]];
      if (ownKinds[vertex] !== otherKinds[to] || !order.slice(0, placed).every(fits)) continue;
      image[vertex] = to;
      extend(placed + 1);
    }
  };
  extend(0);
  return found;
}

/** Regulators above their targets, as fans are always drawn, each row in its order from the left. */
function inTwoRows(points: Point[], sources: ReadonlySet<number>): Point[] {
  const fromLeft = [...points.keys()].sort(
    (a, b) => points[a][0] - points[b][0] || points[a][1] - points[b][1],
  );
  return points.map((_, vertex) => {
    const row = fromLeft.filter((other) => sources.has(other) === sources.has(vertex));
    const x = row.length === 1 ? 0 : (2 * row.indexOf(vertex)) / (row.length - 1) - 1;
    return [x, sources.has(vertex) ? -0.85 : 0.85];
  });
}

/** Lays a motif out as its graph6 string is. Of the ways to do so, arrows run downwards in the chosen. */
export function poseMotif(graph: SmallGraph): Point[] {
  const model = graph.graph6 === undefined ? graph : fromGraph6(graph.graph6);
  const points = layoutMotif(model);
  const links = linksIn(graph);
  const sources = new Set(links.map(({ from }) => from));
  const isTwoRows =
    graph.vertices <= MOST_IN_TWO_ROWS &&
    links.length > 1 &&
    links.every(({ to, directed }) => directed && !sources.has(to));
  let best: { fall: number; key: string; points: Point[] } | undefined;
  for (const image of matchings(graph, model)) {
    const marks = [
      ...links.map(({ from, to, directed, type }) => {
        const ends = [image[from], image[to]];
        return JSON.stringify([directed ? ends : ends.sort(), directed, type]);
      }),
      ...image.map((to, vertex) => `${to}:${graph.vertexTypes?.[vertex]}`),
    ];
    // Arrows decide before types do, so that the typed forms of one motif all stand alike.
    const arrows = links.map(({ from, to, directed }) =>
      directed ? `${image[from]}>${image[to]}` : "",
    );
    for (const flip of [1, -1]) {
      const turned = image.map((to): Point => [points[to][0], flip * points[to][1]]);
      const posed = isTwoRows ? inTwoRows(turned, sources) : turned;
      const drops = links.map(({ from, to, directed }) =>
        directed ? posed[to][1] - posed[from][1] : 0,
      );
      const fall = Math.round(10 * drops.reduce((a, b) => a + b, 0));
      const key = `${-flip + 1} ${[...new Set(arrows)].sort()} ${marks.sort()}`;
      if (!best || fall > best.fall || (fall === best.fall && key < best.key))
        best = { fall, key, points: posed };
    }
  }
  return best?.points ?? layoutMotif(graph);
}
