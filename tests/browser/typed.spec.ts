import { readFileSync } from "node:fs";
import { drawingSvg, exportAs, findVertex, openStyle } from "./drawing-helpers.js";
import {
  downloadFrom,
  expect,
  expectAccessible,
  expectCount,
  expectNumber,
  openExplorer,
  openFile,
  openTab,
  pickFile,
  sharedFile,
  test,
  typeMotif,
} from "./helpers.js";
import { button, expectNumbers, expectSettled, followLink, numbersIn } from "./view-helpers.js";

const legend = (page) => page.getByRole("list", { name: "Legend" });

// One feed-forward loop, whose regulator also activates three genes and represses two.
const SIGNED = `source,target,type
Zoë,y,activation\ny,z,activation\nZoë,z,repression
Zoë,a,activation\nZoë,b,activation\nZoë,c,activation\nZoë,d,repression\nZoë,e,repression\n`;

test.beforeEach(({ page }) => openExplorer(page));

test("E. coli has 40 feed-forward loops against about 7.6, and 23 only activate", async ({
  page,
}) => {
  await openFile(page, "ecoli.tsv", readFileSync(sharedFile("typed/ecoli.tsv")));
  await expect(legend(page)).toContainText("directed edges 519");
  expect((await drawingSvg(page)).split('<g id="legend">')[0].match(/<polygon/g)).toHaveLength(519);
  await button(page, "feed-forward").click();
  await expectCount(page, 40);
  const chance = page.getByTestId("chance");
  await expect(chance).toHaveAttribute("aria-busy", "false");
  const mean = Number(await chance.locator("strong").innerText());
  expect(Math.abs(mean - 7.6)).toBeLessThan(1.2);

  await button(page, "Split by sign").click();
  const variants = page.getByTestId("variants");
  await expectNumber(variants, 23);
  expect((await numbersIn(variants)).reduce((a, b) => a + b)).toBe(40n);
  await expect(variants.getByRole("button").first().locator("[data-type=activation]")).toHaveCount(
    3,
  );
  await expect(legend(page)).toContainText("repression");
  await expectAccessible(page);
  await variants.getByRole("button").first().click();
  await expectCount(page, 23);
});

test("a plain list offers directions, and arrows on it say how to have them", async ({ page }) => {
  await openFile(page, "loop.txt", "a b\nb c\nc a\nb a\n");
  await expect(page.getByLabel("Directed")).not.toBeChecked();
  await typeMotif(page, "a<->b,b->c,c->a");
  await page.getByRole("button", { name: "Read each edge from its first" }).click();
  await expectCount(page, 1);
  await expect(page.getByTestId("network-size")).toHaveText("3 vertices, 4 edges on 3 pairs");
  await expect(button(page, "120C")).toHaveAttribute("aria-pressed", "true");
  await page.getByLabel("Directed").uncheck();
  await expect(page.getByLabel("Motif as text")).toHaveValue("triangle");
  await expectCount(page, 1);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(page.getByLabel("Directed")).toBeChecked();
  await expect(page.getByLabel("Motif as text")).toHaveValue("a<->b,b->c,c->a");
});

test("each of the 13 triads in the gallery is the one that the engine calls so", async ({
  page,
}) => {
  await page.getByLabel("Example").selectOption("regulatory");
  const tiles = page.locator("details", { hasText: "The 13 triads" }).getByRole("button");
  await expect(tiles).toHaveCount(13);
  for (const tile of await tiles.all()) {
    await tile.click();
    await expect(page.locator(".headline")).toContainText(`triad ${await tile.innerText()}`);
  }
});

