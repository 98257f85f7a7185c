import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { exportAs } from "./drawing-helpers.js";
import {
  expect,
  expectAccessible,
  expectCount,
  openExplorer,
  PHONE,
  savedAs,
  test,
} from "./helpers.js";
import { button } from "./view-helpers.js";

const helpOf = (page: Page) => page.getByRole("dialog", { name: "Help" });
const ROOT = "A vertex of the 2-core from which a tree";

test("a term opens its meaning beside it, and gives the focus back", async ({ page }) => {
  await openExplorer(page);
  const word = button(page.getByTestId("one-instance"), "root");
  await word.press("Enter");
  const card = page.getByRole("dialog", { name: "The meaning of root" });
  await expect(card).toContainText(ROOT);
  await expect(card.locator(".term-picture svg")).toBeVisible();
  await expect(card).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(card).toHaveCount(0);
  await expect(word).toBeFocused();

  await word.click();
  await expect(card).toBeVisible();
  await page.mouse.click(5, 5);
  await expect(card).toHaveCount(0);

  await word.click();
  await button(card, "All terms").click();
  await expect(helpOf(page).getByRole("article", { name: "Terms" })).toContainText(ROOT);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

for (const [colorScheme, viewport] of [
  ["light", PHONE],
  ["dark", { width: 1280, height: 720 }],
] as const) {
  test(`every page of the help fits and passes axe-core, in ${colorScheme} at ${viewport.width}`, async ({
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    await openExplorer(page);
    await button(page, "Help").click();
    const pages = helpOf(page).getByRole("navigation").getByRole("button");
    await expect(pages.first()).toHaveText("Guide, by task");
    for (const entry of await pages.all()) {
      await entry.click();
      const article = helpOf(page).getByRole("article", { name: await entry.innerText() });
      await expect(article).toBeInViewport({ ratio: 1 });
      expect(await article.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
      await expectAccessible(page);
    }
  });
}

test("the help's links stay within it, and it says how to cite", async ({ page }) => {
  await openExplorer(page);
  await button(page, "Help").click();
  const help = helpOf(page);
  await help.getByRole("link", { name: "your question" }).click();
  await expect(help.getByRole("heading", { name: "Null models" })).toBeInViewport();
  expect(new URL(page.url()).hash).toBe("");
  await button(help, "How to cite").click();
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  await expect(help).toContainText("Tarek Tohme and Joshua A. Grochow. Faster network motif");
  await expect(help).toContainText(`coremotif, version ${version}.`);
});

test.describe("before the service worker starts", () => {
  test.use({ serviceWorkers: "block" });

  test("the help is fetched only when it is asked for", async ({ page }) => {
    const scripts: Promise<string>[] = [];
    page.on(
      "response",
      (response) => response.url().endsWith(".js") && scripts.push(response.text().catch(() => "")),
    );
    const hasManual = async () => (await Promise.all(scripts)).some((code) => code.includes(ROOT));
    await openExplorer(page);
    await page.waitForLoadState("networkidle");
    expect(await hasManual()).toBe(false);
    await button(page, "Help").click();
    await expect(helpOf(page).getByRole("article")).toBeVisible();
    expect(await hasManual()).toBe(true);
  });
});

test("the one file has the help, with no network", async ({ page, context }) => {
  await openExplorer(page);
  const { text } = await exportAs(page, "Explorer as HTML");
  await context.setOffline(true);
  await page.goto(savedAs("explorer.html", text));
  await expectCount(page, 39);
  await button(page.getByTestId("one-instance"), "root").click();
  await expect(page.getByRole("dialog")).toContainText(ROOT);
  await page.keyboard.press("Escape");
  await button(page, "Help").click();
  await expect(helpOf(page).getByRole("heading", { name: "Open my network" })).toBeVisible();
});
