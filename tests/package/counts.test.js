import { describeMotif, load } from "coremotif";
import { describe, expect, test } from "vitest";
import {
  binomial,
  circulant,
  figure1,
  hasShared,
  numbered,
  reference,
  sharedRows,
  star,
} from "./shared.js";

const regions = ({ count, inShell, boundary, inCore }) => [count, inShell, boundary, inCore];

test("the worked values of Figure 1", async () => {
  const result = await (await figure1()).count("path:3");
  expect(regions(result)).toEqual([40n, 1n, 35n, 4n]);
  expect(result.roots.find(({ root }) => root === "e").shapes).toEqual([
    { shape: "(())", multiplier: 3n, placements: 2n },
    { shape: "(()())", multiplier: 3n, placements: 1n },
    { shape: "((()))", multiplier: 1n, placements: 1n },
  ]);
});

test("the structure of Figure 1", async () => {
  const network = await figure1();
  const { coreness, layer, parent, root } = await network.structure();
  const { names } = network.data;
  const of = (name) => {
    const vertex = names.indexOf(name);
    return [coreness[vertex], layer[vertex], names[parent[vertex]], names[root[vertex]]];
  };
  expect(["c", "e", "e5"].map(of)).toEqual([
    [3, 5, undefined, undefined],
    [2, 4, undefined, "e"],
    [1, 2, "e2", "e"],
  ]);
});

test("a path of 100,000 vertices needs no deep stack", async () => {
  const path = await numbered(
    100_000,
    Array.from({ length: 99_999 }, (_, at) => [at, at + 1]),
  );
  expect((await path.info()).maxTreeDepth).toBe(50_000);
  expect((await path.count("path:32", { hubs: true })).inShell).toBe(99_969n);
  expect((await path.census(8)).total).toBe(99_993n);
  expect((await path.instances("path:6")).instances[0]).toHaveLength(6);
});

test("stars past 64 and 128 bits are binomials", async () => {
  expect((await (await star(10_000)).count("star:30")).count).toBe(binomial(10_000, 29));
  for (const [leaves, bits] of [
    [2000, 64n],
    [1_100_000, 128n],
  ]) {
    const { total } = await (await star(leaves)).census(8);
    expect(total).toBe(binomial(leaves, 7));
    expect(total).toBeGreaterThan(2n ** bits);
  }
});

test("an empty network gives zeros", async () => {
  const network = await load("");
  expect(regions(await network.count("triangle"))).toEqual([0n, 0n, 0n, 0n]);
  expect(await network.census(4)).toMatchObject({ total: 0n, motifs: [] });
});

test("a census and a test of significance are the same for any number of workers", async () => {
  const network = await circulant(400, [1, 2, 5, 9, 14]);
  const run = async (workers) => [
    await network.census(8, { workers, regions: true }),
    await network.significance(5, { workers, samples: 60, seed: 9 }),
  ];
  const alone = await run(1);
  for (const workers of [2, 5]) expect(await run(workers)).toEqual(alone);
});

test("counts past 64 bits pass whole between workers", async () => {
  const ring = Array.from({ length: 40 }, (_, at) => [
    [at, (at + 1) % 40],
    [at, (at + 3) % 40],
  ]).flat();
  const network = await numbered(3040, [
    ...ring,
    ...Array.from({ length: 3000 }, (_, leaf) => [0, 40 + leaf]),
  ]);
  const run = (workers) => network.significance("star:9", { workers, samples: 600, model: "core" });
  const alone = await run(1);
  expect(alone.motifs[0].histogram.from).toBeGreaterThan(2n ** 64n);
  expect(await run(3)).toEqual(alone);
});

describe.skipIf(!hasShared)("the reference counts", () => {
  test.each(sharedRows("networks/SOURCES.tsv").map(([name]) => name))(
    "every census of %s",
    async (name) => {
      const network = await reference(name);
      const sizes = new Map();
      for (const [k, graph6, ...counts] of sharedRows(`expected/${name}.tsv`)) {
        if (!sizes.has(k)) sizes.set(k, {});
        sizes.get(k)[(await describeMotif(`g6:${graph6}`)).graph6] = counts.join();
      }
      for (const [k, expected] of sizes) {
        const { motifs } = await network.census(Number(k), { regions: true });
        expect(
          Object.fromEntries(motifs.map((motif) => [motif.graph6, regions(motif).join()])),
        ).toEqual(expected);
      }
    },
  );

  test.each([
    ["fungal", "path:12", 18_180n],
    ["power", "cycle:10", 1495n],
    ["power", "path:10", 3_333_448n],
  ])("%s holds so many of %s", async (name, motif, count) => {
    expect((await (await reference(name)).count(motif)).count).toBe(count);
  });
});
