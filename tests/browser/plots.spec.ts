// What saved plots say of themselves, and the comparison of two tests.
import { readFileSync } from "node:fs";
import {
  downloadFrom,
  expect,
  openExplorer,
  openFile,
  openTab,
  test,
  typeMotif,
} from "./helpers.js";
import { savePlot } from "./plot-helpers.js";
import { button, followLink, randomEdges, starEdges } from "./view-helpers.js";

const REGW = readFileSync(new URL("../fixtures/columns/regw.csv", import.meta.url), "utf8");
const ARROWS = `digraph {\n${randomEdges(20, 0.3).replaceAll(" ", " -> ")}}`;

const status = (page) => page.getByTestId("significance-status");
const comparison = (page) => page.getByTestId("significance-comparison");
const chooseSize = (page, k) =>
  button(page.getByRole("group", { name: "Vertices in a motif" }), `${k}`).click();

async function runSamples(page, samples) {
  await page.getByLabel("Samples", { exact: true }).fill(`${samples}`);
  await page.keyboard.press("Enter");
  await expect(status(page)).toHaveText(`Done: ${samples} samples.`);
}

/** regw.csv, directed and signed, with only the edges of a high score. */
async function openFiltered(page) {
  const rows = REGW.trim()
    .split(/\r?\n/)
    .slice(1)
    .map((row) => row.split(","));
  const names = [...new Set(rows.flatMap((row) => row.slice(0, 2)))];
  const column = (name, at) => ({
    name,
    values: rows.map((row) => row[at]),
    codes: [...rows.keys()],
  });
  const network = {
    title: "regw.csv",
    names,
    edges: rows.flatMap((row) => row.slice(0, 2).map((name) => names.indexOf(name))),
    edgeAttributes: [column("logFC", 2), column("score", 3)],
    recipe: {
      ...{ edits: [], settled: 0, aside: false },
      choices: { directed: true, signOf: "logFC" },
      narrowing: { conditions: [{ column: "score", operator: ">=", value: "500" }] },
    },
  };
  const session = { coremotif: 4, motif: "ffl", settings: {}, network };
  await openFile(page, "regw.csv", JSON.stringify(session));
}

test.beforeEach(({ page }) => openExplorer(page));

test("every saved plot names its network, its filter and its subject", async ({ page }) => {
  const network = "Network: regw.csv (directed; edge types by the sign of logFC; only score ≥ 500)";
  await openFiltered(page);
  await openTab(page, "Profile");
  const onion = await savePlot(page, "Vertices in each layer");
  expect(onion).toMatchObject({ name: "regw-narrowed-onion-spectrum.svg", caption: network });
  expect(onion.labels).toContain("Vertices");

  await openTab(page, "Census");
  await chooseSize(page, 3);
  await page.getByLabel("Kind").selectOption("Trees");
  const census = await savePlot(page, "Instances of each motif");
  expect(census.name).toBe("regw-narrowed-census-3-only-trees.svg");
  expect(census.caption).toBe(`${network}|Instances of all motifs of 3 vertices (only trees)`);
  expect(census.labels).toEqual(
    expect.arrayContaining(["Instances", "Motifs of 3 vertices, the commonest first", "+", "-"]),
  );

  await openTab(page, "Significance");
  await page.getByLabel("Motifs", { exact: true }).selectOption("3");
  await runSamples(page, 20);
  const warnings = await page.locator(".significance-list li > span").allTextContents();
  expect(warnings.join()).toContain("Too few samples");
  for (const title of ["Significance profile", "Random networks"]) {
    const { caption } = await savePlot(page, title);
    expect(caption).toContain(network);
    expect(caption).toMatch(
      /Against 20 random networks with .*mutual pairs.*“Same degrees”, seed 1/,
    );
    for (const warning of warnings) expect(caption).toContain(warning);
  }
});

