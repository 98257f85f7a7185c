import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import {
  checkSession,
  makeSession,
  motifOf,
  networkDataOf,
  storeData,
  withoutSpareAttributes,
} from "../../www/frame/share/format.js";
import { fromFragment, toFragment } from "../../www/frame/share/link.js";
import { completeValues, findExample } from "../../www/shared/examples/catalogue.js";
import { randomTree } from "../../www/shared/examples/generators.js";
import { makeAttribute } from "../../www/shared/graph/attributes.js";
import { AS_IT_IS } from "../../www/shared/state/recipe.js";

// Links and files like these are in people's hands: the fixtures must never be regenerated.
const fixture = (name) =>
  readFileSync(new URL(`../fixtures/share/${name}`, import.meta.url), "utf8");
const session = JSON.parse(fixture("v1.coremotif.json"));
const fragment = fixture("v1.fragment");

test("a version 1 link and a version 1 file hold the same session", async () => {
  expect(await fromFragment(fragment)).toEqual(checkSession(session));
});

test("what is written today is still version 1, and reads back", async () => {
  const { title, warnings } = session.network;
  const written = makeSession(
    storeData(title, networkDataOf(session.network), warnings),
    session.motif,
    session.settings,
  );
  expect(`${JSON.stringify(written)}\n`).toBe(fixture("v1.coremotif.json"));
  const link = await toFragment(written);
  expect(link).toMatch(/^#v1\.[\w-]+$/);
  expect(await fromFragment(link)).toEqual(session);
});

const signed = {
  names: ["a", "b"],
  edges: Uint32Array.of(0, 1, 1, 0, 1, 1),
  directed: true,
  edgeAttributes: [makeAttribute("sign", ["+", "-", ""]), makeAttribute("note", ["x", "y", "z"])],
  edgeType: "sign",
};

test("directions, attributes and edits make version 2, and read back", async () => {
  const recipe = { ...AS_IT_IS, edits: [[{ do: "rename", vertex: 0, name: "é" }]] };
  const link = await toFragment(makeSession({ ...storeData("t", signed, []), recipe }, "paw", {}));
  expect(link).toMatch(/^#v2\./);
  const { network } = await fromFragment(link);
  expect([networkDataOf(network), network.recipe]).toEqual([signed, recipe]);
});

test.each([
  ["a-b,b-c", {}, 1],
  ["star:5", {}, 1],
  ["g6:D[{", {}, 1],
  ["a:x-b", {}, 2],
  ["a->b", {}, 2],
  ["paw", { induced: false }, 2],
])("the motif %s with %j is stored in version %i", (motif, settings, version) => {
  const written = makeSession(session.network, motif, settings);
  expect([written.coremotif, motifOf(written)]).toEqual([version, motif]);
});

test("in version 1, a colon in a motif is part of a name", () => {
  expect(motifOf({ ...session, motif: "n:1-n:2,n:2-n[3]" })).toBe("n_581-n_582,n_582-n_913_93");
});

test("a lean session keeps the attributes that are in use", () => {
  const { lean } = withoutSpareAttributes(makeSession(storeData("t", signed, []), "paw", {}));
  expect(lean.network.edgeAttributes.map(({ name }) => name)).toEqual(["sign"]);
  expect(withoutSpareAttributes(lean).spare).toEqual([]);
});

test("a large network gets no link", async () => {
  const network = storeData("large", randomTree({ vertices: 5000, seed: 1 }), []);
  expect(await toFragment(makeSession(network, "paw", {}))).toBeUndefined();
});

test.each([
  [fragment.slice(0, -20), "cut short or damaged"],
  ["#v1.%%%", "cut short or damaged"],
  [`#v1.${deflateSync(`[${"0,".repeat(5e6)}0]`).toString("base64url")}`, "cut short or damaged"],
  [fragment.replace("v1", "v5"), "format 5"],
])("bad link %# is refused with its cause", async (link, cause) => {
  await expect(fromFragment(link)).rejects.toThrow(cause);
});

test.each([
  [{ edges: [0, 6] }, "list of edges"],
  [{ edges: [0] }, "list of edges"],
  [{ names: [1, 2] }, "list of vertices"],
  [{ labels: ["one"] }, "list of labels"],
  [{ positions: [0, 0] }, "list of positions"],
  [{ title: null }, "title"],
  [{ vertexAttributes: [{ name: "a", values: ["x"], codes: [0] }] }, "vertex attributes"],
  [{ edgeAttributes: [{ name: "a", values: [], codes: [0, 0, 0, 0, 0, 0] }] }, "edge attributes"],
  [{ directed: "yes" }, "direction"],
  [{ recipe: { ...AS_IT_IS, edits: [[{ do: "toString" }]] } }, "edits and choices"],
  [{ recipe: { ...AS_IT_IS, narrowing: { core: -1 } } }, "edits and choices"],
])("a network with %j is refused", (damage, part) => {
  expect(() => checkSession({ ...session, network: { ...session.network, ...damage } })).toThrow(
    part,
  );
});

test("a link's slider values are brought into range", () => {
  expect(completeValues(findExample("tree"), { vertices: 1e12, seed: "x", other: 1 })).toEqual({
    vertices: 5000,
    seed: 1,
  });
});

// A link names an example by id, and its selection by index, so neither order may change.
test.each([
  ["figure1", 16, 19, "0c283a1cef84"],
  ["karate", 34, 78, "d7138691a08e"],
  ["lesmis", 77, 254, "d313eb909ae8"],
  ["hartford", 212, 284, "b6a1165158c2"],
  ["lanl", 1358, 1363, "6eba95797fd5"],
  ["hubs", 434, 496, "431ef912f4d8"],
  ["preferential", 400, 496, "dbe8c1d9619f"],
  ["tree", 200, 199, "2d90d67099b9"],
  ["worm", 279, 2194, "f8b459588181"],
  ["factions", 34, 78, "d7138691a08e"],
  ["davis", 32, 89, "114ae41b9925"],
  ["regulatory", 160, 206, "4b7878f01f15"],
])("the example %s keeps its %i vertices and %i edges", async (id, vertices, edges, digest) => {
  const example = findExample(id);
  const data = await example.make(completeValues(example, {}));
  expect([data.names.length, data.edges.length / 2]).toEqual([vertices, edges]);
  expect(
    createHash("sha256").update(`${data.names} ${data.edges}`).digest("hex").slice(0, 12),
  ).toBe(digest);
});
