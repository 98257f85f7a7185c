// Names every type that the third release added, in the place where a program would. It is never run.

import type * as types from "coremotif";
import { compare, load } from "coremotif";

const reading: types.FileOptions = { transpose: true, looseNames: true };
const choices: types.Choices = { reverse: true, sumWeights: true };
const column: types.Attribute = { name: "a", values: ["1"], codes: Uint32Array.of(0) };
const network = await load("a b", { ...reading, ...choices });

const listing: types.ListOptions = { induced: false, types: true };
const placing: types.PositionOptions = { induced: false };
const rivals: types.Rival[] = [network, "a b", { ...network.data, edgeAttributes: [column] }];

const list: types.InstanceList = network.listInstances("paw", listing);
const edges: types.EdgeRoles = await network.edgeRoles("paw", { method: "twins" });
const positions: types.Positions = await network.roles(3, placing);
const triads: types.TriadCensus = await network.triadCensus();
const test = await network.significance(3, { against: rivals });
const comparison: types.Comparison = await compare({ one: test, other: test });

export const answers = [
  list.columns() satisfies Promise<string[]>,
  list.batches() satisfies AsyncIterable<string[][]>,
  edges.roles satisfies types.EdgeRole[],
  positions.roles satisfies types.Position[],
  triads.triads satisfies types.TriadCount[],
  comparison.motifs satisfies types.MotifComparison[],
  test.motifs[0].suggestedModel satisfies types.NullModel | undefined,
  (await network.instances("paw", { method: "pivots" })).mappings satisfies string[][],
];
