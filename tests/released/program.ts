// Names every type that the release exports, in the place where a program would. It is never run.

import type * as types from "coremotif";
import { CoremotifError, describeMotif, findHanging, load, matchingsAsSubtrees } from "coremotif";

const format: types.Format = "edgelist";
const reading: types.ReadOptions = { name: "a", format, header: true, columns: [1, "to"], skip: 0 };
const data: types.NetworkData = { names: ["a"], edges: new Uint32Array() };
const loading: types.LoadOptions = { ...reading, signal: AbortSignal.abort() };
const network: types.Network = await load(data, loading);

const run: types.Run = { onProgress: ({ fraction, steps }: types.Progress) => [fraction, steps] };
const shared: types.SharedRun = { ...run, workers: 2 };
const [method, model, region]: [types.Method, types.NullModel, types.Region] = [
  "plain",
  "core",
  "inCore",
];
const counting: types.CountOptions = { ...run, method, hubs: true };
const drawing: types.InstanceOptions = { ...run, limit: 1, seed: 1, region, root: "a" };
const listing: types.CensusOptions = { ...shared, regions: true };
const random: types.RandomizedOptions = { model, seed: 1, switches: 1, sample: 0 };
const testing: types.SignificanceOptions = { ...shared, samples: 1, onUpdate: ({ k }) => k };

const count: types.CountResult = await network.count("paw", counting);
const census: types.Census = await network.census(3, listing);
const test: types.Significance = await network.significance(3, testing);

export const answers = [
  count.count satisfies bigint,
  count.roots satisfies types.RootCount[],
  count.roots[0].shapes satisfies types.ShapeCount[],
  count.hubs satisfies types.Hub[] | undefined,
  census.motifs satisfies types.MotifCount[],
  test.motifs satisfies types.MotifSignificance[],
  test.motifs[0].histogram satisfies types.Histogram,
  network.report satisfies types.ReadReport | undefined,
  network.info() satisfies Promise<types.Info>,
  network.structure() satisfies Promise<types.Structure>,
  network.derive("a", "()") satisfies Promise<types.Derivation>,
  network.instances("paw", drawing) satisfies Promise<types.Instances>,
  network.peel("paw", shared) satisfies Promise<types.Peeling | undefined>,
  network.randomized(random) satisfies Promise<types.Network>,
  describeMotif("paw") satisfies Promise<types.MotifInfo>,
  findHanging("paw", "(())") satisfies Promise<types.Hanging | undefined>,
  matchingsAsSubtrees([[true]]) satisfies Promise<types.Reduction>,
  new CoremotifError({ code: "read", message: "" }).table satisfies types.TablePreview | undefined,
];
