import type { Locator, Page } from "@playwright/test";
import { expectNumber } from "./helpers.js";

export function button(place: Page | Locator, name: string) {
  return place.getByRole("button", { name, exact: true });
}

/** The exact values of the big numbers inside `place`. */
export async function numbersIn(place: Locator) {
  const values = await place
    .locator("data")
    .evaluateAll((numbers) => numbers.map((number) => number.getAttribute("value") ?? ""));
  return values.map(BigInt);
}

/** Waits for a number under each test id. */
export async function expectNumbers(
  place: Page | Locator,
  numbers: Record<string, bigint | number>,
) {
  for (const [id, value] of Object.entries(numbers))
    await expectNumber(place.getByTestId(id), value);
}

/** An edge list with each pair joined by chance, the same on every run. */
export function randomEdges(vertices: number, chance: number) {
  let state = 1;
  const lines: string[] = [];
  for (let b = 0; b < vertices; b++) {
    for (let a = 0; a < b; a++) {
      state = (state * 48271) % 2147483647;
      if (state < chance * 2147483647) lines.push(`${a} ${b}`);
    }
  }
  return lines.join("\n");
}

export function starEdges(hub: string, leaves: number) {
  return Array.from({ length: leaves }, (_, leaf) => `${hub} ${hub}${leaf}\n`).join("");
}

export async function openLesson(page: Page, step: number) {
  const toggle = button(page, "Lessons");
  if ((await toggle.getAttribute("aria-pressed")) === "false") await toggle.click();
  await page.getByRole("button", { name: `Lesson ${step}:` }).click();
  return page.getByRole("region", { name: "Lessons" });
}

/** Opens the page's share link in a new tab, which has none of this tab's storage. */
export async function followLink(page: Page) {
  await button(page.getByRole("banner"), "Share").click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await page.keyboard.press("Escape");
  const other = await page.context().newPage();
  await other.goto(link);
  return other;
}
