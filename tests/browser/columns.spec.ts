// Columns, exports and kept work: each fault here was once met in the page.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Page } from "@playwright/test";
import { commandLine } from "../package/shared.js";
import { exportAs, findVertex } from "./drawing-helpers.js";
import {
  downloadFrom,
  expect,
  expectAccessible,
  expectCount,
  openExplorer,
  openFile,
  test,
  typeMotif,
} from "./helpers.js";
import { fromCsv } from "./page-model.js";
import { button, starEdges } from "./view-helpers.js";

const COHERENT = "a-[+]->b,b-[+]->c,a-[+]->c";
const size = (page: Page) => page.getByTestId("network-size");
const edgeTypes = (page: Page) => page.getByLabel("Edge types", { exact: true });
const directed = (page: Page) => page.getByLabel("Directed", { exact: true }).first();
const exportedEdges = async (page: Page) => fromCsv((await exportAs(page, "Edges as CSV")).text);

function openFixture(page: Page, name: string) {
  return openFile(page, name, readFileSync(`tests/fixtures/columns/${name}`));
}

async function enter(page: Page, label: string, text: string) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

async function sign(page: Page) {
  await directed(page).check();
  await edgeTypes(page).selectOption({ label: "sign of logFC" });
  await typeMotif(page, COHERENT);
}

async function filter(page: Page) {
  await button(page, "Narrow").click();
  await enter(page, "score at least", "500");
  await button(page, "Done").click();
}

function paste(page: Page, text: string) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

let program: string;
test.beforeAll(() => {
  // It may have to be built first, or wait for another build.
  test.setTimeout(900_000);
  program = commandLine();
});

/** Runs the command on show, beside a file. */
async function runCommand(page: Page, { name, text }: { name: string; text: string }) {
  const path = test.info().outputPath(name);
  writeFileSync(path, text);
  const options = { cwd: dirname(path), env: { PATH: dirname(program) }, stdio: "pipe" };
  const command = await page.getByTestId("command").textContent();
  return String(execFileSync("/bin/sh", ["-c", command], { ...options, maxBuffer: 1e8 }));
}

test.beforeEach(({ page }) => openExplorer(page));

for (const steps of [
  [sign, filter],
  [filter, sign],
]) {
  test(`${steps[0].name}, then ${steps[1].name}: each has its own column`, async ({ page }) => {
    await openFixture(page, "regw.csv");
    for (const step of steps) await step(page);
    await expectCount(page, 4);
    const edges = await exportedEdges(page);
    expect([edges.length, edges.filter(({ sign }) => sign === "-").length]).toEqual([58, 16]);
    await button(page, "Narrow").click();
    await expectAccessible(page);
  });
}

test("an edit changes only what was asked, and the offered command counts the same", async ({
  page,
}) => {
  await openFixture(page, "regw.csv");
  await sign(page);
  await expectCount(page, 19);
  await filter(page);
  await expectCount(page, 4);
  const before = await exportedEdges(page);

  await button(page, "Edit").click();
  await findVertex(page, "Fis");
  await page.getByLabel("Its edge").selectOption({ label: "to galB (+)" });
  await enter(page, "Edge’s type", "maybe");
  await expect(page.getByRole("alert")).toContainText("so they are + or -");
  await enter(page, "Edge’s type", "-");
  await expect(page.getByLabel("Edge’s logFC")).toHaveValue("-1.43");
  expect(await exportedEdges(page)).toEqual([
    { ...before[0], logFC: "-1.43", sign: "-" },
    ...before.slice(1),
  ]);

  await findVertex(page, "galB");
  await enter(page, "Join to or part from", "sucC");
  await expect(page.getByRole("alert")).toContainText("would not meet score ≥ 500");

  const count = await page.getByTestId("total").locator("data").getAttribute("value");
  await button(page, "Export").click();
  await page.getByText("The same count on the command line").click();
  const file = await downloadFrom(button(page, "Save the counted network for this command"));
  expect(file.name).toBe("regw-edited-narrowed-counted.graphml");
  expect(await runCommand(page, file)).toMatch(new RegExp(`^count +${count}$`, "m"));
});

