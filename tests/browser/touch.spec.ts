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

test("taps choose a motif", async ({ page }) => {
  await openExplorer(page);
  await page.getByRole("button", { name: /^Motif/, expanded: false }).tap();
  await page.getByRole("button", { name: "triangle" }).first().tap();
  await expectCount(page, 5);
});
