// The force layout of one component, by ForceAtlas2 (Jacomy et al., 2014), step by step.
import Graph from "graphology";
import DEFAULTS from "graphology-layout-forceatlas2/defaults.js";
import { collectLayoutChanges, graphToByteArrays } from "graphology-layout-forceatlas2/helpers.js";
import iterate from "graphology-layout-forceatlas2/iterate.js";
import { type Positions, stressRounds } from "../graph/stress.js";
import type { Steps } from "./arrange.js";
import { pushApart } from "./collide.js";
import { type Component, type Layout, sum } from "./graph.js";

/** The root-mean-square distance from the centre is this many units times √vertices. */
const SPREAD = 3.4;
/** Up to this many vertices, the stress layout needs no refining. */
const SMALL = 150;
/** The stress layout has its overall form after so many rounds. */
const ROUNDS_BEFORE_DRAFTS = 4;
const SEPARATING_ROUNDS = 30;

/** ForceAtlas2 from a stress layout, which spares it the untangling; then overlaps are removed. */
export function* forceLayout({ neighbours, radius }: Component): Steps {
  const size = neighbours.length;
  const scaled = ({ x, y }: Positions, spread = SPREAD): Layout => {
    const layout = { x: x.slice(), y: y.slice(), coreDiscs: [] };
    rescale(layout, spread * Math.sqrt(size));
    return layout;
  };
  const rounds = stressRounds(neighbours);
  let round = rounds.next();
  for (let done = 1; !round.done; done++, round = rounds.next()) {
    const soFar = round.value;
    if (size > SMALL && done >= ROUNDS_BEFORE_DRAFTS) yield () => scaled(soFar);
  }
  const start = round.value;
  let latest = (): Positions => start;
  if (size > SMALL) {
    for (latest of forceAtlas2(scaled(start, 12), neighbours)) yield () => scaled(latest());
  }
  const layout = scaled(latest());
  const room = radius.map((own) => own + (size > SMALL ? 0.45 : 0.9));
  for (let round = 0; round < SEPARATING_ROUNDS; round++) pushApart(layout, room);
  return layout;
}

/** The library's own loop, opened up so that the picture can be taken after any iteration. */
function* forceAtlas2(start: Positions, neighbours: number[][]): Iterable<() => Positions> {
  const size = neighbours.length;
  const graph = new Graph({ type: "undirected" });
  neighbours.forEach((list, vertex) => {
    graph.addNode(vertex, { x: start.x[vertex], y: start.y[vertex] });
    for (const next of list) if (next < vertex) graph.addEdge(vertex, next);
  });
  const settings = {
    ...DEFAULTS,
    scalingRatio: 4,
    strongGravityMode: true,
    gravity: Math.min(0.12, 130 / size),
    slowDown: 2,
    barnesHutOptimize: size > 600,
    barnesHutTheta: 1,
  };
  const { nodes, edges } = graphToByteArrays(graph, () => 1);
  const positions = (): Positions => {
    const found = collectLayoutChanges(graph, nodes);
    return { x: start.x.map((_, at) => found[at].x), y: start.y.map((_, at) => found[at].y) };
  };
  const iterations = Math.round(Math.min(250, Math.max(50, 800_000 / size)));
  for (let iteration = 0; iteration < iterations; iteration++) {
    iterate(settings, nodes, edges);
    yield positions;
  }
}

function rescale({ x, y }: Layout, spread: number): void {
  const size = x.length;
  const [meanX, meanY] = [sum(x) / size, sum(y) / size];
  const now = Math.sqrt(sum(x.map((own, at) => (own - meanX) ** 2 + (y[at] - meanY) ** 2)) / size);
  for (let vertex = 0; vertex < size; vertex++) {
    x[vertex] = ((x[vertex] - meanX) * spread) / (now || 1);
    y[vertex] = ((y[vertex] - meanY) * spread) / (now || 1);
  }
}
