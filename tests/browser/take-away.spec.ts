import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import {
  drag,
  drawingSvg,
  exportAs,
  findVertex,
  greenShare,
  hubEdges,
  hubPosition,
} from "./drawing-helpers.js";
import {
  downloadFrom,
  expect,
  expectCount,
  openExplorer,
  openFile,
  pickFile,
  test,
  typeMotif,
} from "./helpers.js";

const fixture = (name: string) =>
  readFileSync(new URL(`../fixtures/share/${name}`, import.meta.url), "utf8");

async function expectFixtureScreen(page: Page) {
  await expectCount(page, 2);
  await expect(page.getByTestId("network-title")).toHaveText("Café <b>.gml");
  await expect(page.getByTestId("marks")).toContainText("Zoë");
  await expect(page.getByRole("button", { name: "From file" })).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("isolated 1");
  await expect(page.getByRole("button", { name: "Undo drags" })).toBeVisible();
}

/** Changes the network, motif, layout, a position, the camera and the selection. */
async function rearrange(page: Page) {
  await openExplorer(page);
  await openFile(page, "hub.txt", hubEdges(12));
  await typeMotif(page, "cricket");
  await expectCount(page, 66);
  await page.getByRole("button", { name: "Force" }).click();
  const hub = await hubPosition(page);
  await drag(page, hub, 40, -30);
  expect(await hubPosition(page)).toEqual({
    x: expect.closeTo(hub.x + 40, 0),
    y: expect.closeTo(hub.y - 30, 0),
  });
  await findVertex(page, "hub");
  await page.getByRole("button", { name: "Zoom out" }).click();
  return drawingSvg(page);
}

test("a version 1 link still opens", async ({ page }) => {
  await page.goto(`./${fixture("v1.fragment")}`);
  await expectFixtureScreen(page);
});

test("a version 1 file still opens", async ({ page }) => {
  await openExplorer(page);
  await pickFile(page, "renamed.txt", fixture("v1.coremotif.json"));
  await expectFixtureScreen(page);
});

test("a link restores the very same picture in another tab", async ({ page, context }) => {
  const picture = await rearrange(page);
  await page.getByRole("banner").getByRole("button", { name: "Share" }).click();
  const link = await page.getByLabel("Link").inputValue();
  const other = await context.newPage();
  await other.goto(link);
  await expectCount(other, 66);
  expect(await drawingSvg(other)).toBe(picture);
});

test("a reload loses nothing", async ({ page }) => {
  const picture = await rearrange(page);
  await page.reload();
  await expectCount(page, 66);
  expect(await drawingSvg(page)).toBe(picture);
});

for (const [damage, settings] of Object.entries({
  "malformed values": {
    "hubs.levels": [
      [0, "(())"],
      [3, ")("],
    ],
    "hubs.order": 7,
    "picker.draft": { motif: "paw", points: [[0, 0]], edges: [[0, 9]] },
    "lessons.instance.picked": ["9"],
  },
  "values that do not fit the network": {
    "hubs.levels": [
      [0, "(())"],
      [99, "()"],
    ],
    "hubs.order": ["No such column", true],
    "picker.draft": { motif: "path:2", points: [[0, 0]], edges: [] },
    "lessons.instance.found": ["1 2 3"],
  },
})) {
  test(`a saved file with ${damage} opens at the defaults`, async ({ page }) => {
    await openExplorer(page);
    const session = {
      coremotif: 1,
      motif: "paw",
      settings: { tab: "hubs", picker: "draw", lessons: true, ...settings },
      network: { title: "Paw", names: ["a", "b", "c", "d"], edges: [0, 1, 1, 2, 2, 0, 0, 3] },
    };
    await pickFile(page, "paw.coremotif.json", JSON.stringify(session));
    await expect(page.getByTestId("verdict")).toHaveText("Pick 3 more.");
    await expect(page.getByTestId("found")).toHaveText("?????");
    await page.getByRole("button", { name: "Close the lessons" }).click();
    const levels = page.getByRole("navigation", { name: "Levels" }).getByRole("button");
    await expect(levels).toHaveText(["at a"]);
    await expect(page.getByRole("button", { name: /^Vertex \d, joined/ })).toHaveCount(4);
  });
}

test("a network too large for a link or the tab's storage survives a reload and saves as a file", async ({
  page,
}) => {
  await openExplorer(page);
  await typeMotif(page, "paw");
  await openFile(page, "large.txt", hubEdges(70_000).replaceAll(" v", ` ${"v".repeat(80)}`));
  await expectCount(page, 70_000);
  await page.getByRole("banner").getByRole("button", { name: "Share" }).click();
  await expect(page.getByText("too large for a link")).toBeVisible();
  const file = await downloadFrom(page.getByRole("button", { name: "Save a file" }));
  expect(file.name).toBe("large-saved.coremotif.json");
  await page.waitForFunction(() =>
    sessionStorage.getItem("coremotif-network")?.startsWith("coremotif-large"),
  );
  await page.reload();
  await expectCount(page, 70_000);
  await page.getByLabel("Example").selectOption("figure1");
  await expectCount(page, 26);
  await pickFile(page, file.name, file.bytes);
  await expectCount(page, 70_000);
});

test("the drawing exports with its legend, and the GraphML reads back", async ({ page }) => {
  await openExplorer(page);
  const [drawing, legend] = (await drawingSvg(page)).split('<g id="legend">');
  expect(drawing.match(/<path/g)).toHaveLength(19);
  expect(legend).toContain(">1-shell: 11<");
  const png = (await exportAs(page, "Drawing as PNG")).bytes;
  expect(png.readUInt32BE(16)).toBe(2400);
  expect(await greenShare(page, png)).toBeGreaterThan(0.002);
  expect((await exportAs(page, "Vertices as CSV")).text).toContain("\r\ne5,1,2,e\r\n");
  const graphml = await exportAs(page, "Network as GraphML");
  await openFile(page, graphml.name, graphml.bytes);
  await expect(page.getByTestId("network-size")).toHaveText("16 vertices, 19 edges");
  await expectCount(page, 39);
});
