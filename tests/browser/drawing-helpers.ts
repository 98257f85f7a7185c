import type { Page } from "@playwright/test";
import { downloadFrom, expect } from "./helpers.js";

export async function expectDrawn(page: Page) {
  await expect(page.getByTestId("drawing")).toHaveAttribute("aria-busy", "false");
}

export async function exportAs(page: Page, choice: string) {
  await page.getByRole("button", { name: "Export", exact: true }).click();
  const file = await downloadFrom(page.getByRole("dialog").getByRole("button", { name: choice }));
  await page.keyboard.press("Escape");
  return file;
}

/** The drawing as an SVG export has it. */
export async function drawingSvg(page: Page) {
  await expectDrawn(page);
  return (await exportAs(page, "Drawing as SVG")).text;
}

/** Where the vertex of highest degree is on the page; it is painted last. */
export async function hubPosition(page: Page) {
  const [drawing] = (await drawingSvg(page)).split('<g id="legend">');
  const [, x, y] = [...drawing.matchAll(/<circle cx="([^"]+)" cy="([^"]+)"/g)].at(-1) ?? [];
  const box = await page.getByTestId("drawing").boundingBox();
  return { x: Number(box?.x) + Number(x), y: Number(box?.y) + Number(y) };
}

export async function drag(page: Page, from: { x: number; y: number }, dx: number, dy: number) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + dx, from.y + dy, { steps: 3 });
  await page.mouse.up();
}

export async function findVertex(page: Page, name: string) {
  await page.getByLabel("Find a vertex").fill(name);
  await page.keyboard.press("Enter");
}

/** The share of a PNG's pixels that have the 1-shell's light green. */
export function greenShare(page: Page, png: Buffer) {
  return page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context?.drawImage(image, 0, 0);
    const pixels = context?.getImageData(0, 0, image.width, image.height).data ?? [];
    let green = 0;
    for (let at = 0; at < pixels.length; at += 4) {
      if (pixels[at + 1] > pixels[at] + 80 && pixels[at + 1] > pixels[at + 2] + 20) green++;
    }
    return green / (pixels.length / 4);
  }, png.toString("base64"));
}

/** A triangle with `leaves` leaves at "hub", as an edge list. */
export function hubEdges(leaves: number) {
  return `hub p\np q\nq hub\n${Array.from({ length: leaves }, (_, at) => `hub v${at}\n`).join("")}`;
}

/** The middles of the discs in the drawing, as "x y", but for the cores’ discs behind them. */
export async function discPlaces(page: Page) {
  const [drawing] = (await drawingSvg(page)).split('<g id="legend">');
  const discs = [...drawing.matchAll(/<circle cx="([^"]+)" cy="([^"]+)" r="([^"]+)"/g)];
  return [
    ...new Set(discs.filter((disc) => Number(disc[3]) < 30).map(([, x, y]) => `${x} ${y}`)),
  ].sort();
}

/** Opens the menu with the drawing's colours, sizes and names. */
export async function openStyle(page: Page) {
  await page.getByRole("button", { name: "Style", exact: true }).click();
}