for (const choice of ["Edges as CSV", "Network as GraphML", "Explorer as HTML"]) {
  test(`${choice} reopens as what was counted`, async ({ page }) => {
    const reopen = async () => {
      const [counted, before] = [await size(page).textContent(), await exportedEdges(page)];
      const file = await exportAs(page, choice);
      await page.getByLabel("Example").selectOption("karate");
      await expect(size(page)).toContainText("34 vertices");
      await page
        .getByLabel("Network file")
        .setInputFiles({ ...file, buffer: file.bytes, mimeType: "text/plain" });
      // A table of edges has no row for a vertex without an edge, as its dialog says.
      const edgesOnly = counted.replace(/^\d+ vertices/, "");
      await expect(size(page)).toContainText(choice.includes("CSV") ? edgesOnly : counted);
      const after = await exportedEdges(page);
      // An export may gain columns, such as a vertex's coreness, but no cell of it changes.
      expect(after).toMatchObject(before);
      await expect(page.getByText("Is this the network that you meant?")).toHaveCount(0);
    };
    await openFixture(page, "dual.csv");
    await edgeTypes(page).selectOption({ label: "effect" });
    await expect(size(page)).toContainText("6 ");
    await reopen();
    await openFixture(page, "dual.csv");
    await directed(page).uncheck();
    await expect(size(page)).not.toContainText("directed");
    await reopen();
    await openFixture(page, "trade2.csv");
    expect((await exportedEdges(page))[0].waves).toBe("1,2");
    await reopen();
    await openFixture(page, "bees.csv");
    expect((await exportedEdges(page))[0].counted_as).toContain("modes");
    await reopen();
    await openFixture(page, "regw.csv");
    await sign(page);
    await filter(page);
    await expectCount(page, 4);
    await reopen();
    await typeMotif(page, COHERENT);
    await expectCount(page, 4);
  });
}

test("a table of the vertices keeps the directions, the types and the edits", async ({ page }) => {
  await openFixture(page, "regw.csv");
  await sign(page);
  await button(page, "Edit").click();
  await findVertex(page, "Fis");
  await button(page, "Delete vertex").click();
  await expect(page.getByTestId("marks")).toContainText("from 19 to");
  const before = await exportedEdges(page);
  await page.getByRole("button", { name: /ow it was read$/ }).click();
  const buffer = Buffer.from('name,size\nLrp,"8,336"\nFNR,"1,2"\n');
  await page
    .getByLabel("Table of the vertices")
    .setInputFiles({ name: "v.csv", mimeType: "text/csv", buffer });
  await expect(page.getByText("Vertices from v.csv")).toBeVisible();
  await page.keyboard.press("Escape");
  expect(await exportedEdges(page)).toEqual(before);
  expect((await exportAs(page, "Vertices as CSV")).text).toMatch(/^Lrp,.*"8,336"\r$/m);
});

test("undoing a filter leaves the motif that was chosen since", async ({ page }) => {
  await openFixture(page, "regw.csv");
  await typeMotif(page, "path:3");
  await filter(page);
  await typeMotif(page, "triangle");
  await button(page, "Narrow").click();
  await button(page, "Undo").click();
  await expect(button(page, "Count the whole network")).toHaveCount(0);
  await expect(page.getByLabel("Motif as text")).toHaveValue("triangle");
});

test("a stray paste asks first, and an edited network is one step away even after a reload", async ({
  page,
}) => {
  await button(page, "Edit").click();
  await button(page, "New vertex").click();
  await expect(size(page)).toContainText("17 vertices");
  await paste(page, "two words");
  await expect(page.getByRole("dialog").getByRole("textbox")).toHaveValue("two words");
  await expect(size(page)).toContainText("17 vertices");
  await page.getByRole("dialog").getByRole("button", { name: /^Open/ }).click();
  await expect(size(page)).toContainText("2 vertices");
  await page.reload();
  await button(page, "Share").click();
  await expect(page.getByTestId("not-shared")).toContainText("the way back to Figure 1");
  await page.keyboard.press("Escape");
  await button(page, "Back to Figure 1 of the paper (1 edit)").click();
  await expect(size(page)).toContainText("17 vertices");
});

test("a pasted saved file opens as that screen", async ({ page }) => {
  await typeMotif(page, "paw");
  await button(page, "Share").click();
  const { text } = await downloadFrom(button(page, "Save a file"));
  await page.keyboard.press("Escape");
  await page.getByLabel("Example").selectOption("karate");
  await typeMotif(page, "triangle");
  await expectCount(page, 45);
  await paste(page, text);
  await expect(size(page)).toContainText("16 vertices");
  await expect(page.getByLabel("Motif as text")).toHaveValue("paw");
});

test("a reload straight after an edit of a large network keeps the edit", async ({ page }) => {
  const hubs = ["a".repeat(120), "b".repeat(120)];
  await typeMotif(page, "edge");
  await openFile(page, "large.edges", hubs.map((hub) => starEdges(hub, 25_000)).join(""));
  await expectCount(page, 50_000);
  await expect
    .poll(() => page.evaluate(() => sessionStorage["coremotif-network"].length))
    .toBeLessThan(100);
  await button(page, "Edit").click();
  await findVertex(page, `${hubs[0]}24999`);
  await button(page, "Delete vertex").click();
  await page.reload();
  await expectCount(page, 49_999);
});

