import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** The page's folders, lowest first. Each may import only from itself and from those before it. */
const LAYERS = [
  "engine",
  ...[
    "graph",
    "styles",
    "state",
    "ui",
    "files",
    "pictures",
    "charts",
    "layout",
    "drawing",
    "examples",
  ].map((name) => `shared/${name}`),
  "views/*",
  "views",
  ...["offline", "share", "embed", "import", "network", "bench", "picker", "export"].map(
    (name) => `frame/${name}`,
  ),
  "frame",
  ".",
];

const sources = (readdirSync("www", { recursive: true }) as string[])
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\.tsx?$/.test(path) && !path.startsWith("engine/"));

function importsOf(file: string): string[] {
  const found = readFileSync(`www/${file}`, "utf8").matchAll(
    /(?:from |import |import\()"(\.[^"?]+)/g,
  );
  return [...found].map(([, relative]) => {
    const path = posix.join(posix.dirname(file), relative);
    const twins = [".ts", ".tsx"].map((ending) => path.replace(/\.js$/, ending));
    return twins.find((twin) => existsSync(`www/${twin}`)) ?? path;
  });
}

const imports = sources.flatMap((file) => importsOf(file).map((target) => [file, target]));
const folderOf = (file: string) => posix.dirname(file).split("/").slice(0, 2).join("/");
const layerOf = (file: string) => LAYERS.indexOf(folderOf(file).replace(/^views\/.*/, "views/*"));

/** What is left after peeling off everything that imports nothing, or that nothing imports. */
function circles(arrows: string[][]): string[][] {
  const [tails, heads] = [0, 1].map((end) => new Set(arrows.map((arrow) => arrow[end])));
  const left = arrows.filter(([from, to]) => heads.has(from) && tails.has(to));
  return left.length === arrows.length ? left : circles(left);
}

test("every source file stands in a layer", () => {
  expect(imports).toContainEqual(["main.tsx", "frame/app.tsx"]);
  expect(sources.filter((file) => layerOf(file) < 0)).toEqual([]);
});

test("no import runs upwards", () => {
  expect(imports.filter(([from, to]) => layerOf(to) > layerOf(from))).toEqual([]);
});

test("the page uses the package through its public face alone", () => {
  expect(imports.filter(([, to]) => to.startsWith("engine/") && to !== "engine/index.ts")).toEqual(
    [],
  );
});

test("neither files nor folders import one another in a circle", () => {
  expect(
    circles([
      ["a", "b"],
      ["b", "a"],
      ["b", "c"],
    ]),
  ).toHaveLength(2);
  expect(circles(imports)).toEqual([]);
  const folders = imports.map((arrow) => arrow.map(folderOf)).filter(([from, to]) => from !== to);
  expect(circles(folders)).toEqual([]);
});
