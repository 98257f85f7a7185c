// What programs written against the third release do: listings, edge counts, comparisons,
// more null models, and choices that use the weights.

import { fault, loaded, read } from "./uses.js";

const [SIGNED, KINDS] = ["signed", "kinds"].map((name) => `tests/fixtures/sparse-${name}.tsv`);
const TYPED = { directed: true, edgeType: "sign", vertexTable: read(KINDS), vertexType: "kind" };
const RATED = "from,to,rating\na,b,2\na,b,3\nb,c,-4\nc,a,1\nc,d,5\nd,a,-1\nb,d,0\n";
const MATRIX = ",a,b,c\na,0,1,1\nb,0,0,1\nc,0,0,0\n";
const CASED = "Ann bo\nann cy\nbo cy\n";

const onTyped = (call) => async (_, all) => call(await all.load(read(SIGNED), TYPED), all);

async function listed(list) {
  const rows = [];
  for await (const batch of list.batches()) rows.push(...batch.map((row) => row.join()));
  return { columns: await list.columns(), rows: rows.sort() };
}

/** Each takes the first release's network, and the package. */
export const CALLS = {
  exports: (_, { compare }) => typeof compare,
  listInstances: (network) => listed(network.listInstances("paw", { induced: true })),
  "listInstances with types": onTyped((it) => listed(it.listInstances("ffl", { types: true }))),
  mappings: (network) => network.instances("a-b,b-c", { limit: 3, seed: 2, method: "subtrees" }),
  edgeRoles: (network) => network.edgeRoles("paw", { induced: false, method: "auto", workers: 1 }),
  "edgeRoles with types": onTyped((it) => it.edgeRoles("ffl")),
  "roles of a size": (network) => network.roles(3, { induced: true }),
  triadCensus: onTyped((it) => it.triadCensus({ workers: 1 })),
  "count by each method": (network) =>
    Promise.all(
      [
        network.count("triangle", { method: "pivots" }),
        network.count("claw", { method: "twins" }),
        network.census(5, { method: "formulas" }),
        network.census(4, { method: "listing" }),
      ].map(async (result) => (await result).count ?? (await result).total),
    ),
  "census by each method": onTyped((it) =>
    Promise.all(
      ["enumeration", "equations"].map(async (method) => (await it.census(3, { method })).total),
    ),
  ),
  ...Object.fromEntries(
    ["arcs", "edgeTypes", "vertexTypes"].flatMap((model) => [
      [`significance, ${model}`, onTyped((it) => it.significance("ffl", { model, samples: 20 }))],
      [
        `randomized, ${model}`,
        onTyped(async (it) => (await it.randomized({ model, seed: 4 })).data.edges),
      ],
    ]),
  ),
  "significance, triads": (network) =>
    network.significance(4, { model: "triads", samples: 5, switches: 9 }),
  "significance, against": (network) =>
    network.significance(3, { against: ["a b\nb c\nc a", "a b\nb c\nc d", network] }),
  async compare(network, { compare, load }) {
    const other = await load("a b\nb c\nc a\nc d\nd e\ne a");
    return compare({ one: await network.census(4), other: await other.census(4) });
  },
  "signs of a weight": async (_, { load }) =>
    loaded(await load(RATED, { directed: true, reverse: true, edgeType: "sign" })),
  "sums of a weight": async (_, { load }) =>
    loaded(await load(RATED, { weight: "rating", sumWeights: true, minWeight: 5 })),
  transpose: async (_, { load }) => loaded(await load(MATRIX, { directed: true, transpose: true })),
  looseNames: async (_, { load }) => loaded(await load(CASED, { looseNames: true })),
  errors: (network, { compare }) =>
    Promise.all(
      [
        network.triadCensus(),
        network.count("paw", { method: "pivots" }),
        network.significance(3, { against: [], seed: 1 }),
        compare({}),
      ].map(fault),
    ),
};

const signed = (command) => [command, read(SIGNED)];

/** Every command and flag that is new, with what standard input holds. */
export const COMMANDS = [
  signed("triad-census - --threads 1 --json"),
  signed("triad-census - --csv"),
  signed("instances - -m ffl --directed --edge-type sign --all --csv"),
  signed("significance - -m ffl --directed --model arcs --method auto --samples 20 --csv"),
  signed(
    "significance - -m ffl --directed --edge-type sign --model edge-types --samples 20 --json",
  ),
  ["edge-roles - -m paw --method subtrees --non-induced --threads 1 --json"],
  ["edge-roles - -m paw --csv"],
  ["roles - -k 3 --json"],
  ["roles - -k 3 --csv"],
  ["census - -k 4 --method listing --json"],
  ["significance - -k 3 --against docs/figure1.edges tests/fixtures/formats/paw.edges --json"],
  ["compare - docs/figure1.edges -k 3 --census --json"],
  ["compare - docs/figure1.edges -k 3 --samples 20 --seed 2 --csv"],
  ["info - --directed --reverse --edge-type sign --weight rating --json", RATED],
  ["info - --sum-weights --min-weight 5 --json", RATED],
  ["info - --no-sum-weights --min-weight 3 --json", RATED],
  ["info - --directed --transpose --json", MATRIX],
  ["info - --directed --no-transpose --no-loose-names --json", MATRIX],
  ["info - --loose-names --json", CASED],
  ["html - --motif paw --explorer absent.html"],
];
