import type { Page } from "@playwright/test";
import { expect, expectCount, openExplorer, openFile, test, typeMotif } from "./helpers.js";

/** A star whose long names make it too large for a tab's own storage. */
const LARGE = Array.from({ length: 60 }, (_, leaf) => `hub ${"x".repeat(900)}${leaf}\n`).join("");

/** Leaves the tab's own storage little room, as a network of millions of edges would find it. */
async function cramp(page: Page) {
  await page.addInitScript(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, value) {
      if (value.length > 20_000) throw new DOMException("full", "QuotaExceededError");
      setItem.call(this, key, value);
    };
  });
}

const pointer = (page: Page) => page.evaluate(() => sessionStorage.getItem("coremotif-network"));

async function keptAnew(page: Page, change: () => Promise<unknown>) {
  const before = await pointer(page);
  await change();
  await expect.poll(() => pointer(page)).not.toBe(before);
}

async function openLarge(page: Page, name: string) {
  await cramp(page);
  await openExplorer(page);
  await keptAnew(page, () => openFile(page, name, LARGE));
  expect(await pointer(page)).toMatch(/^coremotif-large-/);
}

function copies(page: Page) {
  return page.evaluate(async () => {
    const answer = (request) => new Promise((done) => (request.onsuccess = done));
    const database = (await answer(indexedDB.open("keyval-store"))).target.result;
    return (await answer(database.transaction("keyval").objectStore("keyval").count())).target
      .result;
  });
}

/** A window that a page opens gets a copy of its storage, just as a duplicated tab does. */
async function duplicate(page: Page) {
  const [twin] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate(() => void open(location.href)),
  ]);
  return twin;
}

test("a tab duplicated right after a change has that change", async ({ page }) => {
  await openExplorer(page);
  // With no timer running, no time seems to pass before the tab is duplicated.
  await page.evaluate(() => Object.assign(window, { setTimeout: () => 0 }));
  await openFile(page, "kite.txt", "a b\nb c\nc a\nc d");
  await typeMotif(page, "path:3");
  await expectCount(page, 2);
  const twin = await duplicate(page);
  await expect(twin.getByTestId("network-title")).toHaveText("kite.txt");
  await expectCount(twin, 2);
});

test("a duplicated tab leaves the first tab's large network alone", async ({ page }) => {
  await openLarge(page, "first.txt");
  const twin = await duplicate(page);
  await expect(twin.getByTestId("network-title")).toHaveText("first.txt");
  await openFile(twin, "other.txt", "a b");
  await expect.poll(() => pointer(twin)).toContain("other.txt");

  await keptAnew(page, () => page.reload());
  await expect(page.getByTestId("network-title")).toHaveText("first.txt");
  await expect.poll(() => copies(page)).toBe(1);
  await openFile(page, "small.txt", "a b");
  await expect.poll(() => copies(page)).toBe(0);
});

test("many later tabs leave an open tab's large network alone", async ({ page, context }) => {
  await openLarge(page, "first.txt");
  for (let tab = 0; tab < 6; tab++) {
    const other = await context.newPage();
    await openLarge(other, "later.txt");
    await other.close();
  }
  await page.reload();
  await expect(page.getByTestId("network-title")).toHaveText("first.txt");
  await expect.poll(() => copies(page)).toBe(5);
});
