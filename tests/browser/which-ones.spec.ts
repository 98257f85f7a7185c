// From a count to its instances, roles, edges and hubs.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { drawingSvg, exportAs, hubEdges } from "./drawing-helpers.js";
import {
  downloadFrom,
  expect,
  expectAccessible,
  expectCount,
  openExplorer,
  openFile,
  openTab,
  PHONE,
  sharedFile,
  test,
  typeMotif,
} from "./helpers.js";
import { button, followLink, numbersIn, starEdges } from "./view-helpers.js";

const table = (page: Page, name: string) => page.getByRole("table", { name, exact: true });
const rowsOf = (page: Page, name: string) => table(page, name).locator("tbody tr");
const linesOf = ({ text }: { text: string }) => text.trim().split("\r\n");
const listed = (page: Page) => page.getByTestId("instances-listed");
const search = (page: Page) => page.getByLabel("Search the instances");
const legend = (page: Page) => page.getByRole("list", { name: "Legend" });

async function openShared(page: Page, path: string) {
  await openFile(page, path.split("/")[1], readFileSync(sharedFile(path)));
}

async function censusOfSize(page: Page, k: number) {
  await openTab(page, "Census");
  await button(page.getByRole("group", { name: "Vertices in a motif" }), `${k}`).click();
}

// Two feed-forward loops share the arrow from top to mid. The last arrow is in neither.
const LOOPS = `source,target,type
z1,mid,repression\ntop,mid,activation\nmid,z2,activation\ntop,z2,activation
top,z1,activation\nz2,=far,activation\n`;

test.beforeEach(({ page }) => openExplorer(page));

test("instances are listed in the motif's order, searched, lit and exported", async ({ page }) => {
  await openFile(page, "loops.csv", LOOPS);
  await page.getByLabel("Edge types").selectOption({ index: 1 });
  await typeMotif(page, "x->y,y->z,x->z");
  await expectCount(page, 2);
  await button(page, "List them").click();
  await expect(table(page, "Instances").getByRole("columnheader")).toHaveText(
    "x y z x-y x-z y-z".split(" "),
  );
  await search(page).fill("repress");
  await expect(listed(page)).toHaveText("1 found in 2 instances.");
  await rowsOf(page, "Instances").click();
  await expect(page.getByTestId("marks")).toHaveText("top, z1, mid");
  await expectAccessible(page);
  await expect((await followLink(page)).getByTestId("marks")).toHaveText("top, z1, mid");

  await button(page, "Export instances").click();
  await expect(page.getByTestId("export-size")).toHaveText("2 instances, about 1 kB");
  const [header, ...rows] = linesOf(await downloadFrom(button(page, "Save all as CSV")));
  expect([header, ...rows.sort()]).toEqual([
    "x,y,z,x-y,x-z,y-z,motif",
    'top,mid,z2,activation,activation,activation,"x->y,x->z,y->z"',
    'top,z1,mid,activation,activation,repression,"x->y,x->z,y->z"',
  ]);
});

test("a search and an export go past the table's rows, and a hopeless export is refused", async ({
  page,
}) => {
  await openFile(page, "star.edges", starEdges("h", 200));
  await typeMotif(page, "a-hub,hub-b");
  await button(page, "List them").click();
  await expect(listed(page)).toHaveText("The first 10,000 of 19,900 instances.");
  await search(page).fill("h19");
  await expect(listed(page)).toHaveText("199 found in 19,900 instances.");
  await button(page, "Export instances").click();
  const told = /^19,900 instances, about (\d+) kB$/;
  await expect(page.getByTestId("export-size")).toHaveText(told);
  const size = Number(told.exec(await page.getByTestId("export-size").innerText())?.[1]);
  const file = await downloadFrom(button(page, "Save all as CSV"));
  const rows = linesOf(file).slice(1);
  expect([rows.length, new Set(rows).size]).toEqual([19_900, 19_900]);
  expect(new Set(rows.map((row) => row.split(",")[1]))).toEqual(new Set(["h"]));
  expect(Math.abs(file.bytes.length / 1000 / size - 1)).toBeLessThan(0.1);

  await typeMotif(page, "star:8");
  await button(page, "Look among all with h19").click();
  await expect(listed(page)).toContainText("10,000 found in a uniform sample of 10,000 of 79.9 b");
  await page.getByLabel("Where the instance lies").selectOption("anywhere");
  await button(page, "Export instances").click();
  await expect(page.getByTestId("export-size")).toContainText(
    /Too many to save here: 2,283,896,214,600 instances, about \d+ TB/,
  );
  await expect(page.getByTestId("command")).toContainText("--motif=star:8 --all");
  await expect(button(page, "Save all as CSV")).toHaveCount(0);
  expect(linesOf(await downloadFrom(button(page, "Save a uniform sample")))).toHaveLength(1001);
});

