// The drawing suits the network, and a hub can be read at a glance.
import type { Page } from "@playwright/test";
import { drawingSvg, expectDrawn, findVertex, openStyle } from "./drawing-helpers.js";
import {
  expect,
  expectCount,
  openExplorer,
  openFile,
  openSharedNetwork,
  openTab,
  PHONE,
  test,
  typeMotif,
} from "./helpers.js";
import { button, followLink, randomEdges } from "./view-helpers.js";

test.beforeEach(({ page }) => openExplorer(page));

const legend = (page: Page) => page.getByRole("list", { name: "Legend" });

async function marksIn(page: Page, pattern: RegExp) {
  const [drawing] = (await drawingSvg(page)).split('<g id="legend">');
  return [...drawing.matchAll(pattern)].map(([, value]) => Number(value));
}

test("a two-mode network stands in two rows, with every name on a slant in the export too", async ({
  page,
}) => {
  await page.getByLabel("Example").selectOption("davis");
  await expectCount(page, 341);
  const heights = await marksIn(page, /<text [^>]*transform="rotate\((-?75) [^>]*fill="#18202e"/g);
  expect(heights.filter((angle) => angle < 0)).toHaveLength(18);
  expect(heights.filter((angle) => angle > 0)).toHaveLength(14);
});

test("a dense core opens with its shells graded, and its edges recede until a vertex is chosen", async ({
  page,
}) => {
  await openFile(page, "dense.edges", randomEdges(150, 0.1));
  await expect(button(page, "Force")).toHaveAttribute("aria-pressed", "true");
  await expect(legend(page)).toContainText("9-shell");
  const strongest = async () =>
    Math.max(...(await marksIn(page, /<path [^>]*opacity="([\d.]+)"/g)));
  const faint = (await marksIn(page, /<path [^>]*opacity="([\d.]+)"/g)).sort();
  expect(faint[faint.length >> 1]).toBeLessThan(0.2);
  await findVertex(page, "7");
  expect(await strongest()).toBeGreaterThan(0.7);
});

test("columns give sizes, widths and colours, and a link keeps them", async ({ page }) => {
  const vertices = Array.from(
    { length: 12 },
    (_, at) => `node [ id ${at} label "v${at}" mass ${at + 1} ]`,
  );
  const edges = Array.from(
    { length: 12 },
    (_, at) => `edge [ source ${at} target ${(at + 1) % 12} flow ${at - 8} ]`,
  );
  await openFile(page, "ring.gml", `graph [ ${vertices.join(" ")} ${edges.join(" ")} ]`);
  const variety = async (on: Page) => [
    new Set((await marksIn(on, /<circle [^>]* r="([\d.]+)"/g)).filter((radius) => radius < 60))
      .size,
    new Set(await marksIn(on, /<path [^>]*stroke-width="([\d.]+)"/g)).size,
  ];
  expect(await variety(page)).toEqual([1, 1]);
  await openStyle(page);
  for (const [label, column] of Object.entries({
    "Size by": "mass",
    "Width by": "flow",
    "Colour by": "mass",
  }))
    await page.getByLabel(label).selectOption({ label: column });
  await page.keyboard.press("Escape");
  await expect(legend(page)).toContainText("1 to 2");
  const notes = /Size: mass, up to 12.*Width: flow without its sign, up to 8/s;
  await expect(legend(page)).toContainText(notes);
  expect(await drawingSvg(page)).toMatch(notes);
  // The flows -8 to 3 have nine magnitudes.
  expect(await variety(page)).toEqual([12, 9]);
  expect(await variety(await followLink(page))).toEqual([12, 9]);
});

test("a slow force layout shows drafts, and ends the same each time", async ({ page }) => {
  test.slow();
  const refining = page.getByText("Refining the layout");
  await openSharedNetwork(page, "power");
  await expect(refining).toBeVisible({ timeout: 60_000 });
  await expect(page.getByTestId("drawing")).not.toHaveClass(/stale/);
  await expect(refining).toBeHidden({ timeout: 90_000 });
  const first = await drawingSvg(page);
  await page.reload();
  await expect(page.getByTestId("drawing")).toHaveAttribute("aria-busy", "false", {
    timeout: 90_000,
  });
  expect((await drawingSvg(page)) === first).toBe(true);
});

/** The names in the hub's tree that touch another name, an edge or a vertex. */
function crossedNames(page: Page) {
  return page.locator(".hub-tree").evaluate((tree) => {
    const boxes = (selector: string) =>
      [...tree.querySelectorAll(selector)].map((it) => ({ it, box: it.getBoundingClientRect() }));
    const names = boxes("text");
    const all = [...names, ...boxes("path, circle, polygon")];
    // A line of text has some room above and below its letters.
    const touches = (name: DOMRect, other: DOMRect) =>
      name.left < other.right &&
      other.left < name.right &&
      name.top + 2 < other.bottom &&
      other.top < name.bottom - 2;
    const crossed = names.filter(({ it, box }) =>
      all.some((other) => other.it !== it && touches(box, other.box)),
    );
    return { names: names.length, crossed: crossed.map(({ it }) => it.textContent) };
  });
}

for (const viewport of [{ width: 1280, height: 800 }, PHONE]) {
  test(`names in a hub's tree cross nothing at ${viewport.width} pixels`, async ({ page }) => {
    await page.getByLabel("Example").selectOption("lanl");
    await page.setViewportSize(viewport);
    await openTab(page, "Hubs");
    for (const hub of ["358", "117", "359", "188", "42", "215"]) {
      await findVertex(page, hub);
      await expect(
        page.getByRole("img", { name: `The tree below ${hub}`, exact: true }),
      ).toBeVisible();
      const { names, crossed } = await crossedNames(page);
      expect(names, hub).toBeGreaterThan(1);
      expect(crossed, hub).toEqual([]);
    }
  });
}

test("the inspector's hub is marked from the start, and long names still differ", async ({
  page,
}) => {
  const id = (at: number) => `ENSG${String(141_500 + at).padStart(11, "0")}`;
  const pairs = [
    [0, 1],
    [1, 2],
    [2, 0],
    [0, 3],
    [0, 4],
    [3, 5],
    [1, 6],
  ];
  await openFile(page, "genes.edges", pairs.map((pair) => pair.map(id).join(" ")).join("\n"));
  await typeMotif(page, "paw");
  await expectCount(page, 3);
  await expect(page.locator(".root-name")).toHaveText(["…141500", "…141501"]);
  await openTab(page, "Hubs");
  await expectDrawn(page);
  await expect(page.getByTestId("drawing")).toHaveAttribute("data-halo", "4");
  const names = await page.locator(".hub-tree text").allTextContents();
  expect(names.map((name) => name.slice(-3)).sort()).toEqual(["503", "504", "505"]);
  expect((await crossedNames(page)).crossed).toEqual([]);
});
