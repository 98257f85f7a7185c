import type { Page } from "@playwright/test";
import { downloadFrom, expect } from "./helpers.js";
import { button } from "./view-helpers.js";

/** Saves a plot as SVG, checks that it is XML with a scale on both axes, and reads its text. */
export async function savePlot(page: Page, title: string) {
  await page.getByRole("button", { name: `Save the plot: ${title}` }).click();
  const { name, text: svg } = await downloadFrom(button(page, "SVG"));
  await page.keyboard.press("Escape");
  const read = await page.evaluate((svg) => {
    const file = new DOMParser().parseFromString(svg, "image/svg+xml");
    const texts = (selector) => [...file.querySelectorAll(selector)].map((it) => it.textContent);
    return {
      errors: texts("parsererror"),
      labels: texts("text"),
      caption: texts("[data-caption] text")
        .join("|")
        .replace(/([ -])\|/g, "$1"),
      xTicks: texts("[data-tick=x]"),
      yTicks: texts("[data-tick=y]"),
      markers: texts("[data-marker]").length,
    };
  }, svg);
  expect(read.errors).toEqual([]);
  expect(read.markers).toBe(0);
  expect(read.xTicks.length).toBeGreaterThan(1);
  expect(new Set(read.yTicks).size).toBeGreaterThan(1);
  return { name, ...read };
}
