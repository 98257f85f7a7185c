import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { load } from "coremotif";
import { beforeAll, expect, test } from "vitest";
import { commandLine, FIGURE_1 } from "./shared.js";

let program;
beforeAll(() => {
  program = commandLine();
}, 1_200_000);

const run = (args, input) => spawnSync(program, args, { input, encoding: "utf8" });
const asJson = (value) =>
  JSON.parse(JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}` : part)));

test.each([
  ["info", (network) => network.info()],
  ["count --motif path:5 --hubs --threads 1", (network) => network.count("path:5", { hubs: true })],
  ["count -m bull --method plain", (network) => network.count("bull", { method: "plain" })],
  ["census -k 6 --regions --threads 3", (network) => network.census(6, { regions: true })],
  [
    "significance -k 5 --samples 200 --seed 3",
    (network) => network.significance(5, { samples: 200, seed: 3 }),
  ],
  [
    "significance -k 2 --samples 9 --switches 70",
    (network) => network.significance(2, { samples: 9, switches: 70 }),
  ],
  ["significance -m paw --model gnm", (network) => network.significance("paw", { model: "gnm" })],
  ["significance -k 4 --model core", (network) => network.significance(4, { model: "core" })],
])("`%s --json` prints what the package gives in wasm", async (command, call) => {
  // The extra edge gives the 2-core a cycle that can be rewired.
  const edges = `${readFileSync(FIGURE_1)}a1 b1\n`;
  const { stdout, status } = run([...command.split(" "), "-", "--json"], edges);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual(asJson(await call(await load(edges))));
});

test("names stay text in CSV and on a terminal", () => {
  const edges = 'from,to\n"=1+1,x",b\nb,c\nc,"=1+1,x"\n"=1+1,x",leaf\n';
  expect(run(["count", "-", "-m", "paw", "--csv"], edges).stdout).toContain(
    ',"\'=1+1,x",1,(()),1,1\n',
  );
  const escaped = JSON.stringify({
    nodes: [],
    links: ["b", "c", "d"].map((target) => ({ source: "\u001b[2J", target })),
  });
  const { stdout } = run(["count", "-", "-m", "edge", "--hubs"], escaped);
  expect(stdout).toContain("[2J");
  expect(stdout).not.toContain("\u001b");
});

test("another reading is offered as flags that give it", () => {
  const table = "left,right\na,b\nb,c\n";
  const taken = run(["info", "-", "--json"], table);
  const flags = /other reading: .*: (--(no-)?header)$/m.exec(taken.stderr)[1];
  const other = run(["info", "-", "--json", flags], table);
  expect([taken, other].map(({ stdout }) => JSON.parse(stdout).edges).sort()).toEqual([2, 3]);
});

test.each([
  [["info", "absent.gml"], "", "absent.gml: "],
  [["info", "-"], "graph [ node [ id 1", "standard input: line 1"],
  [["count", "-", "-m", "a-b,c-d"], "a b", "not connected"],
  [["census", "-", "-k", "9"], "a b", "1..=8"],
  [["census", "-", "-k", "3", "--json", "--csv"], "a b", "cannot be used with"],
  [["significance", "-"], "a b", "required"],
  [["significance", "-", "-k", "3"], "a b\na c\na d", "cannot be rewired"],
])("%j fails on standard error", (args, input, cause) => {
  const { stdout, stderr, status } = run(args, input);
  expect(stderr).toContain(cause);
  expect(stdout).toBe("");
  expect(status).toBeGreaterThan(0);
});
