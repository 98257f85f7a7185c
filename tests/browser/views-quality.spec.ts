import type { Page } from "@playwright/test";
import { TABS } from "../../www/views/index.js";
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
import { button, expectSettled, visitLessons } from "./view-helpers.js";

async function visitEveryView(page: Page, check: () => Promise<void>) {
  await openExplorer(page);
  await button(page, "Show one").click();
  await expect(page.getByTestId("instance")).toBeVisible();
  for (const { title } of TABS) {
    await openTab(page, title);
    await expectSettled(page.getByRole("tabpanel", { name: title }));
    await check();
  }
  await visitLessons(page, check);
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
      .locator("html, .tab-panel:visible, .lessons-window, .lesson-figure")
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
  const texts = {
    Count: "does not occur here",
    Hubs: "no peripheral hubs",
    Census: "every count is 0",
    Significance: "cannot be rewired",
    Profile: "The whole network: 2 vertices.",
  };
  for (const { title } of TABS) {
    await openTab(page, title);
    await expect(panel).toContainText(texts[title]);
  }
  await visitLessons(page, () => expect(page.getByRole("alert")).toHaveCount(0), { own: true });
});
