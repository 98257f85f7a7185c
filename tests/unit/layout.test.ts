import { describe, expect, test } from "vitest";
import {
  coreWithHubs,
  preferentialAttachment,
  randomTree,
  regulatoryNetwork,
} from "../../www/shared/examples/generators.js";
import { neighbourLists } from "../../www/shared/graph/links.js";
import { seededRandom } from "../../www/shared/graph/random.js";
import { arrange, arrangeInSteps } from "../../www/shared/layout/arrange.js";
import { Grid } from "../../www/shared/layout/collide.js";
import { corePeriphery } from "../../www/shared/layout/core-periphery.js";
import { forceLayout } from "../../www/shared/layout/force.js";
import { TURN, vertexRadius } from "../../www/shared/layout/graph.js";
import { directedLayers, twoRows } from "../../www/shared/layout/layers.js";
import { spreadAround } from "../../www/shared/layout/spread.js";

/** Peels one vertex at a time, so that these tests need no engine. */
function inputOf({ names, edges }) {
  const neighbours = neighbourLists(names.length, edges);
  const degree = neighbours.map(({ length }) => length);
  const coreness = new Uint32Array(names.length);
  const parent = new Int32Array(names.length).fill(-1);
  const left = new Set(names.keys());
  for (let k = 0; left.size > 0; k++) {
    const queue = [...left].filter((vertex) => degree[vertex] <= k);
    for (const vertex of queue) {
      left.delete(vertex);
      coreness[vertex] = k;
      for (const next of neighbours[vertex].filter((other) => left.has(other))) {
        if (k < 2) parent[vertex] = next;
        if (--degree[next] === k) queue.push(next);
      }
    }
  }
  return { edges, coreness, parent, radius: neighbours.map(({ length }) => vertexRadius(length)) };
}

function graph(size, pairsOf) {
  const names = [...Array(size).keys()];
  return { names, edges: Uint32Array.from(names.flatMap(pairsOf).flat()) };
}

function overlapping({ x, y }, radius) {
  const grid = new Grid(4);
  const pairs = [];
  radius.forEach((own, a) => {
    grid.near(x[a], y[a], own + 7, (b) => {
      if (Math.hypot(x[a] - x[b], y[a] - y[b]) < own + radius[b]) pairs.push([a, b]);
    });
    grid.add(a, x[a], y[a]);
  });
  return pairs;
}

const CONNECTED = {
  "a core with hubs": coreWithHubs({ core: 48, hubs: 14, leaves: 84, seed: 1 }),
  "a triangle with huge trees": coreWithHubs({ core: 3, hubs: 3, leaves: 1000, seed: 2 }),
  "preferential attachment": preferentialAttachment({ vertices: 1500, second: 40, seed: 3 }),
  "a clique": graph(30, (a) => [...Array(a).keys()].map((b) => [a, b])),
  "a cycle": graph(200, (a) => [[a, (a + 1) % 200]]),
};
const OTHERS = {
  "a random tree": randomTree({ vertices: 1000, seed: 4 }),
  "a star": graph(3000, (a) => (a ? [[0, a]] : [])),
  "a long path": graph(25_000, (a) => (a ? [[a - 1, a]] : [])),
  "lone vertices and triangles": graph(300, (a) =>
    a % 5 < 3 ? [[a, a - (a % 5) + (((a % 5) + 1) % 3)]] : [],
  ),
};

describe("the core-periphery layout", () => {
  test.each(Object.entries({ ...CONNECTED, ...OTHERS }))("has no overlaps in %s", (_, data) => {
    const input = inputOf(data);
    const layout = arrange(input, corePeriphery);
    expect([...layout.x, ...layout.y].every(Number.isFinite)).toBe(true);
    expect(overlapping(layout, input.radius)).toEqual([]);
  });

  test("has no overlaps in small random networks", () => {
    const random = seededRandom(5);
    for (let round = 0; round < 150; round++) {
      const size = 1 + (round % 50);
      const chance = (0.5 + 8 * random() ** 2) / size;
      const input = inputOf(
        graph(size, (a) => [...Array(a).keys()].filter(() => random() < chance).map((b) => [a, b])),
      );
      const layout = arrange(input, corePeriphery);
      expect(layout.x.every(Number.isFinite), `round ${round}`).toBe(true);
      expect(overlapping(layout, input.radius), `round ${round}`).toEqual([]);
    }
  });

  test.each(Object.entries(CONNECTED))(
    "puts deeper cores and parents further in, in %s",
    (_, data) => {
      const input = inputOf(data);
      const { x, y, coreDiscs } = arrange(input, corePeriphery);
      const reach = x.map((own, vertex) =>
        Math.hypot(own - coreDiscs[0].x, y[vertex] - coreDiscs[0].y),
      );
      const inShell = (k) => reach.filter((_, vertex) => input.coreness[vertex] === k);
      for (let k = 1; k < 30; k++) {
        expect(Math.max(...inShell(k + 1))).toBeLessThanOrEqual(Math.min(...inShell(k)) + 1e-6);
      }
      input.parent.forEach((above, vertex) => {
        if (above >= 0) expect(reach[vertex]).toBeGreaterThan(reach[above]);
      });
    },
  );
});

