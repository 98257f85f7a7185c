import type { Locator, Page } from "@playwright/test";
import { expect, expectNumber } from "./helpers.js";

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

/** Waits until a view has content, no work under way, and has stopped changing. */
export async function expectSettled(view: Locator) {
  let last = "";
  const isSettled = async () => {
    const before = last;
    last = await view.innerHTML();
    return last.includes("<p") && last === before && !/<progress|aria-busy="true"/.test(last);
  };
  await expect.poll(isSettled, { intervals: [250], timeout: 60_000 }).toBe(true);
}

export async function openLesson(page: Page, step: number) {
  const toggle = button(page, "Lessons");
  if ((await toggle.getAttribute("aria-pressed")) === "false") await toggle.click();
  await button(page, "All lessons").click();
  await page.getByRole("button", { name: `Lesson ${step}:` }).click();
  return page.getByRole("region", { name: "Lessons" });
}

/** Calls `check` on every stage of every lesson that the page lists, on its example or else on the reader's own network. */
export async function visitLessons(
  page: Page,
  check: (lesson: Locator) => Promise<void>,
  { own = false } = {},
) {
  const lesson = await openLesson(page, 2);
  if (own) await button(lesson, "Your network").click();
  const count = await lesson.locator(".lessons-list button").count();
  expect(count).toBeGreaterThan(10);
  for (let step = 1; step <= count; step++) {
    await openLesson(page, step);
    const stages = await lesson
      .getByRole("group", { name: /^(Stage|Question)$/ })
      .getByRole("button")
      .all();
    for (const stage of stages.length > 0 ? stages : [undefined]) {
      await stage?.click();
      await expect(
        lesson.locator(".lesson-figure svg, .lesson-figure canvas").first(),
      ).toBeVisible();
      await expectSettled(lesson);
      await check(lesson);
    }
  }
}

/** The parts of a lesson that need scrolling, or that reach beyond their card or the window. */
export function cutOff(lesson: Locator) {
  return lesson.evaluate((area) => {
    const scrolled = [document.documentElement, area, ...area.querySelectorAll("*")].filter(
      (it) => {
        const scrolls =
          it === document.documentElement || getComputedStyle(it).overflowY === "auto";
        return (
          scrolls && (it.scrollHeight > it.clientHeight + 1 || it.scrollWidth > it.clientWidth + 1)
        );
      },
    );
    const spilt = [...area.querySelectorAll("p, li, button, input, svg, table")].filter((it) => {
      const box = it.getBoundingClientRect();
      const frame = (it.closest(".lesson-figure") ?? area).getBoundingClientRect();
      const beyond = [
        frame.left - box.left,
        frame.top - box.top,
        box.right - frame.right,
        box.bottom - frame.bottom,
      ];
      return it.checkVisibility() && Math.max(...beyond) > 1;
    });
    const title = area.querySelector("h2")?.textContent;
    return [...scrolled, ...spilt].map((it) => `${title}: ${it.outerHTML.slice(0, 90)}`);
  });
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
