import { expect, test } from "vitest";
import { makeAttribute, valueAt } from "../../www/shared/graph/attributes.js";
import { applyEdits } from "../../www/shared/graph/edits.js";
import { linksOf, strokesOf } from "../../www/shared/graph/links.js";
import { loosened, motifText } from "../../www/shared/graph/motif-text.js";
import { narrow } from "../../www/shared/graph/narrowing.js";
import { typeMarks } from "../../www/shared/graph/type-marks.js";
import { firstRecipe } from "../../www/shared/state/recipe.js";

/** From edges such as "ab+": one letter for each end, then the sign. */
function network(text: string) {
  const edges = text.split(" ");
  const ends = edges.flatMap((edge) => [...edge.slice(0, 2)]);
  const names = [...new Set(ends)];
  return {
    names,
    edges: Uint32Array.from(ends, (name) => names.indexOf(name)),
    directed: true,
    edgeAttributes: [
      makeAttribute(
        "sign",
        edges.map((edge) => edge.slice(2)),
      ),
    ],
    edgeType: "sign",
  };
}

function edgesOf(data) {
  return linksOf(data)
    .map(
      ({ from, to }, edge) =>
        data.names[from] + data.names[to] + valueAt(data.edgeAttributes[0], edge),
    )
    .join(" ");
}

const edge = (from, to, directed, sign?) => ({ from, to, directed, type: sign && ["sign", sign] });

test.each([
  [[{ do: "part", edge: edge(0, 1, false) }], "bc"],
  [[{ do: "part", edge: edge(0, 1, true) }], "ba+ bc"],
  [[{ do: "part", edge: edge(0, 1, true, "-") }], "ab+ ab+ ba+ bc"],
  [[{ do: "part", edge: edge(1, 2, true, "untyped") }], "ab+ ab+ ab- ba+"],
  [[{ do: "reverse", edge: edge(0, 1, true, "+") }], "ba+ ba+ ab- ba+ bc"],
  [[{ do: "relabel", edge: edge(1, 2, true), values: [["sign", "?"]] }], "ab+ ab+ ab- ba+ bc?"],
  [
    [
      { do: "remove", vertex: 0 },
      { do: "rename", vertex: 2, name: "z" },
    ],
    "bz",
  ],
  [
    [
      { do: "remove", vertex: 1 },
      { do: "add", name: "n" },
      { do: "join", from: 3, to: 2, values: [["sign", "-"]] },
    ],
    "nc-",
  ],
])("the edit %j leaves %s, and the original as it was", (edit, left) => {
  const original = network("ab+ ab+ ab- ba+ bc");
  expect(edgesOf(applyEdits(original, [edit]).data)).toBe(left);
  expect(original).toEqual(network("ab+ ab+ ab- ba+ bc"));
});

test("ids outlast removals, and an edit of no vertex is refused", () => {
  const edits = [[{ do: "remove", vertex: 1 }], [{ do: "add", name: "n" }]];
  expect(applyEdits(network("ab bc"), edits).ids).toEqual([0, 2, 3]);
  expect(() => applyEdits(network("ab"), [[{ do: "remove", vertex: 2 }]])).toThrow(
    "does not exist",
  );
});

test.each([
  [{ largestComponent: true }, "abcde"],
  [{ core: 2 }, "abcxyz"],
  [{ core: 3 }, ""],
  [{ around: [3, 1] }, "cde"],
  [{ around: [4, 2] }, "cde"],
  [{ withoutEdgeTypes: ["-"], core: 2 }, "xyz"],
  [{ withoutEdgeTypes: ["-"], around: [0, 1] }, "ab"],
])("narrowing by %j keeps %s", (narrowing, kept) => {
  const data = network("ab+ bc+ ca- cd+ de+ ed+ xy+ yz+ zx+");
  const part = narrow({ data, ids: [...data.names.keys()] }, narrowing);
  expect(part.data.names.join("")).toBe(kept);
  expect(part.ids.map((id) => data.names[id])).toEqual(part.data.names);
});

test("opposite edges of one type are one stroke, and other types run beside it", () => {
  const strokes = strokesOf(linksOf(network("ab+ ba+ ba-")));
  // The second runs the other way, so the same lane lies on the other side.
  expect(strokes.map(({ from, mutual, lane }) => [from, mutual, lane])).toEqual([
    [0, true, -0.5],
    [1, false, -0.5],
  ]);
});

test.each([true, false])("edge types differ in more than colour (directed: %s)", (directed) => {
  const { edge } = typeMarks([], ["unknown", "repression", "activation", ..."abcde"], directed);
  const looks = [...edge.values()].map(({ dash, head }) => `${dash} ${directed && head}`);
  expect(new Set(looks).size).toBe(8);
  expect(edge.get("repression").head === "bar").toBe(directed);
});

test("a file starts directed if it says who represses whom, but not for signs alone", () => {
  const starts = (text) =>
    firstRecipe({ data: { ...network(text), directed: false }, report: {} }).choices.directed;
  expect([starts("abactivation bcrepression"), starts("ab+ bc-")]).toEqual([true, undefined]);
});

test("a motif's text quotes awkward types, and loses those that a network lacks", () => {
  const links = [{ from: 0, to: 1, directed: true, type: 'a "b"' }];
  const graph = { vertices: 2, edges: [[0, 1]], links, vertexTypes: ["tf", null] };
  expect(motifText(graph)).toBe('1:tf-["a \\"b\\""]->2');
  expect(loosened(graph, { directed: true })).toBe("1->2");
  expect(loosened(graph, { vertexTypes: [{ name: "tf" }] })).toBe("1:tf-2");
  const all = { directed: true, vertexTypes: [{ name: "tf" }], edgeTypes: [{ name: 'a "b"' }] };
  expect(loosened(graph, all)).toBeUndefined();
});
