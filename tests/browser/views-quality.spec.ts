import type { Page } from "@playwright/test";
import { findVertex } from "./drawing-helpers.js";
import {
  expect,
  expectAccessible,
  openExplorer,
  openFile,
  openTab,
  PHONE,
  test,
  typeMotif,
} from "./helpers.js";
import { button, openLesson } from "./view-helpers.js";

/** Each tab and each lesson, with something that is there only once it has its numbers. */
const TABS = {
  Hubs: "[data-testid=multiplier]",
  Census: ".census-tile",
  Significance: "[data-testid=significance-status]",
  Profile: ".plot-pointer",
};
const LESSONS = [
  ".lesson-toggle",
  ".plot-pointer",
  "[data-testid=stars]",
  "[data-testid=multiplier]",
  "[data-testid=early-abort]",
  ".lane",
  "[data-testid=subtrees]",
  ".ledger",
  "[data-testid=running-sum]",
  ".lesson-toggle",
  ".exercise .lesson-toggle",
];

async function visitEveryView(page: Page, check: () => Promise<void>) {
  await openExplorer(page);
  await button(page, "Show one").click();
  await expect(page.getByTestId("instance")).toBeVisible();
  await check();
  for (const [name, ready] of Object.entries(TABS)) {
    await openTab(page, name);
    await expect(page.locator(ready).first()).toBeVisible();
    await check();
  }
  for (const [index, ready] of LESSONS.entries()) {
    const lesson = await openLesson(page, index + 1);
    await expect(lesson.locator(ready).first()).toBeVisible();
    await check();
  }
}

for (const colorScheme of ["light", "dark"] as const) {
  test(`no view has a serious axe-core finding in the ${colorScheme} theme`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await visitEveryView(page, () => expectAccessible(page));
  });
}

test("no view scrolls sideways on a phone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await visitEveryView(page, async () => {
    const overflowing = await page
      .locator("html, .tab-panel, .lessons-dock, .lesson-figure")
      .evaluateAll((boxes) =>
        boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className),
      );
    expect(overflowing).toEqual([]);
  });
});

test("every view copes with a network that has no edges", async ({ page }) => {
  await openExplorer(page);
  await openFile(page, "bare.gml", "graph [ node [ id 1 ] node [ id 2 ] ]");
  const panel = page.getByRole("tabpanel");
  await typeMotif(page, "vertex");
  await findVertex(page, "1");
  await expect(page.getByLabel("Where the instance lies").getByRole("option")).toHaveCount(4);
  await typeMotif(page, "bull");
  for (const [name, text] of Object.entries({
    Hubs: "no peripheral hubs",
    Census: "every count is 0",
    Significance: "cannot be rewired",
    Profile: "The whole network: 2 vertices.",
  })) {
    await openTab(page, name);
    await expect(panel).toContainText(text);
  }
  for (const [index, ready] of LESSONS.entries()) {
    const lesson = await openLesson(page, index + 1);
    await expect(lesson.locator(ready).first()).toBeVisible();
  }
});
