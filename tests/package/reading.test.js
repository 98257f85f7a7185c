import { load, read } from "coremotif";
import { expect, test, vi } from "vitest";

const SIGNED = "from,to,sign,score\na,b,+,9\nb,a,-,1\nb,c,+,5\na,c,+,7\nc,c,-,9\n";
const KINDS = "id,kind\na,tf\nb,tf\nc,gene\n";

test("read gives all of a file, and load makes the same of either", async () => {
  const { data, report } = await read(SIGNED, { vertexTable: new Blob([KINDS]) });
  expect(data.edges).toEqual(Uint32Array.of(0, 1, 1, 0, 1, 2, 0, 2, 2, 2));
  expect(data.edgeAttributes[0]).toEqual({
    name: "sign",
    values: ["+", "-"],
    codes: Uint32Array.of(0, 1, 0, 0, 1),
  });
  expect(report).toMatchObject({ directed: false, oriented: true, doubts: [], loops: 0 });

  const choices = { directed: true, edgeType: "sign", vertexType: "kind", weight: "score" };
  const fromFile = await load(SIGNED, { ...choices, minWeight: 4.5, vertexTable: KINDS });
  const fromData = await load(data, { ...choices, minWeight: 4.5 });
  expect(fromData.data).toEqual(fromFile.data);
  expect(fromData.notes).toEqual([
    'Dropped 1 edge with "score" below 4.5.',
    "Dropped 1 self-loop.",
  ]);
  expect((await fromFile.count("a:tf-[+]->b,b->c:gene,a->c")).count).toBe(1n);
});

test("plain data takes a vertex table, and a column may go by its number", async () => {
  const plain = { names: ["a", "b", "c", "d"], edges: Uint32Array.of(0, 1, 1, 2, 2, 3) };
  const typed = await load(plain, { vertexTable: KINDS, vertexType: "kind" });
  expect((await typed.info()).vertexTypes.map(({ name }) => name)).toEqual([
    "gene",
    "tf",
    "untyped",
  ]);
  expect(typed.notes[0]).toContain('no row for 1 vertex, first "d"');
  const numbered = await load("a b up\nb c down\n", { edgeType: 3 });
  expect((await numbered.info()).edgeTypes).toHaveLength(2);
});

test("attributes that no longer fit do not stop other edges from loading", async () => {
  const { data } = await load(",p,q,r\nbee,1,0,2\nfly,0,1,0\n");
  const other = await load({ ...data, edges: Uint32Array.of(0, 1, 1, 2, 2, 0, 0, 3) });
  expect((await other.count("paw")).count).toBe(1n);
  expect((await other.info()).twoMode).toBeFalsy();
});

test.each([
  [{ edgeType: "kind" }, "option", 'has "sign" and "score"'],
  [{ minWeight: "5" }, "option", "must be a number"],
  [{ directed: "yes" }, "option", "true or false"],
  [{ vertexTable: "x,y\n1,2\n" }, "read", "in the vertex table"],
])("%j is refused", async (options, code, words) => {
  const message = expect.stringContaining(words);
  await expect(load(SIGNED, options)).rejects.toMatchObject({ code, message });
});

test("an unknown option is warned of by name", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  await load(SIGNED, { edgetype: "sign" });
  await read(SIGNED, { directed: true });
  expect(warn.mock.calls.map(([text]) => /“(\w+)”/.exec(text)[1])).toEqual([
    "edgetype",
    "directed",
  ]);
  warn.mockRestore();
});
