import { expect, test } from "vitest";
import { motifText } from "../../www/frame/picker/gallery.js";
import { graphOf, removeVertex, sketchOf, toggleEdge } from "../../www/frame/picker/sketch.js";
import { layoutMotif } from "../../www/shared/pictures/motif-layout.js";
import { parseShape, placeShape } from "../../www/shared/pictures/shape.js";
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
