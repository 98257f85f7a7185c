import { expect, test } from "vitest";
import { excelWarning, toCsv } from "../../www/shared/files/csv.js";
import { toGraphml } from "../../www/shared/files/graphml.js";
import { edgesCsv, verticesCsv } from "../../www/shared/files/tables.js";
import { escapeXml } from "../../www/shared/files/xml.js";
import { makeAttribute } from "../../www/shared/graph/attributes.js";

const data = { names: ["a", "b", "<c>", "=1+1"], edges: Uint32Array.of(0, 1, 1, 2, 2, 0, 2, 3) };
const structure = {
  coreness: Uint32Array.of(2, 2, 2, 1),
  layer: Uint32Array.of(2, 2, 2, 1),
  parent: Int32Array.of(-1, -1, -1, 2),
  root: Int32Array.of(-1, -1, 2, 2),
};

test.each([
  ["=1+1", "'=1+1"],
  ["+1+a", "'+1+a"],
  ["'=x", "''=x"],
  ["-0.50", "-0.50"],
  ["+", "+"],
  ["-x", "'-x"],
  ["@SUM(A1)", "'@SUM(A1)"],
  [" =1", "' =1"],
  ["\tx", '"\'\tx"'],
  ['say "a,b"', '"say ""a,b"""'],
  ["a;=1", '"a;=1"'],
  ["two\nlines", '"two\nlines"'],
  [-1.5, "-1.5"],
  [2n ** 70n, "1180591620717411303424"],
  [null, ""],
])("the CSV field for %o is %j", (cell, field) => {
  expect(toCsv(["h"], [[cell]])).toBe(`h\r\n${field}\r\n`);
});

test("XML text holds no markup and no forbidden character", () => {
  expect(escapeXml('<a b="&">\n\u0001\ud800😀')).toBe(
    "&lt;a b=&quot;&amp;&quot;&gt;&#10;\ufffd\ufffd😀",
  );
});

test("the vertex table has coreness, layer and root", () => {
  expect(verticesCsv(data, structure).split("\r\n")).toEqual([
    "vertex,coreness,onion_layer,root",
    "a,2,2,",
    "b,2,2,",
    "<c>,2,2,<c>",
    "'=1+1,1,1,<c>",
    "",
  ]);
});

test("GraphML gives a root only to vertices that have one", () => {
  const text = toGraphml(data, structure);
  expect(text).toContain(
    '<node id="a"><data key="coreness">2</data><data key="onion_layer">2</data></node>',
  );
  expect(text).toContain('<data key="onion_layer">1</data><data key="root">&lt;c&gt;</data>');
  expect(text).toContain('<edge source="&lt;c&gt;" target="=1+1"/>');
});

test("names that XML cannot tell apart stay separate vertices", () => {
  const text = toGraphml({ ...data, names: ["a\u0001", "a\u0002", "c", "d"] }, structure);
  expect(new Set(text.match(/<node id="[^"]*"/g)).size).toBe(4);
});

test("exports carry directions and attributes, renamed where they would clash", () => {
  const typed = {
    ...data,
    directed: true,
    vertexAttributes: [makeAttribute("coreness", ["<x>", "", "", ""])],
    edgeAttributes: [makeAttribute("my weight", ["-1.5", "2", "", "2"])],
    edgeKinds: [["my weight", "number"]],
  };
  expect(verticesCsv(typed, structure)).toContain("root,file_coreness\r\na,2,2,,<x>\r\n");
  expect(edgesCsv(typed)).toContain(
    "source,target,my weight,directed,counted_as\r\na,b,-1.5,true,directed = true\r\n",
  );
  const text = toGraphml(typed, structure);
  expect(text).toContain('<key id="edge0" for="edge" attr.name="my weight" attr.type="double"/>');
  expect(text).toContain('edgedefault="directed"');
  expect(text).toContain('<edge source="a" target="b"><data key="edge0">-1.5</data></edge>');
  expect(text).toContain('<data key="file_coreness">&lt;x&gt;</data>');
});

test("text is never rewritten as a number, and numbers are spelled as other programs do", () => {
  const columns = {
    ...data,
    edgeAttributes: [
      makeAttribute("waves", ["1,2", "1", "2,3", "3"]),
      makeAttribute("rate", ["1,5", "2", "NA", "−3"]),
    ],
    edgeKinds: [
      ["waves", "text"],
      ["rate", "number"],
    ],
  };
  expect(edgesCsv(columns)).toContain('a,b,"1,2",1.5,false\r\n');
  const text = toGraphml(columns, structure);
  expect(text).toContain('attr.name="waves" attr.type="string"');
  expect(text).toContain('attr.name="rate" attr.type="double"');
  expect(text).toContain('<data key="edge0">3</data><data key="edge1">-3</data>');
});

test("GraphML keeps Cytoscape's own columns as strings, and names apart by more than case", () => {
  const numbers = (name: string) => makeAttribute(name, ["1", "1", "2", "2"]);
  const names = ["interaction", "shared name", "Score", "score"];
  const edgeKinds = names.map((name) => [name, "number"]);
  const text = toGraphml({ ...data, edgeAttributes: names.map(numbers), edgeKinds }, structure);
  const keys = [...text.matchAll(/for="edge" attr.name="(.*?)" attr.type="(.*?)"/g)];
  expect(keys.map(([, name, type]) => `${name}: ${type}`)).toEqual([
    "interaction: string",
    "shared name: string",
    "Score: int",
    "file_score: int",
  ]);
});

test.each([
  [["003", 5n], "shows 003 as 3"],
  [["021D", 10n ** 15n], "rounds numbers past 15 digits"],
  [["102", 10n ** 15n - 1n], undefined],
])("the row %o gets the warning for Excel that it needs", (row, harm) => {
  const warning = excelWarning(toCsv(["triad", "count"], [row]));
  expect(warning?.match(/Excel (.*?)\./)?.[1]).toBe(harm);
});
