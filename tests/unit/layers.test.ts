import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { describe, expect, test } from "vitest";
import { pageImports, rustImports } from "./imports.js";

/**
 * Each tree's layers, lowest first. One may import only from itself and from those before it.
 * A layer is a folder or a file, with all below it that has no layer of its own; `*` is any folder.
 */
const TREES = [
  {
    root: "www",
    read: pageImports,
    example: ["main.tsx", "frame/app.tsx"],
    layers: `engine
      shared/graph shared/styles shared/ui/format shared/state shared/ui shared/files
      shared/command shared/pictures shared/charts
      shared/layout shared/drawing shared/examples
      views/* views
      frame/offline frame/share frame/help-dialog frame/embed frame/import frame/network frame/tools frame/picker
      frame/export frame main`,
  },
  {
    root: "crates/data/src",
    read: rustImports,
    example: ["choose.rs", "tables/numbering.rs"],
    layers: `tables words graph6 js arrays error attribute columns conditions network_data
      choices weights repeats edge_columns choose lib`,
  },
  {
    root: "crates/formats/src",
    read: rustImports,
    example: ["pajek.rs", "table/cells/rows.rs"],
    layers: `options report limits text xml build sparse
      table/cells table/evidence table/readings table
      dimacs dl dot gdf gexf gml graph6 graphml json leda metis mtx npy pajek xgmml
      detect parse packed read wasm lib`,
  },
  {
    root: "src",
    read: rustImports,
    example: ["plan/census.rs", "plan/pass.rs"],
    layers: `paper numbers job probes graph labels trees motif error decomposed prepared network
      equations leafless
      search/motif_branches search/splits search/order search/events search/role_counts
      search/slots search/hub_tail search/leaves search/cliques search/rows search/backtrack search/block_search search plan
      query count census roles significance estimate calls
      wasm cli python main lib`,
  },
];

/** The arrows whose head leads back to their tail. */
function circles(arrows: string[][]): string[][] {
  const onward = new Map<string, string[]>();
  for (const [from, to] of arrows) onward.set(from, [...(onward.get(from) ?? []), to]);
  return arrows.filter(([from, to]) => {
    const reached = new Set([to]);
    for (const at of reached) for (const next of onward.get(at) ?? []) reached.add(next);
    return reached.has(from);
  });
}

test("a circle is found", () => {
  expect(circles(["ab", "ba", "bc"].map((arrow) => [...arrow]))).toHaveLength(2);
});

describe.each(TREES)("$root", ({ root, read, example, layers }) => {
  const files = read(root);
  const imports = [...files].flatMap(([file, targets]) => targets.map((target) => [file, target]));
  const order = layers.split(/\s+/);
  const layerOf = (path: string): number => {
    const anyFolder = path.includes(".") ? "" : path.replace(/[^/]+$/, "*");
    const layer = order.findIndex((name) => [path.replace(/\.\w+$/, ""), anyFolder].includes(name));
    return layer >= 0 || !path.includes("/") ? layer : layerOf(posix.dirname(path));
  };

  test("every source file stands in a layer", () => {
    expect(imports).toContainEqual(example);
    expect([...files.keys()].filter((file) => layerOf(file) < 0)).toEqual([]);
  });

  test("no import runs upwards", () => {
    expect(imports.filter(([from, to]) => layerOf(to) > layerOf(from))).toEqual([]);
  });

  test("neither files nor the folders of a layer import one another in a circle", () => {
    expect(circles(imports)).toEqual([]);
    const inLayer = imports.filter(([from, to]) => layerOf(from) === layerOf(to));
    const folders = inLayer.map((arrow) => arrow.map((file) => posix.dirname(file)));
    expect(circles(folders.filter(([from, to]) => from !== to))).toEqual([]);
  });
});

test("the page uses the package through its public face alone", () => {
  const targets = [...pageImports("www").values()].flat();
  expect(new Set(targets.filter((to) => to.startsWith("engine/")))).toEqual(
    new Set(["engine/index.ts"]),
  );
});

test("no two types of the engine share a name", () => {
  const files = [...rustImports("src").keys()].filter((file) => !/^(cli|python|wasm)\//.test(file));
  const names = files.flatMap((file) => {
    const code = readFileSync(`src/${file}`, "utf8");
    return [...code.matchAll(/^(?:pub\S* )?(?:struct|enum|trait|type) (\w+)/gm)].map((it) => it[1]);
  });
  expect(names).toContain("Network");
  expect(names.filter((name, at) => names.indexOf(name) < at)).toEqual([]);
});
