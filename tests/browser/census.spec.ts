import { readFileSync } from "node:fs";
import {
  downloadFrom,
  expect,
  expectCount,
  expectNumber,
  openExplorer,
  openFile,
  openSharedNetwork,
  openTab,
  sharedFile,
  test,
} from "./helpers.js";
import { button, numbersIn, randomEdges } from "./view-helpers.js";

const summary = (page) => page.getByTestId("census-summary");
const gallery = (page) => page.getByRole("listbox", { name: "Motifs found" });
const chooseSize = (page, k) =>
  button(page.getByRole("group", { name: "Vertices in a motif" }), `${k}`).click();

test.beforeEach(async ({ page }) => {
  await openExplorer(page);
  await openTab(page, "Census");
});

test("the gallery shows each motif's count, and sorts and filters", async ({ page }) => {
  await chooseSize(page, 4);
  await expectNumber(summary(page), 99);
  await expect.poll(() => numbersIn(gallery(page))).toEqual([43n, 27n, 26n, 2n, 1n]);
  await page.getByLabel("Sort by").selectOption("Rarest first");
  await expect.poll(() => numbersIn(gallery(page))).toEqual([1n, 2n, 26n, 27n, 43n]);
  await page.getByLabel("Kind").selectOption("Trees");
  await expect.poll(() => numbersIn(gallery(page))).toEqual([27n, 43n]);
  await page.getByLabel("Kind").selectOption("Cyclic");
  await expect.poll(() => numbersIn(gallery(page))).toEqual([1n, 2n, 26n]);
  await page.getByLabel("Coreness", { exact: true }).selectOption("2");
  await expect.poll(() => numbersIn(gallery(page))).toEqual([2n, 26n]);
  await page.getByLabel("Edges", { exact: true }).selectOption("6");
  await expect(page.getByText("0 of 5 motifs shown")).toBeVisible();
  await button(page, "Show all").click();
  await expect(gallery(page).getByRole("option")).toHaveCount(5);
});

test("gallery and spectrum choose the current motif, also by keyboard", async ({ page }) => {
  await chooseSize(page, 4);
  await expectNumber(summary(page), 99);
  const chosen = page.getByTestId("census-chosen");
  await gallery(page).getByRole("option").nth(1).click();
  await expectNumber(chosen, 27);
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(chosen).toContainText("paw");
  await expectNumber(page.getByTestId("census-boundary"), 24);
  const spectrum = page.getByRole("slider", { name: "Instances of each motif" });
  await spectrum.press("End");
  await expectNumber(chosen, 1);
  await spectrum.click({ position: { x: 20, y: 40 } });
  await expectNumber(chosen, 43);
  await button(chosen, "Roots").click();
  await expectCount(page, 43);
});

test("exports hold exact counts, with regions on request", async ({ page }) => {
  await chooseSize(page, 3);
  await page.getByLabel("Split by region").check();
  await expect(page.locator(".census-strip")).toHaveCount(2);
  const csv = await downloadFrom(button(page, "Save the census as CSV"));
  expect(csv.text).toMatch(/^graph6,count,edges,coreness,inShell,boundary,inCore,motif,title\r\n/);
  expect(csv.text).toMatch(/^B.,40,2,1,1,35,4,/m);
  expect(csv.text).toContain('Bw,5,3,2,0,0,5,"a-b,a-c,b-c",triangle');
  const json = await downloadFrom(button(page, "Save the census as JSON"));
  expect(JSON.parse(json.text)).toMatchObject({ k: 3, total: "45" });
  await page.getByRole("button", { name: "Save the plot" }).click();
  const png = await downloadFrom(button(page, "PNG"));
  expect(png.bytes.readUInt32BE(16)).toBe(2400);
  const svg = await downloadFrom(button(page, "SVG"));
  expect(svg.text).toContain("Instances of each motif");
  expect(svg.text).not.toContain("var(");
});

test("size 8 on a real network gives the expected counts", async ({ page }) => {
  const expected = readFileSync(sharedFile("expected/celegans_lci.tsv"), "utf8")
    .split("\n")
    .map((line) => line.split("\t"))
    .filter(([k]) => k === "8")
    .map(([, , count]) => BigInt(count));
  await openSharedNetwork(page, "celegans_lci");
  await chooseSize(page, 8);
  await expectNumber(
    summary(page),
    expected.reduce((a, b) => a + b),
  );
  const shown = await numbersIn(gallery(page));
  expect(shown).toEqual(expected.sort((a, b) => Number(b - a)).slice(0, Math.max(9, shown.length)));
});

test("with thousands of motifs, only those in view are drawn", async ({ page }) => {
  await openFile(page, "dense.edges", randomEdges(30, 0.5));
  await chooseSize(page, 8);
  await expect(summary(page)).toContainText(/of 11,\d\d\d motifs/, { timeout: 80_000 });
  const tiles = gallery(page).getByRole("option");
  expect(await tiles.count()).toBeLessThan(100);
  await gallery(page).press("End");
  const size = await tiles.first().getAttribute("aria-setsize");
  await expect(tiles.last()).toHaveAttribute("aria-posinset", `${size}`);
  await expect(tiles.last()).toBeInViewport();
});

test("a hopeless census warns early, and can be cancelled", async ({ page }) => {
  await chooseSize(page, 3);
  await openFile(page, "hopeless.edges", randomEdges(300, 0.3));
  await chooseSize(page, 8);
  await expect(page.getByRole("alert")).toHaveText("This will take long:");
  await expect(page.getByRole("tabpanel")).toContainText(/about .* left/);
  await openTab(page, "Profile");
  await expect(page.getByText("The census goes on in the background.")).toBeVisible();
  await openTab(page, "Census");
  await button(page, "Cancel").click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await expect(summary(page)).toHaveCount(0);
  await chooseSize(page, 1);
  await expectNumber(summary(page), 300);
});
