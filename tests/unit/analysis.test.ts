import { expect, test } from "vitest";
import { linearAxis, logAxis, roundTicks } from "../../www/shared/charts/scale.js";
import { hashOfEdges, oddities } from "../../www/views/significance/oddities.js";

test("every axis has at least two different labels", () => {
  for (let exponent = -1; exponent < 40; exponent += 0.13) {
    const value = 10 ** exponent;
    const axes = [[value], [-value], [value, -value / 7], [Math.round(value)], [0]].map(linearAxis);
    for (const { labels } of [...axes, logAxis([value])]) {
      expect(labels.length).toBeGreaterThan(1);
      expect(new Set(labels).size).toBe(labels.length);
    }
  }
});

test("a narrow plot still has two ticks wherever two whole numbers lie in its range", () => {
  for (let min = 0; min < 120; min++) {
    for (let max = min + 1; max < min + 60; max++) {
      const ticks = roundTicks(min, max, 1, 1);
      expect(ticks.length > 1 && ticks[0] >= min && ticks.at(-1) <= max, `${min} ${max}`).toBe(
        true,
      );
    }
  }
});

test("a hash of edges ignores their order, and tells every switch of two edges", () => {
  const names = Array.from({ length: 12 }, (_, at) => `v${at}`);
  const hash = (edges, directed = false) => hashOfEdges({ names, edges, directed });
  expect(hash([0, 1, 2, 3])).toBe(hash([3, 2, 0, 1]));
  expect(hash([0, 1, 2, 3], true)).not.toBe(hash([3, 2, 0, 1], true));
  const hashes = [];
  for (let a = 0; a < 6; a++) {
    for (let b = 0; b < a; b++) {
      for (let c = 6; c < 12; c++) {
        for (let d = 6; d < 12; d++) hashes.push(hash([a, c, b, d]));
      }
    }
  }
  expect(new Set(hashes).size).toBe(hashes.length);
});

test("a file is odd by its size only if it is unlike both the real network and the others", () => {
  let hash = 0;
  const outline = (name, edges, more = {}) => ({
    name,
    edges,
    vertices: 30,
    hash: hash++,
    ...more,
  });
  const real = outline("real.csv", 100);
  const small = [20, 22, 21].map((edges) => outline("small.csv", edges));
  expect(oddities(real, [...small, outline("like.csv", 90)])).toEqual(Array(4).fill(undefined));
  const others = [
    ...[98, 100, 103].map((edges) => outline("null.csv", edges)),
    outline("large.csv", 400),
    outline("run.R", 100),
    outline("unsure.csv", 100, { doubt: "It may have a header." }),
  ];
  expect(oddities(real, others).slice(2)).toEqual([
    undefined,
    "It has 400 edges, where the open network has 100 and a typical file 100.",
    "Most of the other files end in .csv.",
    "It may have a header.",
  ]);
});
