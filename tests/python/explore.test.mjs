// Runs notebooks in a real JupyterLab and a real marimo, and looks at what their cells show.

import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { expect } from "@playwright/test";
import { testPython } from "../../build/python.mjs";
import { root, scratch, shell, visit } from "../install/scratch.mjs";

const slowly = { timeout: 90_000 };

function inJupyterLab(folder, check) {
  const settings = [
    "--no-browser",
    "--allow-root",
    "--ip=127.0.0.1",
    "--port=0",
    "--expose-app-in-browser",
    "--LabApp.news_url=None",
    "--LabApp.extension_manager=readonly",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.default_url=/lab/tree/motifs.ipynb",
  ];
  const home = { JUPYTER_CONFIG_DIR: folder, JUPYTER_DATA_DIR: folder, IPYTHONDIR: folder };
  const env = { ...home, JUPYTER_TOKEN: randomUUID() };
  const address = (url) => url.replace("...", env.JUPYTER_TOKEN);
  const lab = [testPython(), "-m", "jupyterlab", ...settings];
  return visit(folder, lab, check, { env, address });
}

test("JupyterLab shows pictures, tables, and the explorer in its cell", (t) => {
  const folder = scratch(t);
  copyFileSync(join(root, "docs/motifs.ipynb"), join(folder, "motifs.ipynb"));
  return inJupyterLab(folder, runNotebook);
});

test("a notebook that is not trusted says how to see the explorer, and has no dead link", (t) => {
  const folder = scratch(t);
  const script = `
import nbclient, nbformat
cell = nbformat.v4.new_code_cell("import coremotif; coremotif.load([(0, 1)]).explore()")
nbformat.write(nbclient.execute(nbformat.v4.new_notebook(cells=[cell])), "motifs.ipynb")`;
  shell(folder, [testPython(), "-c", script]);
  return inJupyterLab(folder, async (page) => {
    await expect(page.getByText("trust this notebook or run this cell again")).toBeVisible(slowly);
    await expect(page.locator(".jp-OutputArea iframe")).toHaveCount(0);
    await expect(page.getByText("Open in a tab of its own")).toBeHidden();
  });
});

test("marimo holds the explorer in a cell, or its address if the network is too large", (t) => {
  const folder = scratch(t);
  const cells = [
    'coremotif.load([(0, 1), (1, 2), (1, "名")]).explore(title="Small", height=500)',
    'coremotif.load((0, f"{leaf:02000}") for leaf in range(4000)).explore(title="Large")',
  ].map((line) => `@app.cell\ndef _(coremotif):\n    ${line}\n    return\n`);
  const first = "@app.cell\ndef _():\n    import coremotif\n    return (coremotif,)\n";
  const notebook = ["import marimo", "app = marimo.App(width='full')", first, ...cells];
  writeFileSync(join(folder, "motifs.py"), notebook.join("\n"));
  const marimo = [testPython(), "-m", "marimo", "run", "motifs.py"];
  const settings = ["--headless", "--host=127.0.0.1"];
  const env = { MARIMO_SKIP_UPDATE_CHECK: "1", XDG_CONFIG_HOME: folder, XDG_STATE_HOME: folder };
  async function check(page) {
    const small = page.frameLocator("iframe[srcdoc]");
    await expect(small.getByTestId("network-title")).toHaveText("Small", slowly);
    await expect(small.getByTestId("total")).toContainText("3", slowly);
    const large = page.frameLocator("iframe[src]");
    await expect(large.getByTestId("network-title")).toHaveText("Large", slowly);
    await expect(large.getByTestId("total")).toContainText("7,998,000", slowly);
  }
  return visit(folder, [...marimo, ...settings], check, { env });
});

test("a saved page counts as Python did, and its captions say how", async (t) => {
  const folder = scratch(t);
  const script = `
import coremotif, pathlib
choices = {"directed": True, "sign_of": "logFC", "where": "score >= 500"}
network = coremotif.load(${JSON.stringify(join(root, "tests/fixtures/columns/regw.csv"))}, **choices)
pathlib.Path("index.html").write_text(network.to_html("a-[+]->b,b-[+]->c,a-[+]->c"), "utf-8")`;
  shell(folder, [testPython(), "-c", script]);
  const server = [testPython(), "-u", "-m", "http.server", "0", "--bind", "127.0.0.1"];
  const address = (url) => url.replace(")", "");
  async function check(page) {
    await expect(page.getByTestId("total").locator("data")).toHaveAttribute("value", "4", slowly);
    await page.getByRole("tab", { name: "Profile" }).click();
    await page.getByRole("button", { name: /^Save the plot/ }).click();
    await expect(page.getByRole("dialog")).toContainText(/score >= 500.*the sign of logFC/);
  }
  await visit(folder, server, check, { address });
});

async function runNotebook(page) {
  const hosts = new Set();
  page.on("request", (request) => hosts.add(new URL(request.url()).hostname));
  await expect(page.locator("#jp-main-statusbar")).toContainText("Idle", slowly);
  await page.evaluate(() => void jupyterapp.commands.execute("notebook:run-all-cells"));

  const explorer = page.frameLocator(".jp-OutputArea iframe");
  await expect(explorer.getByTestId("network-title")).toHaveText("Les Misérables", slowly);
  await expect(explorer.getByTestId("total")).toContainText("27,350", slowly);
  // The cell holds all of it, so it needs nothing of the kernel's computer.
  await expect(page.locator(".jp-OutputArea iframe[srcdoc][sandbox]")).toHaveCount(1);
  await expect(page.getByText("Open in a tab of its own")).toBeVisible();
  await expect(page.getByText("trust this notebook")).toBeHidden();
  await explorer.getByRole("tab", { name: "Hubs" }).click();
  await expect(explorer.getByRole("table", { name: "Hubs" })).toContainText("Myriel");

  await page.getByRole("heading", { name: "Test" }).scrollIntoViewIfNeeded();
  const tested = page.locator(".jp-OutputArea", { hasText: "Against 1,000 random networks" });
  await tested.scrollIntoViewIfNeeded();
  await expect(tested.locator("tbody tr svg")).toHaveCount(6);
  await expect(tested.locator("svg").first()).toBeVisible();
  await page.getByRole("heading", { name: "Read the multipliers" }).scrollIntoViewIfNeeded();
  hosts.delete("");
  assert.deepEqual([...hosts], ["127.0.0.1"]);
}
