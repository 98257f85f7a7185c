import { expect, test } from "vitest";
import { Forest } from "../../www/shared/graph/forest.js";
import { seededRandom } from "../../www/shared/graph/random.js";
import { shortName } from "../../www/shared/graph/short-names.js";
import { clearest } from "../../www/views/count/clearest.js";
import { onCopies } from "../../www/views/count/copies.js";

test.each([
  ["a common start", (at) => `ENSG${String(141_000 + 37 * at).padStart(11, "0")}`],
  ["a common start and end", (at) => `Homo_sapiens_gene_${at}_transcript_variant`],
  ["a common end", (at) => `${at}_transcript_variant_one`],
  ["letters beyond 16 bits", (at) => `${"𝔊".repeat(14)}${at}`],
])("names with %s still differ when they are shortened", (_, nameOf) => {
  const names = Array.from({ length: 300 }, (_, at) => nameOf(at));
  for (const longest of [7, 10, 12]) {
    const short = names.map((name) => shortName(name, names, longest));
    expect(new Set(short).size).toBe(names.length);
    expect(Math.max(...short.map((name) => [...name].length))).toBeLessThanOrEqual(longest);
  }
});

test("a name keeps its start where that tells it apart", () => {
  const names = ["Thenardier", "Valjean", "MmeThenardier"];
  expect(names.map((name) => shortName(name, names, 7))).toEqual(["Thenar…", "Valjean", "MmeThe…"]);
});

/** The shape that a set of vertices has below `top`, with its brackets in order. */
function shapeOf(forest: Forest, top: number, isIn: (vertex: number) => boolean): string {
  const below = forest.children(top).filter(isIn);
  return `(${below
    .map((child) => shapeOf(forest, child, isIn))
    .sort()
    .join("")})`;
}

test("the vertices marked for a shape are those on its copies, by listing every subtree", () => {
  const random = seededRandom(11);
  for (let round = 0; round < 60; round++) {
    const parent = Array.from(
      { length: 10 },
      (_, vertex) => Math.floor(random() * vertex) - Number(vertex === 0),
    );
    const forest = new Forest({ parent });
    const used = new Map<string, Set<number>>();
    for (let subset = 1; subset < 2 ** parent.length; subset += 2) {
      const isIn = (vertex: number) => Boolean(subset & (1 << vertex));
      const members = [...parent.keys()].filter(isIn);
      if (!members.every((vertex) => vertex === 0 || isIn(parent[vertex]))) continue;
      const shape = shapeOf(forest, 0, isIn);
      used.set(shape, new Set([...(used.get(shape) ?? []), ...members]));
    }
    for (const [shape, vertices] of used) {
      expect(new Set(onCopies(forest, 0, shape, true)), `${shape} in ${parent}`).toEqual(vertices);
    }
  }
});

test("of two triangles, the one whose corners are not in a line is marked", () => {
  const drawn = {
    x: Float64Array.of(0, 10, 5, 5),
    y: Float64Array.of(0, 0, 0.2, 3),
    neighbours: [
      [1, 2, 3],
      [0, 2, 3],
      [0, 1],
      [0, 1],
    ],
  };
  expect(
    clearest(drawn, [
      [0, 1, 2],
      [0, 1, 3],
    ]),
  ).toEqual([0, 1, 3]);
});