test("edges are drawn and exported with their counts", async ({ page }) => {
  await openFile(page, "loops.csv", LOOPS);
  await typeMotif(page, "x->y,y->z,x->z");
  await button(page, "Draw all at once").click();
  await expect(legend(page)).toContainText("feed-forward loop on an edge, up to 2");
  const [drawing] = (await drawingSvg(page)).split('<g id="legend">');
  const widths = [...drawing.matchAll(/<(?:line|path)[^>]* stroke-width="([\d.]+)"/g)].map(
    ([, width]) => Number(width),
  );
  const [least, middle, , , last, most] = widths.sort((a, b) => a - b);
  expect([widths.length, least < middle, middle === last, last < most]).toEqual([
    6,
    true,
    true,
    true,
  ]);
  expect(drawing).not.toContain("=far");
  await expect(legend(await followLink(page))).toContainText("Width:");

  await button(page, "Export").click();
  await page.getByLabel("Add each edge’s count").check();
  await page.keyboard.press("Escape");
  const [header, ...rows] = linesOf(await exportAs(page, "Edges as CSV"));
  expect(header).toContain('type,"total in x->y,x->z,y->z","x-y in x->y,x->z,y->z"');
  expect(rows).toContain("top,mid,activation,2,1,1,0,true,directed = true");
  expect(rows).toContain("z2,'=far,activation,0,0,0,0,true,directed = true");
  expect((await exportAs(page, "Network as GraphML")).text).toMatch(
    /<edge source="top" target="mid">.*?activation<\/data><data key="\w+">2</,
  );
  await button(page, "Draw all at once").click();
  await expect(legend(page)).not.toContainText("Width:");
});

test("a role opens into its full list, and sizing by it keeps the discs apart", async ({
  page,
}) => {
  await openFile(page, "hub.txt", hubEdges(40).replaceAll(" v", " 10"));
  await typeMotif(page, "tail-hub,hub-x-y-hub");
  await button(page, "List all 40 vertices in role 1").click();
  const rows = rowsOf(page, "Vertices in role 1");
  await expect(table(page, "Vertices in role 1")).toHaveAttribute("aria-rowcount", "41");
  await button(table(page, "Vertices in role 1"), "Vertex").dblclick();
  await expect(rows.first().locator("td")).toHaveText(["1039", "1", "2.5%"]);
  const mark = await rows
    .first()
    .getByText("1039")
    .evaluate((name) => getComputedStyle(name, "::before").content);
  expect(mark).toContain("#");
  await rows.first().click();
  await expect(page.getByTestId("marks")).toContainText("1039");
  await expectAccessible(page);
  await button(page, "Clear the selection").click();
  expect(linesOf(await downloadFrom(button(page, "Save the roles as CSV")))[1]).toBe(
    'hub,0,40,0,"tail-hub,hub-x,hub-y,x-y",tail,hub,"x,y"',
  );

  await button(page, "Size the drawing by role 1").click();
  await expect(legend(page)).toContainText("role 1 (tail)");
  const [drawing] = (await drawingSvg(page)).split('<g id="legend">');
  const discs = [...drawing.matchAll(/<circle cx="([^"]+)" cy="([^"]+)" r="([^"]+)"/g)]
    .slice(-40)
    .map((disc) => disc.slice(1).map(Number));
  const overlapping = discs.filter(([x, y, r], at) =>
    discs.slice(0, at).some(([u, v, s]) => Math.hypot(x - u, y - v) < r + s - 0.2),
  );
  expect([discs.length, overlapping]).toEqual([40, []]);
});

