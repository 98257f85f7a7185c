import {
  downloadFrom,
  expect,
  expectNumber,
  openExplorer,
  openFile,
  openTab,
  test,
  typeMotif,
} from "./helpers.js";
import { button, followLink, starEdges } from "./view-helpers.js";

/** A ring of 20 triangles, far more than its degrees give by chance. */
const TRIANGLES = Array.from(
  { length: 20 },
  (_, at) => `a${at} b${at}\nb${at} c${at}\nc${at} a${at}\nc${at} a${(at + 1) % 20}\n`,
).join("");

const status = (page) => page.getByTestId("significance-status");
const detail = (page) => page.getByTestId("significance-detail");
const exported = (page, format) => downloadFrom(button(page, `Save the results as ${format}`));

async function enter(page, label, value) {
  await page.getByLabel(label, { exact: true }).fill(`${value}`);
  await page.keyboard.press("Enter");
}

test.beforeEach(async ({ page }) => {
  await openExplorer(page);
  await openFile(page, "triangles.edges", TRIANGLES);
  await openTab(page, "Significance");
});

test("a planted motif is found, and exports say how", async ({ page }) => {
  await page.getByLabel("Motifs", { exact: true }).selectOption("All of 3 vertices");
  await enter(page, "Seed", 7);
  await enter(page, "Samples", 199);
  await expect(status(page)).toHaveText("Done: 199 samples.");
  await expect(page.getByTestId("significance-summary")).toContainText(
    /1 of 2 motifs is more common.*1 is rarer/,
  );
  await expectNumber(detail(page), 20);
  await expect(page.getByText("Real: 20")).toBeVisible();

  const { motifs, ...run } = JSON.parse((await exported(page, "JSON")).text);
  expect(run).toMatchObject({ k: 3, model: "degree", seed: 7, samples: 199 });
  expect(motifs[1]).toMatchObject({ graph6: "Bw", count: "20", pOver: 0.005, pUnder: 1 });
  await expect(detail(page)).toContainText(`z ${motifs[1].z.toFixed(2)}`);
  expect((await exported(page, "CSV")).text).toMatch(/^Bw,20,.*,degree,7,199\r$/m);

  await page.getByRole("slider", { name: "Significance profile" }).press("Home");
  await expectNumber(detail(page), 80);
});

test("a stopped run is kept, and its link gives the very same numbers", async ({ page }) => {
  await page.getByLabel("Motifs", { exact: true }).selectOption("All of 7 vertices");
  await page.getByLabel("Null model").selectOption("G(n, m)");
  await enter(page, "Samples", 100_000);
  await button(page, "Stop and keep").click();
  await expect(status(page)).toContainText("Stopped and kept");
  const kept = JSON.parse((await exported(page, "JSON")).text);
  expect(kept.samples).toBeLessThan(100_000);
  const other = await followLink(page);
  await expect(status(other)).toContainText("Done");
  expect(JSON.parse((await exported(other, "JSON")).text)).toEqual(kept);
});

test("the current motif alone, where z may be undefined", async ({ page }) => {
  await typeMotif(page, "clique:5");
  await page.getByLabel("Motifs", { exact: true }).selectOption("The current one");
  await expect(status(page)).toHaveText("Done: 1,000 samples.");
  await expectNumber(detail(page), 0);
  await expect(detail(page)).toContainText("z undefined");
  await expect(page.getByTestId("significance-summary")).toContainText(/within chance.*only that/);
});

test("a random network is shown beside the real one, not in its place", async ({ page }) => {
  await button(page, "Look at a random network").click();
  await expect(page.getByTestId("marks")).toContainText("Random network 1");
  await expect(page.getByTestId("network-title")).toHaveText("triangles.edges");
  await openTab(page, "Count");
  await expect(page.getByTestId("marks")).toBeEmpty();
});

test("a star cannot be rewired, and the page says so", async ({ page }) => {
  await expect(status(page)).toContainText("Done");
  await openFile(page, "star.edges", starEdges("h", 9));
  await expect(page.getByRole("alert")).toContainText("cannot be rewired");
  await expect(detail(page)).toHaveCount(0);
});
