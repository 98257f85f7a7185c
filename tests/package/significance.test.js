import { compare, load } from "coremotif";
import { expect, test } from "vitest";
import { figure1 } from "./shared.js";

const SIGNED = `from,to,sign,weight\n${Array.from(
  { length: 40 },
  (_, at) => `${at % 20},${(at + 1 + (at >> 4)) % 20},${at % 3 ? "on" : "off"},${at}\n`,
).join("")}0,0,on,1\n5,5,on,1\n`;
const signed = () => load(SIGNED, { directed: true, edgeType: "sign", vertexType: "loop" });
const means = ({ motifs }) => Object.fromEntries(motifs.map(({ motif, mean }) => [motif, mean]));

test.each(["arcs", "edgeTypes", "vertexTypes"])(
  "a test against the samples of %s, as networks or as data, equals that model's",
  async (model) => {
    const network = await signed();
    async function* samples() {
      for (let sample = 0; sample < 6; sample++) {
        const random = await network.randomized({ model, sample });
        expect(random.notes.join()).toContain("weights");
        yield sample % 2 ? random : random.data;
      }
    }
    const own = await network.significance(3, { against: samples() });
    expect(means(own)).toEqual(means(await network.significance(3, { model, samples: 6 })));
    expect(own).toMatchObject({ model: "against", samples: 6 });
  },
);

test("networks that cannot serve are refused by their place", async () => {
  const [network, plain] = [await signed(), await figure1()];
  for (const [options, message] of [
    [{ against: [] }, /no networks/],
    [{ against: SIGNED }, /a list of networks/],
    [{ against: plain }, /a list of networks/],
    [{ against: [network], seed: 2 }, /seed must be left out/],
    [{ against: [network, plain] }, /network 2 .* without directions/],
    [{ against: [SIGNED, "a b\n"] }, /network 2 of against: .*sign/],
  ]) {
    await expect(network.significance(3, options)).rejects.toThrow(message);
  }
  await expect(plain.significance(3, { model: "arcs" })).rejects.toMatchObject({ code: "option" });
});

test("a random network that takes long can be cancelled", async () => {
  const stop = new AbortController();
  const options = { switches: 2 ** 32 - 1, signal: stop.signal, onProgress: () => stop.abort() };
  await expect((await figure1()).randomized(options)).rejects.toMatchObject({ name: "AbortError" });
});

test("a comparison takes names as keys or in pairs, and refuses what is unlike", async () => {
  const network = await figure1();
  const [census, tested] = [await network.census(4), await network.significance(4)];
  const same = await compare({ a: tested, b: tested });
  expect(same.correlations[0][1]).toBeCloseTo(1, 12);
  const { motif, count, z, profile } = tested.motifs[0];
  const row = same.motifs.find((it) => it.motif === motif);
  expect(row).toMatchObject({ counts: [count, count], z: [z, z] });
  expect(row.profiles[1]).toBeCloseTo(profile, 12);
  expect((await compare(new Map([["only", census]]))).names).toEqual(["only"]);
  await expect(compare({ census, tested })).rejects.toThrow(/“tested” is a test of size 4, but/);
  await expect(compare([census, census])).rejects.toThrow(/by name/);
  await expect(compare({})).rejects.toMatchObject({ code: "option" });
});

test("the files of against get the network's own choices, where they have the columns", async () => {
  const scored = "from,to,score\na,b,9\nb,c,9\na,c,1\nc,d,9\n";
  const network = await load(scored, { directed: true, reverse: true, where: "score > 5" });
  const same = await network.significance(3, { against: [scored, network.data] });
  expect(same.motifs.map(({ count, mean, sd }) => [count, mean, sd])).toEqual([[2n, 2, 0]]);
  const bare = await network.significance(3, { against: ["a b\nb c\nc d\n"] });
  expect(bare.notes.at(-1)).toContain("not filtered as this one is");
  const empty = { names: [], edges: new Uint32Array() };
  await expect(network.significance(3, { against: [empty] })).rejects.toThrow("it is empty");
});

test("a refusal by one worker ends the test on all of them", async () => {
  // Only separate cliques have so many triangles, with each of three types in its own place.
  const rows = [];
  for (let to = 0; to < 60; to++) {
    for (let from = to - (to % 5); from < to; from++) {
      rows.push(`${from},${to},t${Math.floor(rows.length ** 2 / 7) % 3}\n`);
    }
  }
  const network = await load(`from,to,kind\n${rows.join("")}`, { edgeType: "kind" });
  const running = network.significance(4, { model: "triads", samples: 100_000, workers: 3 });
  await expect(running).rejects.toThrow("no random network reached");
});
