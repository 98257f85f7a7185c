import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { load } from "coremotif";
import { beforeAll, describe, expect, test } from "vitest";
import { commandLine, figure1, ROOT, star } from "./shared.js";

async function all(list) {
  const rows = [];
  for await (const row of list) rows.push(row);
  return rows;
}

const setsOf = (rows) => rows.map((row) => row.toSorted().join()).sort();

/** Arrows with signs, some of them mutual. */
const SIGNED = `from,to,sign\n${Array.from({ length: 30 }, (_, at) =>
  [at * at + 3, 7 * at + 1, at + 15]
    .map((to) => `v${at},v${to % 30},${(at + to) % 3 ? "up" : "down"}\n`)
    .join(""),
).join("")}`;
const signed = () => load(SIGNED, { directed: true, edgeType: "sign" });

test("each instance is listed once, in the order of the motif's text", async () => {
  const network = await figure1();
  const motif = "tail-hub,hub-x-y-hub";
  const list = network.listInstances(motif);
  expect(await list.columns()).toEqual(["tail", "hub", "x", "y"]);
  const [rows, drawn] = [await all(list), await network.instances(motif, { limit: 100 })];
  expect(setsOf(rows)).toEqual(setsOf(drawn.instances));
  const ends = (rows) => rows.map(([tail, hub]) => `${tail} ${hub}`).sort();
  expect(ends(rows)).toEqual(ends(drawn.mappings));
  expect(rows.filter(([tail]) => tail === "d1").map(([, hub]) => hub)).toEqual(Array(4).fill("d"));
  expect((await all(network.listInstances(motif).batches())).flat()).toEqual(rows);
});

test("an endless listing can be left or aborted, and lets other calls pass", async () => {
  const network = await star(500);
  const list = network.listInstances("star:12");
  for await (const first of list) {
    expect(new Set(first).size).toBe(12);
    break;
  }
  expect(await list.next()).toEqual({ done: true, value: undefined });

  const controller = new AbortController();
  const endless = (async () => {
    for await (const _ of network
      .listInstances("star:12", { signal: controller.signal })
      .batches());
  })();
  expect((await network.count("edge")).count).toBe(500n);
  controller.abort("enough");
  await expect(endless).rejects.toBe("enough");
  const late = network.listInstances("edge", { signal: controller.signal });
  await expect(all(late)).rejects.toBe("enough");
});

test("a listing and a triad census name what is wrong", async () => {
  const network = await figure1();
  const refusal = (code, words) => ({ code, message: expect.stringContaining(words) });
  await expect(all(network.listInstances("a-b,c-d"))).rejects.toMatchObject(
    refusal("motif", "not connected"),
  );
  await expect(network.listInstances("ffl").columns()).rejects.toMatchObject(
    refusal("motif", "directed"),
  );
  await expect(network.triadCensus()).rejects.toMatchObject(refusal("option", "directed"));
  expect(await all(network.listInstances("bull"))).toHaveLength(39);
});

test("a typed census can be cancelled while it solves", async () => {
  // A tree has nothing to list, so all of this work is solving.
  const edges = Array.from({ length: 600 }, (_, at) => {
    const ends = [`v${at + 1}`, `v${Math.floor(at / 60)}`];
    return `${at % 2 ? ends : ends.reverse()},t${at % 5}\n`;
  });
  const network = await load(`from,to,kind\n${edges.join("")}`, {
    directed: true,
    edgeType: "kind",
  });
  const controller = new AbortController();
  const onProgress = ({ fraction }) => fraction >= 0.99 && controller.abort(fraction);
  const fraction = await network
    .census(5, { method: "listing", workers: 1, signal: controller.signal, onProgress })
    .catch((reason) => reason);
  expect(fraction).toBe(0.99);
  expect((await network.census(2)).total).toBe(600n);
});

test.each([
  ["census", 7, { method: "enumeration", workers: 1 }],
  ["roles", 5, {}],
])("%s can be cancelled while it names very many motifs", async (call, k, options) => {
  let state = 1;
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  const rows = Array.from({ length: 800 }, () => `${below(400)},${below(400)},s${below(2)}\n`);
  const network = await load(`from,to,sign\n${rows.join("")}`, {
    directed: true,
    edgeType: "sign",
  });
  const controller = new AbortController();
  // Only the slices after the job report 0.99 with no time left.
  const onProgress = ({ fraction, secondsLeft }) => {
    if (fraction === 0.99 && secondsLeft === undefined) controller.abort("cancelled");
  };
  const running = network[call](k, { ...options, signal: controller.signal, onProgress });
  await expect(running).rejects.toBe("cancelled");
});