test("edits that narrowing hides, and a lost centre, each get a word", async ({ page }) => {
  await findVertex(page, "e");
  await button(page, "Narrow").click();
  await page.getByLabel("Ego network").selectOption("1");
  await button(page, "Clear the selection").click();
  await button(page, "Edit").click();
  await button(page, "New vertex").click();
  await expect(
    page.getByText("v1 was added, but is hidden by the narrowing to: within 1 step of e."),
  ).toBeVisible();
  await findVertex(page, "e");
  await button(page, "Delete vertex").click();
  await expect(page.getByText("e was the centre of the ego network")).toBeVisible();
});

test("of dropped files a vertex table is not the network, and + and - prompt directions", async ({
  page,
}) => {
  const file = (name: string, text: string) => ({
    name,
    mimeType: "text/csv",
    buffer: Buffer.from(text),
  });
  await page
    .getByLabel("Network file")
    .setInputFiles([
      file("a.csv", "name,group\nx,one\ny,one\nz,two\n"),
      file("b.csv", "from,to,effect\nx,y,+\ny,z,-\nx,z,+\n"),
      file("c.txt", "Some notes on where these data came from, and who made them.\n"),
    ]);
  await expect(page.getByTestId("network-title")).toHaveText("b.csv");
  await button(page, "Count it as directed").click();
  await expect(directed(page)).toBeChecked();
});

// The triangle lies in the core, and x and y hang from it.
const MUTUAL = `source,target,effect
a,b,activation\nb,a,activation\nb,c,repression\na,c,activation\nc,x,repression\nx,y,activation\n`;

test("with Induced off, edge counts go by arrow", async ({ page }) => {
  await openFile(page, "mutual.csv", MUTUAL.replace("a,b,activation\n", "$&c,b,activation\n"));
  await typeMotif(page, "cascade");
  await page.getByLabel("Induced").uncheck();
  // Each arrow into a vertex goes with each arrow out of it that leads elsewhere.
  await expectCount(page, 7);
  await button(page, "Export").click();
  await page.getByLabel("Add each edge’s count").check();
  await page.keyboard.press("Escape");
  const totals = (await exportedEdges(page)).map((row) => {
    const [, total] = Object.entries(row).find(([name]) => name.startsWith("total"));
    return `${row.source}${row.target} ${total}`;
  });
  expect(totals).toEqual(["ab 1", "cb 2", "ba 2", "bc 2", "ac 3", "cx 3", "xy 1"]);
});

test("a list, a drawing, a file and a command all keep to the chosen place", async ({ page }) => {
  await openFile(page, "mutual.csv", MUTUAL);
  await edgeTypes(page).selectOption({ label: "effect" });
  await typeMotif(page, "cascade");
  await expectCount(page, 3);
  await page.getByLabel("Where the instance lies").selectOption("on the boundary");
  await button(page, "List them").click();
  await page.getByLabel("Search the instances").fill("repression");
  await expect(page.getByTestId("instances-listed")).toContainText("on the boundary");
  await expect(page.getByTestId("instances-listed")).not.toContainText("0 found");
  const { name } = await downloadFrom(button(page, "Save these rows as CSV"));
  expect(name).toBe("mutual-instances-cascade-on-the-boundary-matching-repression.csv");

  await openFile(page, "stars.edges", `${starEdges("h", 160)}${starEdges("g", 3)}`);
  await typeMotif(page, "path:3");
  await expectCount(page, 12_723);
  await button(page, "Draw all at once").click();
  const legend = page.getByRole("list", { name: "Legend" });
  await expect(legend).toContainText("on an edge, up to 159");
  await findVertex(page, "g");
  await page.getByLabel("Where the instance lies").selectOption("with g");
  await expect(legend).toContainText("with g on an edge, up to 2");
  await findVertex(page, "h");
  await page.getByLabel("Where the instance lies").selectOption("with h");
  await expect(legend).toContainText("in a uniform sample of 10,000 of 12,720");

  await button(page, "Export instances").click();
  const file = { name: "stars.edges", text: `${starEdges("h", 160)}${starEdges("g", 3)}` };
  expect((await runCommand(page, file)).trim().split("\n")).toHaveLength(1 + 12_720);
  const sample = await downloadFrom(button(page, "Save a uniform sample"));
  expect(sample.name).toBe("stars-instances-3-vertex-path-with-h-sample-of-1000-seed-1.csv");
});
