import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { compare, load } from "coremotif";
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
  ["variants -m paw", (network) => network.variants("paw")],
  ["census -k 4 --non-induced", (network) => network.census(4, { induced: false })],
  [
    "instances -m bull --limit 5 --vertex e",
    (network) => network.instances("bull", { limit: 5, vertex: "e" }),
  ],
  [
    "estimate -m bull --dives 500 --seed 3",
    (network) => network.estimate("bull", { dives: 500, seed: 3 }),
  ],
  ["estimate -k 5 --dives 500", (network) => network.estimate(5, { dives: 500 })],
  ["significance -m paw --model gnm", (network) => network.significance("paw", { model: "gnm" })],
  [
    "significance -k 4 --model triads --samples 50",
    (network) => network.significance(4, { model: "triads", samples: 50 }),
  ],
  [
    `significance -k 4 --against ${FIGURE_1} ${FIGURE_1} --threads 1`,
    (network) => network.significance(4, { against: [0, 1].map(() => readFileSync(FIGURE_1)) }),
  ],
  ["significance -k 4 --model core", (network) => network.significance(4, { model: "core" })],
])("`%s --json` prints what the package gives in wasm", async (command, call) => {
  // The extra edge gives the 2-core a cycle that can be rewired.
  const edges = `${readFileSync(FIGURE_1)}a1 b1\n`;
  const { stdout, status } = run([...command.split(" "), "-", "--json"], edges);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual(asJson(await call(await load(edges))));
});

test.each(["degree", "triads", "arcs", "edgeTypes", "vertexTypes"])(
  "the model %s draws the same dense typed networks natively and in wasm",
  async (model) => {
    const pairs = Array.from({ length: 144 }, (_, at) => [at % 12, Math.floor(at / 12), at]);
    const rows = pairs.filter(([, , at]) => at ** 2 % 7 > 1);
    const edges = `from,to,sign\n${rows.map(([a, b]) => `${a},${b},${a + b < 5 ? "x" : "y"}\n`).join("")}`;
    const flags = "--directed --edge-type sign --vertex-type loop --samples 9 --json".split(" ");
    const { stdout } = run(["significance", "-", "-k", "3", "--model", model, ...flags], edges);
    const network = await load(edges, { directed: true, edgeType: "sign", vertexType: "loop" });
    const result = await network.significance(3, { model, samples: 9 });
    expect(JSON.parse(stdout)).toEqual(asJson(result));
    expect(result.exchanges).toBe(model === "degree" || model === "triads");
  },
);

test("`compare` gives what the package does, and a column for each file", async () => {
  const [edges, args] = ["a b\nb c\nc d\nd a\nd e\ne f\n", ["compare", FIGURE_1, "-", "-k", "4"]];
  const [first, second] = await Promise.all([readFileSync(FIGURE_1), edges].map((it) => load(it)));
  const tests = { figure1: await first.significance(4), "-": await second.significance(4) };
  expect(JSON.parse(run([...args, "--json"], edges).stdout)).toEqual(asJson(await compare(tests)));
  expect(run([...args, "--census", "--csv"], edges).stdout).toMatch(
    /^graph6,name,figure1 count,'- count,figure1 share,'- share\n.*^C],square,0,1,0,/ms,
  );
});

test("names stay text in CSV and on a terminal", () => {
  const edges = 'from,to\n"=1+1,x",b\nb,c\nc,"=1+1,x"\n"=1+1,x",leaf\n';
  expect(run(["count", "-", "-m", "paw", "--csv"], edges).stdout).toContain(
    ',"\'=1+1,x",1,(()),1,1,paw\n',
  );
  const escaped = JSON.stringify({
    nodes: [],
    links: ["b", "c", "d"].map((target) => ({ source: "\u001b[2J", target })),
  });
  const { stdout } = run(["count", "-", "-m", "edge", "--hubs"], escaped);
  expect(stdout).toContain("[2J");
  expect(stdout).not.toContain("\u001b");
});

test("a doubt comes with the flags that settle it, and is an error under --strict", () => {
  const table = "Abel,Zeno\nAda,Bo\nBo,Cy\nCy,Ada\n";
  const lenient = run(["info", "-", "--json"], table);
  expect([lenient.status, JSON.parse(lenient.stdout).edges]).toEqual([0, 4]);
  const strict = run(["info", "-", "--strict"], table);
  expect([strict.status, strict.stdout]).toEqual([1, ""]);
  expect(strict.stderr).toMatch(/^doubt: .* may be a header.\nthis reading: --no-header\n/m);
  expect(run(["info", "-", "--strict", "--no-header"], table).status).toBe(0);
});

test("directions, types and weights are chosen by flags", () => {
  const table = "a b up -1\nb c up 2\na c down 2\nc a up -5\n";
  const flags = "--directed --edge-type 3 --weight 4 --min-weight -2 --vertex-type loop".split(" ");
  const motif = "a-[up]->b,b->c:plain,a-[down]->c";
  const { stdout } = run(["count", "-", "-m", motif, "--json", ...flags], table);
  expect(JSON.parse(stdout).count).toBe("1");
});

test("a note to a closed standard error does not end the program", async () => {
  const child = spawn(program, ["info", "-", "--json"]);
  child.stderr.destroy();
  await once(child.stderr, "close");
  child.stdin.end("a b\nb b\n");
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, "close")]);
  expect([status, JSON.parse(output).edges]).toEqual([0, 1]);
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
  [["info", "-"], "\n", "standard input is empty"],
  [["info", "-", "--vertex-table", "absent.csv"], "a b", "absent.csv: "],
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
