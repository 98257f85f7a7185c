// Whole paths through the page, as its readers take them.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { drawingSvg, expectDrawn, exportAs, findVertex } from "./drawing-helpers.js";
import {
  downloadFrom,
  expect,
  expectCount,
  openExplorer,
  openFile,
  openSharedNetwork,
  openTab,
  PHONE,
  pickFile,
  savedAs,
  sharedFile,
  test,
  typeMotif,
} from "./helpers.js";
import { button, followLink, numbersIn, openLesson } from "./view-helpers.js";

test.use({ viewport: { width: 1366, height: 768 } });
test.beforeEach(({ page }) => openExplorer(page));

async function drawingBox(page: Page) {
  await expectDrawn(page);
  return (await page.getByTestId("drawing").boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
}

test("the README's tour", async ({ page }) => {
  await button(page, "paw").click();
  await expectCount(page, 26);
  await expect(page.getByRole("heading", { name: "Multipliers at 4 roots" })).toBeInViewport();
  await openTab(page, "Hubs");
  await expect(page.getByRole("table", { name: "Hubs" })).toBeVisible();

  await button(page, "Edit").click();
  await findVertex(page, "e6");
  await page.getByLabel("Join to or part from").fill("d");
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("marks")).toContainText("Instances of the paw: from 26 to 30");
  await expect(page.getByTestId("marks")).toContainText("e2, e5 and e6 joined the 2-core");

  await page.getByLabel("Example").selectOption({ label: "Gene regulation" });
  await expect(button(page, "Edit")).toHaveAttribute("aria-pressed", "false");
  await expect(page.getByLabel("Motif as text")).toBeInViewport({ ratio: 1 });
  await button(page, "feed-forward").click();
  await openTab(page, "Count");
  await expectCount(page, 24);
  const chance = page.getByTestId("chance");
  await expect(chance).toContainText("1,000");
  await button(page, "Split by sign").click();
  await expect.poll(() => numbersIn(page.getByTestId("variants"))).toHaveLength(7);

  await button(page, "Edit").click();
  await expect(button(page, "New vertex")).toBeInViewport({ ratio: 1 });
  expect((await drawingBox(page)).height).toBeGreaterThan(260);

  await pickFile(page, "names.csv", "Abel,Zeno\nAda,Bo\nBo,Cy\nCy,Ada\n");
  await expect(page.getByRole("button", { name: /^Keep this reading/ })).toBeVisible();
  expect((await drawingBox(page)).height).toBeGreaterThan(260);
  await page.getByRole("button", { name: /^Keep this reading/ }).click();
  await pickFile(page, "mine.csv", "from,to\na,b\nb,c\nc,d\nd,e\ne,f\nf,a\na,c\nd,g\n");
  await openTab(page, "Census");
  await expect(page.locator(".census-tile").first()).toBeVisible();
  await openTab(page, "Significance");
  await expect(page.getByTestId("significance-status")).toContainText("1,000");

  expect(await drawingSvg(page)).toContain("<title>mine.csv</title>");
  const other = await followLink(page);
  await expect(other.getByTestId("significance-status")).toContainText("1,000");
});

async function tested(page: Page) {
  await expect(page.getByTestId("significance-status")).toHaveText("Done: 1,000 samples.");
  const { text } = await downloadFrom(button(page, "Save the results as CSV"));
  const [header, ...rows] = text.trim().split("\r\n");
  const cells = (line: string) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/);
  return rows.map((row) => Object.fromEntries(cells(row).map((it, at) => [cells(header)[at], it])));
}

test("a biologist goes from E. coli's file to a figure and a table", async ({ page }) => {
  await openFile(page, "ecoli.tsv", readFileSync(sharedFile("typed/ecoli.tsv")));
  await expect(page.getByTestId("arrows")).toContainText('"acrR" → "acrAB"');
  await button(page, "feed-forward").click();
  await expectCount(page, 40);
  await expect(page.getByTestId("chance")).toContainText(/against 7\.\d ± 3\.\d/);

  await button(page, "Split by sign").click();
  await expect.poll(() => numbersIn(page.getByTestId("variants"))).toContain(23n);
  await button(page, "Draw all at once").click();
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("up to 6");
  expect(await drawingSvg(page)).toMatch(/>crp<.*id="legend".*repression.*feed-forward loop/s);
  await button(page, "Export instances").click();
  const loops = (await downloadFrom(button(page, "Save all as CSV"))).text.trim().split("\r\n");
  expect(loops).toHaveLength(41);
  expect(loops).toContainEqual(expect.stringMatching(/^crp,araC,araBAD,activation,/));
  await page.keyboard.press("Escape");

  await openTab(page, "Significance");
  const summary = page.getByTestId("significance-summary");
  await expect(summary).toContainText("23 of 753 motifs are undecided", { timeout: 60_000 });
  await page.getByLabel("Edge types").selectOption({ index: 0 });
  await button(page, "Test with “Same triads”").click();
  await expect(summary).toContainText("every motif of 3 vertices");
  const [leader] = (await tested(page)).sort((a, b) => b.z - a.z);
  expect(leader).toMatchObject({ mfinderId: "204", count: "203", model: "triads" });
  expect(Math.abs(leader.mean - 47)).toBeLessThan(4);
  await button(page, "Save the plot: Significance profile").click();
  expect((await downloadFrom(button(page, "SVG"))).text).toMatch(/Against 1,000 random.*triads”/);
});

