import type { Page } from "@playwright/test";
import { expectDrawn, greenShare, hubEdges, hubPosition } from "./drawing-helpers.js";
import {
  expect,
  expectAccessible,
  expectCount,
  openExplorer,
  openFile,
  PHONE,
  test,
  typeMotif,
} from "./helpers.js";

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing serious in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await openExplorer(page);
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await page.getByRole("row", { name: /^e / }).click();
    await expectAccessible(page);
    await page.getByLabel("Example").selectOption("hubs");
    await page.getByRole("button", { name: "Draw", exact: true }).click();
    await page.getByLabel("Find a vertex").fill("1");
    await expectDrawn(page);
    await expectAccessible(page);
    await page.getByRole("banner").getByRole("button", { name: "Share" }).click();
    await expect(page.getByLabel("Link")).toBeVisible();
    await expectAccessible(page);
  });
}

test("the chosen theme outlasts a reload", async ({ page }) => {
  await openExplorer(page);
  await page.getByRole("button", { name: "Dark theme" }).click();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

for (const size of [
  PHONE,
  { width: 820, height: 1180 },
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
]) {
  test(`nothing spills or is cut short at ${size.width} pixels`, async ({ page }) => {
    await page.setViewportSize(size);
    await openExplorer(page);
    await openFile(page, `${"long-name-".repeat(12)}.txt`, hubEdges(200));
    await typeMotif(page, "star:6");
    await expectCount(page, 2_665_019_940);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
    const cut = await page
      .locator(".numeric, .tab-panel")
      .evaluateAll((cells) =>
        cells.filter((cell) => cell.scrollWidth > cell.clientWidth).map((cell) => cell.textContent),
      );
    expect(cut).toEqual([]);
  });
}

test("the keyboard reaches the drawing and the table", async ({ page }) => {
  const tabTo = async (selector: string) => {
    for (
      let presses = 0;
      presses < 80 && !(await page.locator(`${selector}:focus`).count());
      presses++
    ) {
      await page.keyboard.press("Tab");
    }
  };
  await openExplorer(page);
  const before = await hubPosition(page);
  await tabTo(".surface");
  await page.keyboard.press("ArrowLeft");
  await tabTo("tbody tr");
  await page.keyboard.press("End");
  await expect(page.getByRole("row", { name: /^e / })).toBeFocused();
  expect((await hubPosition(page)).x).toBeCloseTo(before.x + 60, 0);
  await page.getByRole("row", { name: /^e / }).press("Enter");
  await expect(page.getByTestId("marks")).toContainText("5 vertices in its tree");
});

async function expectLargeDrawing(page: Page) {
  await openExplorer(page);
  await openFile(page, "hub.txt", hubEdges(2600));
  await expectDrawn(page);
  await expect
    .poll(async () => greenShare(page, await page.getByTestId("drawing").screenshot()))
    .toBeGreaterThan(0.02);
}

test("a large network is drawn with WebGL", async ({ page }) => {
  // Passes this machine's WebGL off as fast, even if it is emulated.
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (type, options) {
      if (!options?.failIfMajorPerformanceCaveat) return getContext.call(this, type, options);
      return { getExtension: () => null };
    };
  });
  await expectLargeDrawing(page);
  await expect(page.locator("[data-webgl=true]")).toBeAttached();
});

test("without WebGL it is still drawn, and the page says why it is slower", async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (type, options) {
      return type === "2d" ? getContext.call(this, type, options) : null;
    };
  });
  await expectLargeDrawing(page);
  await expect(page.getByText("no fast WebGL")).toBeVisible();
});