test("a directed census of size 3 has all 16 triads, and a table of all roles", async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await openFile(page, "loops.csv", LOOPS);
  await censusOfSize(page, 3);
  const names = "003 012 102 021D 021U 021C 111D 111U 030T 030C 201 120D 120U 120C 210 300";
  const counts = [0, 4, 0, 1, 0, 3, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0];
  counts[0] = 10 - counts.reduce((a, b) => a + b);
  const expected = names.split(" ").map((name, at) => [name, counts[at]]);
  const triads = page.getByRole("list", { name: "Triad census" }).getByRole("listitem");
  await expect(triads).toHaveText(expected.map((it) => it.join(" ")));
  expect(linesOf(await downloadFrom(button(page, "Save the triad census as CSV")))).toEqual([
    "triad,count",
    ...expected.map(String),
  ]);
  await expectAccessible(page);

  await page.getByLabel("Roles by vertex").check();
  await expect(page.getByTestId("positions-summary")).toHaveText("8 roles in 3 motifs");
  const [header, ...rows] = linesOf(await downloadFrom(button(page, "Save all roles as CSV")));
  expect(header.match(/"[a-c,]+ in [^"]+"/g)).toHaveLength(8);
  const cells = rows.flatMap((row) => row.split(",").slice(1).map(Number));
  expect(cells.reduce((a, b) => a + b)).toBe(3 * 6);
  const shown = await numbersIn(table(page, "Roles by vertex"));
  expect(shown.map(Number)).toEqual(cells.filter(Boolean));
  await expectAccessible(page);
  const panel = page.getByRole("tabpanel");
  expect(await panel.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test("roots, hubs in trees and hubs in the core are shown apart", async ({ page }) => {
  const rim = Array.from({ length: 12 }, (_, at) => `axle r${at}\nr${at} r${(at + 1) % 12}\n`);
  const trees = `r0 fork\nfork left\nfork right\nr5 stem\nstem big\n${starEdges("big", 60)}`;
  await openFile(page, "wheel.edges", rim.join("") + trees);
  await typeMotif(page, "triangle");
  await openTab(page, "Hubs");
  await expect(page.getByRole("group", { name: "Which hubs" }).getByRole("button")).toHaveText([
    "With a tree 4",
    "Roots 2",
    "In trees 2",
    "In the core 1",
  ]);
  await button(page, "In trees 2").click();
  await expect(rowsOf(page, "Hubs").locator("td:first-child")).toHaveText([
    "big inner",
    "fork inner",
  ]);
  await page.getByText("The 60 vertices below it, by name").click();
  await expect(page.getByTestId("tree-names").getByRole("button")).toHaveCount(60);

  await button(page, "Zoom in").click({ clickCount: 6 });
  expect(await drawingSvg(page)).not.toContain(">left<");
  await rowsOf(page, "Hubs").last().click();
  await expect.poll(() => drawingSvg(page)).toMatch(/>left<.*>right<|>right<.*>left</s);
  await expect(page.getByRole("img", { name: "The tree below fork" }).locator("text")).toHaveText([
    "left",
    "right",
  ]);

  await button(page, "In the core 1").click();
  const other = await followLink(page);
  await expect(rowsOf(other, "Hubs in the core").locator("td")).toHaveText([
    "axle",
    "12",
    "3",
    "100%",
  ]);
  await expectAccessible(other);
});

test("all 40 loops of E. coli have their target, and a signed census tells its time", async ({
  page,
}) => {
  await openShared(page, "typed/ecoli.tsv");
  await typeMotif(page, "ffl");
  await button(page, "List all 40 vertices in role 3").click();
  await expect(table(page, "Vertices in role 3")).toHaveAttribute("aria-rowcount", "41");
  await page.getByLabel("Edge types").selectOption({ index: 1 });
  await expect(legend(page)).toContainText("repression");
  await censusOfSize(page, 5);
  await expect(page.getByTestId("census-summary")).toContainText(/ in [\d.]+ m?s$/);
});

test("some instance is shown while a slow uniform draw comes", async ({ page }) => {
  await openShared(page, "everyday/dnc.csv");
  await typeMotif(page, "path:7");
  await button(page, "Show one").click();
  await expect(page.getByTestId("marks")).toContainText("found first, not at random");
  expect(new Set((await page.getByTestId("instance").innerText()).split(", ")).size).toBe(7);
});
