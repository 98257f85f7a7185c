import assert from "node:assert/strict";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { findPython, programIn } from "../../build/python.mjs";
import { readJson } from "../../build/setup.mjs";
import { expectExplorer, QUICK_BUILD, repository, root, scratch, shell } from "./scratch.mjs";

const ALONE = `import coremotif
print(coremotif.__version__, coremotif.load([("hub", leaf) for leaf in "abcde"]).count("claw").count)`;
const WITH_NETWORKX = `import coremotif, networkx
network = coremotif.load(networkx.karate_club_graph())
assert network.count("triangle").count == 45
network.explore("triangle", browser=False, wait=True)`;

async function checkInstall(t, install) {
  const folder = scratch(t);
  const [python, pip, program] = ["python", "pip", "coremotif"].map((name) =>
    programIn(join(folder, "env"), name),
  );
  shell(folder, [findPython(), "-m", "venv", "env"]);
  install(folder, pip);

  await t.test("it counts with no other library", () => {
    const printed = shell(folder, [python, "-c", ALONE]);
    assert.equal(printed.trim(), `${readJson("package.json").version} 10`);
  });
  await t.test("it has the command line, types and licences", () => {
    const count = [program, "count", "-", "--motif=star:4", "--json"];
    const printed = shell(folder, count, { input: "graph { hub -- { a b c d e } }" });
    assert.equal(JSON.parse(printed).count, "10");
    const files = shell(folder, [pip, "show", "--files", "coremotif"]);
    for (const file of ["py.typed", "_engine.pyi", "_engine.abi3", "licences.txt"]) {
      assert.ok(files.includes(`coremotif/${file}`), file);
    }
  });
  await t.test("it counts a networkx graph, and serves the explorer on it", () => {
    shell(folder, [pip, "install", "--no-compile", "networkx"]);
    writeFileSync(join(folder, "script.py"), WITH_NETWORKX);
    return expectExplorer(folder, [python, "script.py"], "45");
  });
}

test("the built wheel", (t) =>
  checkInstall(t, (folder, pip) => {
    shell(folder, [pip, "wheel", "--wheel-dir=wheels", root]);
    const [wheel] = readdirSync(join(folder, "wheels"));
    assert.match(wheel, /-abi3-/);
    shell(folder, [pip, "install", "--no-index", join("wheels", wheel)]);
  }));

test("a pip install from git", (t) =>
  checkInstall(t, (folder, pip) =>
    shell(folder, [pip, "install", `git+${repository}`], { env: QUICK_BUILD }),
  ));
