import { expect, test } from "vitest";
import { graphOf, removeVertex, sketchOf, toggleEdge } from "../../www/frame/picker/sketch.js";
import { motifText } from "../../www/shared/graph/motif-text.js";
import { layoutMotif } from "../../www/shared/pictures/motif-layout.js";
import { poseMotif } from "../../www/shared/pictures/motif-pose.js";
import { isShape, parseShape, placeShape, shapeSize } from "../../www/shared/pictures/shape.js";
import { corenessColors, fromGraph6 } from "../../www/shared/pictures/small-graph.js";

test("graph6 is read column by column", () => {
  expect(fromGraph6("DQc")).toEqual({
    vertices: 5,
    edges: [
      [0, 2],
      [1, 3],
      [0, 4],
      [3, 4],
    ],
  });
});

test("a motif is coloured by its own coreness", () => {
  const edges = [...fromGraph6("C~").edges, [0, 4], [1, 4], [4, 5]];
  const names = corenessColors({ vertices: 6, edges }).map((color) => color.slice(6, -1));
  expect(names).toEqual(["deep", "deep", "deep", "deep", "core", "shell"]);
});

test("in every graph of five vertices, no vertex sits on another or on an edge", () => {
  for (let bits = 0; bits < 1024; bits++) {
    const graph6 = String.fromCharCode(68, 63 + (bits >> 4), 63 + ((bits & 15) << 2));
    const graph = fromGraph6(graph6);
    const points = layoutMotif(graph);
    const gap = (a, b) => Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1]);
    expect(Math.max(...points.flat().map(Math.abs)), graph6).toBeCloseTo(1);
    for (const v of points.keys()) {
      for (let other = 0; other < v; other++) expect(gap(v, other), graph6).toBeGreaterThan(0.2);
      for (const [a, b] of graph.edges.filter((edge) => !edge.includes(v))) {
        expect(gap(a, v) + gap(v, b) - gap(a, b), graph6).toBeGreaterThan(0.02);
      }
    }
  }
});

test("many equal children fold into one, and a few do not", () => {
  const { vertices, depth } = placeShape(parseShape(`((())(())${"()".repeat(29)})`, 5));
  expect(vertices.map(({ times }) => times)).toEqual([1, 1, 1, 1, 1, 29]);
  expect(depth).toBe(2);
});

test("a long chain is drawn as one edge that knows its length", () => {
  const shape = parseShape(`(${"(".repeat(9)}${")".repeat(9)}(()))`, 5);
  expect(placeShape(shape, 2).vertices.map(({ steps }) => steps)).toEqual([1, 9, 1, 1]);
});

test("a sketch is renumbered when a vertex goes, and a lone vertex stays in its text", () => {
  const path = sketchOf({
    vertices: 4,
    edges: [
      [0, 1],
      [1, 2],
      [2, 3],
    ],
  });
  expect(motifText(graphOf(removeVertex(path, 1)))).toBe("2-3,1");
  expect(motifText(graphOf(toggleEdge(toggleEdge(path, 3, 0), 2, 1)))).toBe("1-2,3-4,4-1");
});

test("a motif has one picture, however its vertices are numbered", () => {
  const graph6 = "DyG";
  const { edges } = fromGraph6(graph6);
  const picture = (order) => {
    const renumbered = edges.map((edge) => edge.map((vertex) => order[vertex]));
    const points = poseMotif({ vertices: 5, edges: renumbered, graph6 });
    return renumbered
      .map((edge) =>
        edge
          .map((vertex) => points[vertex].join())
          .sort()
          .join(" "),
      )
      .sort();
  };
  for (const order of [
    [4, 3, 2, 1, 0],
    [2, 0, 4, 1, 3],
  ])
    expect(picture(order)).toEqual(picture([0, 1, 2, 3, 4]));
});

test("a feed-forward loop has its regulator on top", () => {
  const links = [
    [2, 0],
    [0, 1],
    [2, 1],
  ].map(([from, to]) => ({ from, to, directed: true }));
  const heights = poseMotif({ ...fromGraph6("Bw"), graph6: "Bw", links }).map(([, y]) => y);
  expect(heights[2]).toBeLessThan(Math.min(heights[0], heights[1]));
});

test("a typed shape is read with its labels, brackets in quotes included", () => {
  const text = '(->()<-[repression]-,->:"a (b)"(<->()))';
  expect([isShape(text), shapeSize(text), isShape('(-["(")')]).toEqual([true, 4, false]);
  const [first, second] = parseShape(text, 5).children;
  expect(first.label).toEqual({ links: [{ from: 0, to: 1, directed: true }] });
  expect(second.label).toEqual({
    links: [
      { from: 1, to: 0, directed: true, type: "repression" },
      { from: 0, to: 1, directed: true },
    ],
    type: "a (b)",
  });
  expect(second.children[0].label.links).toHaveLength(2);
});

test("an arrow drawn against another makes a mutual pair, and one drawn along it removes it", () => {
  const arrow = { directed: true };
  const one = toggleEdge(sketchOf(fromGraph6("A_")), 0, 1, arrow);
  const both = toggleEdge(one, 1, 0, arrow);
  const texts = [one, both, toggleEdge(both, 0, 1, arrow)].map((each) => motifText(graphOf(each)));
  expect(texts).toEqual(["1->2", "1->2,2->1", "2->1"]);
});