test("typed shapes reach the table of roots, the hub inspector, the census and the test", async ({
  page,
}) => {
  await openFile(page, "signed.csv", SIGNED);
  await page.getByLabel("Edge types").selectOption("type");
  await typeMotif(page, "h-[activation]->a,h-[activation]->b,h-[repression]->c");
  // Of y, a, b, c and z, d, e, without the choices that hold both y and z.
  await expectCount(page, 15);
  await expect(
    page.getByRole("table", { name: "Roots" }).locator("[data-type=repression]").first(),
  ).toBeAttached();
  await button(page, "Show one").click();
  await expect(page.getByTestId("marks")).toContainText("Instance 1 of 15");

  await openTab(page, "Hubs");
  await page.getByRole("button", { name: /4 vertices, depth 1 6 × 1$/ }).click();
  await expectNumbers(page, { multiplier: 6 });
  await expect(page.getByRole("img", { name: "3 choose 2" })).toBeVisible();
  await expect(page.getByRole("img", { name: "2 choose 1" })).toBeVisible();
  await expectAccessible(page);

  await openTab(page, "Census");
  await button(page.getByRole("group", { name: "Vertices in a motif" }), "3").click();
  await page.getByRole("option", { name: /030T/ }).click();
  await expectNumber(page.getByTestId("census-chosen"), 1);
  const census = await downloadFrom(button(page, "Save the census as CSV"));
  expect(census.text).toMatch(/Bw,1,3,2,.*\[repression\].*030T,38/);

  await page.getByLabel("Example").selectOption("regulatory");
  await openTab(page, "Significance");
  await page.getByLabel("Motifs").selectOption("3");
  await expect(page.getByTestId("significance-summary")).toContainText(
    "mutual pairs at every vertex (for each type of edge)",
  );
  await expect(page.getByRole("table").locator("[data-type=repression]").first()).toBeAttached();
});

test("the motif editor draws arrows and types", async ({ page }) => {
  await openFile(page, "signed.csv", SIGNED);
  await page.getByLabel("Edge types").selectOption("type");
  await button(page, "Draw").click();
  await button(page, "Start over").click();
  await page.getByLabel("Draw edges of type").selectOption("repression");
  await button(page, "Add a vertex").press("Enter");
  await expect(page.getByLabel("Motif as text")).toHaveValue("1-[repression]->2");
  await expectCount(page, 3);
  await expectAccessible(page);
});

test("links, saved files and exports carry directions and types, and CSV its accents", async ({
  page,
}) => {
  await openFile(page, "signed.csv", SIGNED);
  await page.getByLabel("Edge types").selectOption("type");
  await typeMotif(page, "a-[repression]->b");
  await expectCount(page, 3);
  const other = await followLink(page);
  await expectCount(other, 3);
  await expect(legend(other)).toContainText("activation 5");
  await other.close();
  await page.reload();
  await expectCount(page, 3);

  await button(page.getByRole("banner"), "Share").click();
  const saved = await downloadFrom(button(page, "Save a file"));
  await page.keyboard.press("Escape");
  await page.getByLabel("Example").selectOption("karate");
  await expectCount(page, 78);
  await pickFile(page, saved.name, saved.bytes);
  await expectCount(page, 3);

  expect(await drawingSvg(page)).toContain(">repression: 3<");
  const csv = await exportAs(page, "Edges as CSV");
  expect([...csv.bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(csv.text).toContain("Zoë,z,repression");
  const graphml = await exportAs(page, "Network as GraphML");
  await openFile(page, "again.graphml", graphml.bytes);
  await page.getByLabel("Edge types").selectOption("type");
  await typeMotif(page, "a-[activation]->b");
  await expectCount(page, 5);
});

test("vertex types have shapes, and any attribute can take the colours", async ({ page }) => {
  await page.getByLabel("Example").selectOption("factions");
  await typeMotif(page, 'a:"Mr. Hi"-b:Officer');
  await expectCount(page, 11);
  await expect(legend(page).locator("polygon")).toHaveCount(2);
  await expect(legend(page)).not.toContainText("3-core");
  await openStyle(page);
  await page.getByLabel("Colour by").selectOption({ label: "coreness" });
  await expect(legend(page)).toContainText("3-core");
  await findVertex(page, "34");
  await expect(page.getByTestId("marks")).toContainText("Officer · degree 17");
  await expectAccessible(page);
});

test("a two-mode network is tested against two-mode ones", async ({ page }) => {
  await page.getByLabel("Example").selectOption("davis");
  await expect(legend(page)).toContainText("woman 18");
  await typeMotif(page, "triangle");
  await expectCount(page, 0);
  // The line on chance goes only if the random networks have no triangle either.
  await expectSettled(page.getByRole("tabpanel"));
  await expect(page.getByTestId("chance")).toHaveCount(0);
  await button(page, "Edit").click();
  await button(page, "New vertex").click();
  await expect(legend(page)).toContainText("woman 19");
});