test("a sociologist goes from a school's friendships to a tested triad census", async ({
  page,
}) => {
  await openFile(page, "highschool.csv", readFileSync(sharedFile("everyday/highschool.csv")));
  await button(page, "Count it as directed").click();
  await openTab(page, "Census");
  await button(page.getByRole("group", { name: "Vertices in a motif" }), "3").click();
  const { text } = await downloadFrom(button(page, "Save the triad census as CSV"));
  const census = new Map(
    text.match(/^\d{3}\w?,\d+/gm)?.map((row) => row.split(",") as [string, string]),
  );
  expect(census.size).toBe(16);
  expect([...census.values()].reduce((sum, count) => sum + Number(count), 0)).toBe(
    (70 * 69 * 68) / 6,
  );

  await openTab(page, "Significance");
  await page.getByLabel("Motifs", { exact: true }).selectOption("3");
  await expect(page.getByTestId("significance-summary")).toContainText(
    /of 13 motifs are more common/,
  );
  const triads = await tested(page);
  for (const { triad, count } of triads) expect(count).toBe(census.get(triad));
  const closed = triads.find(({ triad }) => triad === "300");
  expect([closed?.z > 5, closed?.q <= 0.05]).toEqual([true, true]);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, "Copy the methods sentence").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("degree-preserving");
});

test("a lecturer draws a network, and hands it out with a lesson as one file", async ({
  page,
  browser,
}) => {
  await page.getByLabel("Example").selectOption({ label: "Empty network" });
  await expect(page.getByText("Click anywhere to add a vertex.")).toBeVisible();
  const { x, y } = await drawingBox(page);
  const click = async ([across, down]: number[], size?: string) => {
    await page.mouse.click(x + across, y + down);
    if (size) await expect(page.getByTestId("network-size")).toHaveText(size);
    await expectDrawn(page);
  };
  const [a, b, c] = [
    [250, 200],
    [420, 200],
    [335, 330],
  ];
  await click(a, "1 vertex, 0 edges");
  await click(a);
  await click(b, "2 vertices, 1 edge");
  await click(b);
  await click(c, "3 vertices, 2 edges");
  await click(c);
  await click(a, "3 vertices, 3 edges");
  for (const [at, leaf] of [90, 200, 310].entries()) {
    await click(a);
    await click([130, leaf], `${4 + at} vertices, ${4 + at} edges`);
  }
  await typeMotif(page, "cricket");
  await expectCount(page, 3);
  await button(await openLesson(page, 5), "Your network").click();
  await expect(page.getByRole("heading", { name: "The cricket" })).toBeVisible();
  const picture = await drawingSvg(page);
  const handout = await exportAs(page, "Explorer as HTML");

  const student = await browser.newPage({ offline: true, viewport: page.viewportSize() });
  await student.goto(savedAs(handout.name, handout.bytes));
  await expectCount(student, 3);
  await expect(student.getByRole("heading", { name: "Shell + boundary + core" })).toBeVisible();
  expect(await drawingSvg(student)).toBe(picture);
  await button(student, "Close the lessons").click();
  await button(student, "paw").first().click();
  await expect(student.getByLabel("Motif as text")).toHaveValue("paw");
  await typeMotif(student, "star:4");
  await expectCount(student, 7);
  await student.close();
});

test("on a phone, a choice shuts its drawer and shows the count", async ({ page }) => {
  await page.setViewportSize(PHONE);
  const handle = page.getByRole("button", { name: /^Motif/ });
  await handle.click();
  await button(page, "paw").click();
  await expect(handle).toHaveAttribute("aria-expanded", "false");
  await expectCount(page, 26);
  await expect(page.getByTestId("total")).toBeInViewport();

  await handle.click();
  await button(page, "Families").click();
  await button(page, "star").click();
  await expect(handle).toContainText("27 found");
  await page.getByRole("button", { name: /^Network/ }).click();
  await page.getByLabel("Example").selectOption("karate");
  await expect(page.getByLabel("Example")).toBeHidden();
});

test("the core's edges stand out among a thousand vertices", async ({ page }) => {
  await openSharedNetwork(page, "celegans_wi2007");
  const lines = [...(await drawingSvg(page)).matchAll(/<path .*stroke="#(\w\w).*opacity="(.*)"/g)];
  // On white, by the red of each line: the trees' green has little, and is left out.
  const inks = lines
    .map(([, red, opacity]) => [Number.parseInt(red, 16), Number(opacity)])
    .filter(([red]) => red > 0x60)
    .map(([red, opacity]) => (1 - red / 255) * opacity)
    .sort();
  expect(inks.length).toBeGreaterThan(600);
  expect(inks[inks.length >> 1]).toBeGreaterThan(0.2);
});