test("a listing goes on in its order after its network is closed", async () => {
  const wanted = await all((await star(150)).listInstances("star:4"));
  const network = await star(150);
  const [begun, later] = [network.listInstances("star:4"), network.listInstances("star:4")];
  const { value: first } = await begun.next();
  network.close();
  expect([first, ...(await all(begun))].join()).toBe(wanted.join());
  expect((await all(later)).length).toBe(wanted.length);
});

test.each([
  ["its network is closed", "network.close();"],
  ["it is collected", "gc(); await new Promise((resume) => setTimeout(resume, 1));"],
])("a listing that is begun and dropped is freed when %s", (_, afterwards) => {
  const script = `
    import { load } from "coremotif";
    const memories = [];
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...args) => {
      const instance = await instantiate(...args);
      memories.push(instance.exports.memory);
      return instance;
    };
    const names = Array.from({ length: 3000 }, (_, at) => String(at));
    const edges = Uint32Array.from({ length: 6000 }, (_, at) => ((at + 1) >> 1) % 3000);
    const sizes = [];
    for (let round = 0; round < 100; round++) {
      const network = await load({ names, edges });
      await network.listInstances("path:3").next();
      ${afterwards}
      sizes.push(memories[0].buffer.byteLength);
    }
    console.log(sizes[99] / sizes[19]);`;
  const args = ["--expose-gc", "--input-type=module", "-e", script];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
  expect(Number.parseFloat(stdout), stderr).toBeLessThan(1.5);
});

test("timers run while a listing looks for its first row", async () => {
  // A random bipartite network has no odd cycle, and only a search shows that.
  const names = Array.from({ length: 400 }, (_, at) => `${at}`);
  const end = (_, at) => (at % 2 === 0 ? (at >> 1) % 200 : 200 + (((at * at) % 9973) % 200));
  const network = await load({ names, edges: Uint32Array.from({ length: 8000 }, end) });
  const list = network.listInstances("cycle:11");
  let isPending = true;
  const first = list.next().finally(() => {
    isPending = false;
  });
  await new Promise((resume) => setTimeout(resume, 50));
  expect(isPending).toBe(true);
  await list.return();
  expect((await first).done).toBe(true);
});

describe("the command line", () => {
  let program;
  beforeAll(() => {
    program = commandLine();
  }, 1_200_000);
  const run = (command) =>
    spawnSync(program, `${command} - --directed --edge-type sign`.split(" "), {
      input: SIGNED,
      encoding: "utf8",
    }).stdout;

  test.each([true, false])("lists what the package does, with induced %s", async (induced) => {
    const list = (await signed()).listInstances("x->y,y-z", { types: true, induced });
    const [columns, rows] = [await list.columns(), await all(list)];
    expect(columns).toEqual(["x", "y", "z", "x-y", "y-z"]);
    expect(rows.length).toBeGreaterThan(50);
    const command = `instances -m x->y,y-z --all${induced ? "" : " --non-induced"}`;
    expect(
      run(`${command} --json`)
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual(rows);
    // A spreadsheet would take an arrow that starts with a dash for a formula.
    const line = (row) => `${row.join("\t").replaceAll("\t-[", "\t'-[")}\n`;
    expect(run(command)).toBe([columns, ...rows].map(line).join(""));
  });

  test("gives the package's triad census, in the usual order", async () => {
    const { counts, triads } = await (await signed()).triadCensus();
    const lines = triads.map(({ triad, count }) => `${triad},${count}\n`);
    expect(run("triad-census --csv")).toBe(`triad,count\n${lines.join("")}`);
    const printed = Object.entries(JSON.parse(run("triad-census --json")).counts);
    expect(Object.fromEntries(printed.map(([name, count]) => [name, BigInt(count)]))).toEqual(
      counts,
    );
  });

  test("ends an endless listing quietly when its reader has had enough", async () => {
    const child = spawn(program, ["instances", "-", "-m", "star:12", "--all"]);
    child.stdin.end(Array.from({ length: 500 }, (_, leaf) => `hub v${leaf}\n`).join(""));
    const [errors, closed] = [text(child.stderr), once(child, "close")];
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect([await errors, await closed]).toEqual(["", [0, null]]);
  });
});
