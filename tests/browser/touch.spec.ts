import type { Page } from "@playwright/test";
import { hubEdges, hubPosition } from "./drawing-helpers.js";
import { expect, expectCount, openExplorer, openFile, PHONE, test } from "./helpers.js";

test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

type Point = { x: number; y: number };

/** Moves each finger from its first point to its second. */
async function swipe(page: Page, ...fingers: [Point, Point][]) {
  const session = await page.context().newCDPSession(page);
  const at = (share: number) =>
    fingers.map(([from, to], id) => ({
      id,
      x: from.x + (to.x - from.x) * share,
      y: from.y + (to.y - from.y) * share,
    }));
  const touch = (type, touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", at(0));
  for (const share of [0.25, 0.5, 0.75, 1]) await touch("touchMove", at(share));
  await touch("touchEnd", []);
}

test("a finger selects a vertex and pans, and two fingers zoom", async ({ page }) => {
  await openExplorer(page);
  await openFile(page, "hub.txt", hubEdges(6));
  const hub = await hubPosition(page);
  await page.touchscreen.tap(hub.x + 5, hub.y + 5);
  await expect(page.getByTestId("marks")).toContainText("hub");

  const box = await page.getByTestId("drawing").boundingBox();
  const corner = { x: box.x + 12, y: box.y + box.height - 12 };
  await swipe(page, [corner, { x: corner.x + 40, y: corner.y - 30 }]);
  const panned = await hubPosition(page);
  expect([panned.x - hub.x, panned.y - hub.y].map(Math.round)).toEqual([40, -30]);

  // Fingers that part to twice their distance put everything twice as far from their middle.
  const middle = { x: panned.x - 30, y: panned.y + 60 };
  const beside = (dx: number) => ({ x: middle.x + dx, y: middle.y });
  await swipe(page, [beside(-30), beside(-60)], [beside(30), beside(60)]);
  const zoomed = await hubPosition(page);
  expect(Math.hypot(zoomed.x - middle.x - 60, zoomed.y - middle.y + 120)).toBeLessThan(8);
  expect(await page.evaluate(() => [visualViewport.scale, scrollY])).toEqual([1, 0]);
});

test("after a tap on a motif, its count is on screen", async ({ page }) => {
  await openExplorer(page);
  await page.getByRole("button", { name: /^Motif/, expanded: false }).tap();
  await page.getByRole("button", { name: "triangle" }).first().tap();
  await expectCount(page, 5);
  await expect(page.getByRole("button", { name: /^Motif · 5 found/ })).toBeInViewport({ ratio: 1 });
});

test("a tapped row shows what it lit, and stays in sight", async ({ page }) => {
  await openExplorer(page);
  const row = page.getByRole("row", { name: /^e / });
  await row.evaluate((it) => it.scrollIntoView({ block: "center" }));
  await expect(page.getByTestId("drawing")).not.toBeInViewport({ ratio: 0.7 });
  await row.tap();
  await expect(page.getByTestId("drawing")).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByTestId("marks")).toContainText("5 vertices in its tree");
  const drawing = await page.getByTestId("drawing").boundingBox();
  expect((await row.boundingBox()).y).toBeGreaterThanOrEqual(drawing.y + drawing.height);
  await expect(row).toBeInViewport();
  await page.getByRole("button", { name: "Hide the drawing" }).tap();
  await expect(page.getByTestId("drawing")).not.toBeInViewport({ ratio: 0.7 });
});

test("the offer of directions and Narrow's controls are in sight", async ({ page }) => {
  await openExplorer(page);
  await openFile(page, "signs.csv", "from,to,effect\na,b,+\nb,c,-\na,c,+\nc,d,-\n");
  const offer = page.getByRole("button", { name: "Count it as directed" });
  await expect(offer).toBeInViewport({ ratio: 1 });
  await offer.tap();
  await expect(offer).toHaveCount(0);
  await page.getByRole("button", { name: "Narrow", exact: true }).tap();
  await expect(page.getByLabel("Largest component")).toBeInViewport({ ratio: 1 });
  await expect(page.getByTestId("drawing")).toBeInViewport({ ratio: 0.5 });
});