/** Runs the force layout to its end, and makes every `stride`th draft on the way. */
function forceWithDrafts(input, stride) {
  const steps = arrangeInSteps(input, forceLayout);
  const drafts = [];
  let step = steps.next();
  for (let at = 0; !step.done; at++, step = steps.next()) {
    if (at % stride === 0) drafts.push(step.value());
  }
  return { ...step.value, drafts };
}

test("the force layout is the same whichever drafts are shown, and puts neighbours near each other", () => {
  const input = inputOf(CONNECTED["a core with hubs"]);
  const { x, y, drafts } = forceWithDrafts(input, 7);
  expect(forceWithDrafts(input, Infinity).x).toEqual(x);
  expect(drafts.length).toBeGreaterThan(10);
  expect(drafts[0].x.filter(Number.isFinite)).toHaveLength(x.length);
  const { edges } = input;
  const meanLength = (shift) => {
    let total = 0;
    for (let at = 0; at < edges.length; at += 2) {
      const [a, b] = [edges[at], edges[(at + 1 + shift) % edges.length]];
      total += Math.hypot(x[a] - x[b], y[a] - y[b]);
    }
    return total;
  };
  expect(meanLength(0)).toBeLessThan(meanLength(400) / 2);
});

function closestPair({ x, y }) {
  let least = Infinity;
  for (let a = 0; a < x.length; a++) {
    for (let b = 0; b < a; b++) least = Math.min(least, Math.hypot(x[a] - x[b], y[a] - y[b]));
  }
  return least;
}

function inLayers(names, edges) {
  return arrange(inputOf({ names, edges }), directedLayers(edges, names.length));
}

test.each([1, 2, 3])(
  "without cycles every arrow points down, and no vertices touch (seed %i)",
  (seed) => {
    const { names, edges } = regulatoryNetwork({ genes: 200, loops: 30, seed });
    const layout = inLayers(names, edges);
    for (let at = 0; at < edges.length; at += 2) {
      expect(layout.y[edges[at]]).toBeLessThan(layout.y[edges[at + 1]]);
    }
    expect(closestPair(layout)).toBeGreaterThan(2);
    expect(inLayers(names, edges)).toEqual(layout);
  },
);

test("among many cycles the sources stay on top, and most arrows point down", () => {
  const random = seededRandom(3);
  const [size, sources] = [120, 5];
  const arcs = [];
  for (let from = 0; from < size; from++) {
    for (let to = sources; to < size; to++) {
      const isForward = to > from && (to === from + 1 || from < sources || random() < 0.05);
      const isBackward = to < from - 1 && random() < 0.01;
      if (isForward || isBackward) arcs.push([from, to]);
    }
  }
  const { y } = inLayers([...Array(size).keys()], Uint32Array.from(arcs.flat()));
  expect(Math.max(...y.slice(0, sources))).toBeLessThan(Math.min(...y.slice(sources)));
  const share = (test) => arcs.filter(([from, to]) => test(y[from], y[to])).length / arcs.length;
  expect(share((from, to) => from < to)).toBeGreaterThan(3 * share((from, to) => from > to));
});

test("two rows find the order without crossings where there is one", () => {
  // A caterpillar: a path that alternates between the rows, with two leaves at each vertex.
  const random = seededRandom(5);
  const spine = 12;
  const shuffled = [...Array(3 * spine).keys()]
    .map((it) => [random(), it])
    .sort()
    .map(([, it]) => it);
  const side = new Uint8Array(3 * spine);
  const pairs = [];
  for (let at = 0; at < spine; at++) {
    const [own, ...leaves] = [0, 1, 2].map((part) => shuffled[3 * at + part]);
    side[own] = at % 2;
    for (const leaf of leaves) side[leaf] = 1 - (at % 2);
    pairs.push(...leaves.map((leaf) => [own, leaf]));
    if (at > 0) pairs.push([own, shuffled[3 * at - 3]]);
  }
  const input = inputOf({ names: shuffled, edges: Uint32Array.from(pairs.flat()) });
  const { x, y } = arrange(input, twoRows(side));
  expect(new Set(shuffled.map((vertex) => `${side[vertex]} ${y[vertex]}`)).size).toBe(2);
  const downwards = pairs.map(([a, b]) => (side[a] === 0 ? [a, b] : [b, a]));
  const crossings = downwards.flatMap(([a, b]) =>
    downwards.filter(([c, d]) => x[a] < x[c] && x[b] > x[d]),
  );
  expect(crossings).toEqual([]);
});

test("arcs never overlap, also across the circle's ends", () => {
  const random = seededRandom(7);
  for (let round = 0; round < 500; round++) {
    const sizes = Array.from({ length: 2 + (round % 9) }, () => random() + 0.01);
    const fill = Math.min(1, 1.5 * random()) / sizes.reduce((a, b) => a + b);
    const widths = sizes.map((size) => size * fill * TURN);
    const middles = spreadAround(
      widths.map(() => (random() - 0.5) * (round % 7)),
      widths,
    );
    middles.forEach((middle, a) => {
      for (let b = 0; b < a; b++) {
        const apart = Math.acos(Math.cos(middle - middles[b]));
        expect(apart).toBeGreaterThan((widths[a] + widths[b]) / 2 - 1e-6);
      }
    });
  }
  expect(spreadAround([1, 3], [0.5, 0.5])).toEqual([expect.closeTo(1), expect.closeTo(3)]);
});
