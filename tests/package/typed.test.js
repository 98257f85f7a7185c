import { readFileSync } from "node:fs";
import { describeMotif, load } from "coremotif";
import { describe, expect, test, vi } from "vitest";
import { circulant, figure1, hasShared, ROOT, sharedRows } from "./shared.js";

const typed = (name) => readFileSync(`${ROOT}../shared/typed/${name}.tsv`);

async function arrows() {
  const { names, edges } = (await circulant(300, [1, 2, 5, 9, 14])).data;
  const signs = Uint32Array.from({ length: edges.length / 2 }, (_, at) => +(at % 11 === 0));
  const edgeAttributes = [{ name: "sign", values: ["on", "off"], codes: signs }];
  return load({ names, edges, edgeAttributes }, { directed: true, edgeType: "sign" });
}

test.each([
  ["ordinary", ["a", "b", "c"]],
  ["empty and wide", ["", "β-catenin", "🧬"]],
  ["with a NUL", ["a\0b", "\0", "a"]],
])("names that are %s reach the engine whole", async (_, names) => {
  const edges = Uint32Array.of(0, 1, 1, 2, 1, 2);
  for (const choices of [{}, { directed: true }]) {
    const network = await load({ names, edges }, choices);
    expect(network.data.names).toEqual(names);
    const { instances } = await network.instances("path:3");
    expect(instances[0].toSorted()).toEqual(names.toSorted());
    const twice = load({ names: [...names, names[1]], edges }, choices);
    await expect(twice).rejects.toMatchObject({ code: "read" });
  }
});

test("typed results are the same for any number of workers", async () => {
  const network = await arrows();
  const run = async (workers) => {
    const { steps: _, ...count } = await network.count("a->b-[off]->c,c-d,d-e", { workers });
    return [
      count,
      await network.census(6, { workers, regions: true }),
      await network.significance(4, { workers, samples: 40 }),
    ];
  };
  const alone = await run(1);
  expect(alone[0].count).toBeGreaterThan(0n);
  expect(await run(3)).toEqual(alone);
});

test("a random network keeps its directions and types, and is the one that was counted", async () => {
  const network = await arrows();
  const drawn = await network.randomized({ seed: 5 });
  expect(drawn.data).toMatchObject({ directed: true, edgeType: "sign" });
  expect((await drawn.info()).edgeTypes).toEqual((await network.info()).edgeTypes);
  const motif = "a-[on]->b,b-[on]->c,a-[on]->c";
  const { motifs } = await network.significance(motif, { samples: 1, seed: 5 });
  expect(motifs[0]).toMatchObject({
    triad: "030T",
    mean: Number((await drawn.count(motif)).count),
  });
});

test("a motif is described with its arrows, types and numbers", async () => {
  expect(await describeMotif("x:tf -[off]-> y")).toMatchObject({
    motif: "a:tf-[off]->b",
    directed: true,
    vertexTypes: ["tf", null],
    links: [{ from: 0, to: 1, directed: true, type: "off" }],
    mfinderId: "2",
  });
});

test("a motif that does not suit the network is refused by every call", async () => {
  const network = await figure1();
  for (const call of [
    "count",
    "variants",
    "instances",
    "trace",
    "roles",
    "estimate",
    "significance",
  ]) {
    const refusal = { code: "motif", message: expect.stringContaining("read it as directed") };
    await expect(network[call]("ffl"), call).rejects.toMatchObject(refusal);
  }
});

test("every result says whether its copies are induced", async () => {
  const network = await figure1();
  const more = { estimate: { dives: 10 }, significance: { samples: 2 } };
  for (const call of [
    "count",
    "variants",
    "instances",
    "roles",
    "estimate",
    "significance",
    "census",
  ]) {
    const ask = (options) =>
      network[call](call === "census" ? 3 : "paw", { ...more[call], ...options });
    expect([(await ask()).induced, (await ask({ induced: false })).induced], call).toEqual([
      true,
      false,
    ]);
  }
  expect((await network.count("path:3", { induced: false })).count).toBe(55n);
});

test("an estimate narrows until it is stopped, and has no field called a count", async () => {
  const [network, controller, onUpdate] = [await figure1(), new AbortController(), vi.fn()];
  const options = { seconds: Number.POSITIVE_INFINITY, signal: controller.signal, onUpdate };
  const endless = network.estimate("bull", options).catch((reason) => reason);
  await vi.waitUntil(() => onUpdate.mock.calls.length >= 3, 60_000);
  controller.abort("enough");
  expect(await endless).toBe("enough");
  const [[first], , [third]] = onUpdate.mock.calls;
  expect(third.high - third.low).toBeLessThan(first.high - first.low);
  expect(third).not.toHaveProperty("count");
  const { motifs } = await network.estimate(5, { dives: 20 });
  expect(motifs[0]).toMatchObject({ reliable: false, low: null, high: null });
  await expect(network.estimate("bull", { seconds: 0 })).rejects.toMatchObject({ code: "option" });
});

describe.skipIf(!hasShared)("the typed reference networks", () => {
  test.each([
    ...["celegans_neural", "ecoli", "stmarks", "trrust", "yeast"].map((name) => [
      name,
      () => ({ directed: true }),
    ]),
    ...["ecoli.signed", "trrust.signed"].map((name) => [
      name,
      () => ({ directed: true, edgeType: "type" }),
    ]),
    ["polbooks.typed", () => ({ vertexType: "type", vertexTable: typed("polbooks.vertices") })],
  ])("every census of %s", async (name, options) => {
    const network = await load(typed(name.split(".")[0]), options());
    const sizes = new Map();
    for (const [k, text, count] of sharedRows(`typed/expected/${name}.tsv`)) {
      if (!sizes.has(k)) sizes.set(k, {});
      sizes.get(k)[(await describeMotif(text)).motif] = BigInt(count);
    }
    expect(sizes.size).toBeGreaterThan(0);
    for (const [k, expected] of sizes) {
      const { motifs } = await network.census(Number(k));
      expect(Object.fromEntries(motifs.map(({ motif, count }) => [motif, count]))).toEqual(
        expected,
      );
    }
  });
});
