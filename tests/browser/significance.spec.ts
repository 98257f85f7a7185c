import {
  downloadFrom,
  expect,
  expectNumber,
  openExplorer,
  openFile,
  openTab,
  PHONE,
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
const summary = (page) => page.getByTestId("significance-summary");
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
  expect((await exported(page, "CSV")).text).toMatch(
    /^Bw,20,.*,degree,7,199,false,false,,20,true,triangle\r$/m,
  );

  await page.getByRole("slider", { name: "Significance profile" }).press("Home");
  await expectNumber(detail(page), 80);
});

test("a stopped run is kept, and its link gives the very same numbers", async ({ page }) => {
  await page.getByLabel("Motifs", { exact: true }).selectOption("All of 7 vertices");
  await page.getByLabel("Null model").selectOption("gnm");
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

test("too few samples give no verdict, and one click gets enough", async ({ page }) => {
  await enter(page, "Samples", 30);
  await expect(summary(page)).toContainText(/motifs are undecided/);
  await expect(summary(page)).not.toContainText("none");
  await summary(page).getByRole("button", { name: /^Run/ }).click();
  await expect(summary(page)).toContainText("more common");
  await expect(summary(page)).not.toContainText("undecided");

  await button(page, "Test with “Same triads”").click();
  await expect(summary(page)).toContainText("every motif of 3 vertices");
  await expect(status(page)).toContainText("Done");
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, "Copy the methods sentence").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /coremotif \d.* random networks .*“triads”; 20 attempted switches.*seed 1.*Benjamini/,
  );
});

test("only the models that apply are offered, and a fixed count leads to its own", async ({
  page,
}) => {
  const menu = page.getByLabel("Null model");
  await expect(menu).not.toContainText("Single arcs");
  const arrows = TRIANGLES.replace(/(\w+) (\w+)/g, (_, a, b) =>
    a[0] === "a" ? `${a} -> ${b} -> ${a}` : `${a} -> ${b}`,
  );
  await openFile(page, "arrows.dot", `digraph {\n${arrows}}`);
  await typeMotif(page, "a<->b");
  await openTab(page, "Count");
  await expect(page.getByTestId("chance")).toContainText("The degrees fix this count");
  await button(page, "Test with “Single arcs”").click();
  await expect(menu).toHaveValue("arcs");
  await expect(summary(page)).toContainText("this motif is more common");
  await menu.selectOption("degree");
  await expect(summary(page)).toContainText("this motif is fixed by the model");
});

test("a model that the size rules out is replaced, with a word", async ({ page }) => {
  await page.getByLabel("Null model").selectOption("triads");
  await expect(page.getByTestId("model-changed")).toHaveCount(0);
  await page.getByLabel("Motifs", { exact: true }).selectOption("3");
  await expect(page.getByTestId("model-changed")).toHaveText(
    "“Same triads” needs motifs of 4 or more vertices, so this test uses “Same degrees”.",
  );
  await page.getByLabel("Motifs", { exact: true }).selectOption("4");
  await expect(page.getByLabel("Null model")).toHaveValue("triads");
});

test("the methods sentence says that a directed network's mutual pairs were kept", async ({
  page,
}) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await openFile(page, "arrows.dot", `digraph {\n${TRIANGLES.replaceAll(" ", " -> ")}}`);
  await enter(page, "Samples", 50);
  for (const model of ["degree", "gnm"]) {
    await page.getByLabel("Null model").selectOption(model);
    await expect(status(page)).toHaveText("Done: 50 samples.");
    await expect(summary(page)).toContainText("mutual pairs");
    await button(page, "Copy the methods sentence").click();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
      new RegExp(`in arrows.dot \\(directed\\) and in 50 random .* mutual pairs.*“${model}”`),
    );
  }
});

test("a chain that may miss some networks says so", async ({ page }) => {
  const statement = "directed = true and edgeType = kind";
  const rows = ["a,c,x", "b,a,x", "b,d,x", "e,b,x", "c,e,y"].map((row) => `${row},${statement}\n`);
  await openFile(page, "blocked.csv", `source,target,kind,counted_as\n${rows.join("")}`);
  await expect(summary(page)).toContainText("may not reach every network");
});

test("motifs go by their names, and an unfinished run's files say so", async ({ page }) => {
  await expect(page.getByRole("table", { name: "Significance" })).toContainText(
    /paw.*diamond|diamond.*paw/,
  );
  await page.getByLabel("Motifs", { exact: true }).selectOption("7");
  await enter(page, "Samples", 100_000);
  await expect(button(page, "Stop and keep")).toBeVisible();
  expect((await exported(page, "CSV")).name).toMatch(
    /^triangles-significance-7-unfinished-\d+-of-100000-degree/,
  );
});

test("a saved plot pictures every bar that stands out, and a phone shows q", async ({ page }) => {
  await page.getByLabel("Motifs", { exact: true }).selectOption("8");
  await enter(page, "Samples", 20);
  await expect(status(page)).toHaveText("Done: 20 samples.");
  const { motifs } = JSON.parse((await exported(page, "JSON")).text);
  await button(page, "Save the plot: Significance profile").click();
  const { text } = await downloadFrom(button(page, "SVG"));
  const featured = motifs.filter(({ q, undecided }) => q <= 0.05 || undecided);
  expect(featured.length).toBeGreaterThan(15);
  expect(text.match(/role="none"/g)).toHaveLength(featured.length);
  expect(text).toContain("Normalised z-score");
  await page.keyboard.press("Escape");

  await page.setViewportSize(PHONE);
  const q = page.getByRole("columnheader", { name: "q", exact: true });
  await expect(async () => {
    const { x, width } = (await q.boundingBox()) ?? { x: Number.NaN, width: 0 };
    expect(x + width).toBeLessThan(PHONE.width);
  }).toPass();
});