test("a histogram names its motif, and has a scale whatever its counts", async ({ page }) => {
  await openTab(page, "Significance");
  await page.getByLabel("Motifs", { exact: true }).selectOption("The current one");
  await typeMotif(page, "clique:6");
  await runSamples(page, 50);
  const constant = await savePlot(page, "Random networks");
  expect(constant.caption).toMatch(/Instances of the 6-vertex clique.*Real count 0, z undefined/);
  expect(constant.labels).toEqual(expect.arrayContaining(["Networks", "Instances in a network"]));

  // The counts are over 10^10, and differ only in their last digits.
  await openFile(page, "hubs\u0001.edges", `${starEdges("h", 400)}${randomEdges(20, 0.3)}\nh 0`);
  await typeMotif(page, "star:6");
  await expect(status(page)).toContainText("Done");
  const large = await savePlot(page, "Random networks");
  expect(new Set(large.xTicks).size).toBe(large.xTicks.length);
});

test("the chosen bar is pointed at, and nothing is drawn that could be a bar", async ({ page }) => {
  await openTab(page, "Census");
  await page.getByRole("slider", { name: "Instances of each motif" }).press("Home");
  await expect(page.locator(".plot [data-marker]")).toHaveCount(1);
  await expect(page.locator(".plot > svg > rect")).toHaveCount(0);
});

test("a table that Excel would change says so when it is saved", async ({ page }) => {
  await openFile(page, "arrows.dot", ARROWS);
  await openTab(page, "Census");
  await chooseSize(page, 3);
  await downloadFrom(button(page, "Save the triad census as CSV"));
  await expect(page.getByText("Excel shows 003 as 3")).toBeVisible();
  await openFile(page, "star.edges", starEdges("h", 900));
  await chooseSize(page, 8);
  await expect(page.getByTestId("census-summary")).toContainText("1 motif");
  await downloadFrom(button(page, "Save the census as CSV"));
  await expect(page.getByText("Excel rounds numbers past 15 digits")).toBeVisible();
});

test.describe("a kept test", () => {
  test.beforeEach(async ({ page }) => {
    await openFile(page, "first.edges", randomEdges(20, 0.3));
    await openTab(page, "Significance");
    await runSamples(page, 100);
  });

  test("of the same network correlates fully", async ({ page }) => {
    await button(page, "Keep to compare").click();
    await openFile(page, "again.edges", randomEdges(20, 0.3));
    await expect(comparison(page)).toContainText("correlation is 1.00");
    await expect(page.getByRole("img", { name: "Significance profile" })).toContainText(
      "first.edges, r = 1.00",
    );
  });

  test("keeps its own model in a saved plot, a reload and a link", async ({ page }) => {
    await button(page, "Keep to compare").click();
    await openFile(page, "second.edges", randomEdges(24, 0.2));
    await page.getByLabel("Null model").selectOption("gnm");
    await expect(comparison(page)).toContainText("different null models");
    const plot = await savePlot(page, "Significance profile");
    expect(plot.name).toMatch(/^second-beside-first-4-gnm/);
    expect(plot.caption).toMatch(/^Bars: second.edges, against 100 [^|]*“G\(n, m\)”, seed 1\)\|/);
    expect(plot.caption).toMatch(
      /\|Dots: first.edges, against 100 [^|]*“Same degrees”, seed 1\)\|/,
    );
    expect(plot.caption).toContain("different null models");
    expect(plot.labels).toEqual(expect.arrayContaining(["paw", "diamond"]));

    const said = await comparison(page).textContent();
    await expect(comparison(await followLink(page))).toHaveText(said);
    await page.reload();
    await expect(comparison(page)).toHaveText(said);
    await button(page, "Forget").click();
    await expect(comparison(page)).not.toContainText("Kept");
  });

  test("that is too large for a link is named by Share, and survives a reload", async ({
    page,
  }) => {
    await page.getByLabel("Motifs", { exact: true }).selectOption("7");
    await runSamples(page, 5);
    await button(page, "Keep to compare").click();
    await button(page.getByRole("banner"), "Share").click();
    await expect(page.getByTestId("not-shared")).toContainText("the kept test of first.edges");
    await page.reload();
    await expect(comparison(page)).toContainText("Kept: first.edges");
  });

  test("with no motif in common gets no correlation", async ({ page }) => {
    await button(page, "Keep to compare").click();
    await openFile(page, "arrows.dot", ARROWS);
    await expect(comparison(page)).toContainText("no motif in common");
    await expect(comparison(page)).not.toContainText("correlation");
    expect((await savePlot(page, "Significance profile")).caption).not.toContain("first.edges");
  });
});
