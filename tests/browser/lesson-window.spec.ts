// The lessons' window: what fits in it, how its pages turn, and what it leaves alone.
import { deflateSync } from "node:zlib";
import type { Locator, Page } from "@playwright/test";
import { drawingSvg, findVertex } from "./drawing-helpers.js";
import {
  expect,
  expectCount,
  openExplorer,
  openFile,
  openTab,
  PHONE,
  test,
  typeMotif,
} from "./helpers.js";
import {
  button,
  cutOff,
  expectNumbers,
  expectSettled,
  followLink,
  openLesson,
  visitLessons,
} from "./view-helpers.js";

test.use({ viewport: { width: 1280, height: 720 } });
test.beforeEach(({ page }) => openExplorer(page));

const heading = (lesson: Locator) => lesson.getByRole("heading", { level: 2 });

/** Calls `check` for each of the lesson's motifs and shapes, or once where it has none. */
async function withEachChip(lesson: Locator, check: () => Promise<void>) {
  await check();
  for (const chip of await lesson.locator(".lesson-chips button").all()) {
    await chip.click();
    await expect(chip).toHaveAttribute("aria-pressed", "true");
    await expectSettled(lesson);
    await check();
  }
}

test("at 1280 by 720 every lesson fits, in large type, with nothing else on screen", async ({
  page,
}) => {
  test.slow();
  await visitLessons(page, async (lesson) => {
    await expect(page.getByRole("tab")).toHaveCount(0);
    await expect(page.getByLabel("Motif as text")).toBeHidden();
    const text = lesson.locator(".lesson-text p").first();
    expect(
      await text.evaluate((it) => Number.parseFloat(getComputedStyle(it).fontSize)),
    ).toBeGreaterThanOrEqual(20);
    await withEachChip(lesson, async () => expect(await cutOff(lesson)).toEqual([]));
  });
});

test("the test of fit finds what is cut off", async ({ page }) => {
  const lesson = await openLesson(page, 7);
  await lesson.locator(".lesson-try").evaluate((it) => it.append(" And more.".repeat(60)));
  expect(await cutOff(lesson)).not.toEqual([]);
});

test("the lessons fit a connectome of the reader's own too", async ({ page }) => {
  test.slow();
  await page.getByLabel("Example").selectOption("worm");
  await expectCount(page, 1453);
  await visitLessons(
    page,
    async (lesson) => {
      await expect(lesson.getByRole("alert")).toHaveCount(0);
      expect(await cutOff(lesson)).toEqual([]);
    },
    { own: true },
  );
});

test("keys turn the pages, but a slider keeps its arrows", async ({ page }) => {
  const lesson = await openLesson(page, 1);
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowRight");
  await expect(heading(lesson)).toContainText("2 Peeling");
  await lesson.getByTestId("drawing").press("ArrowRight");
  await expect(heading(lesson)).toContainText("3 Why hubs");
  const degree = lesson.getByLabel("Hub’s degree", { exact: true });
  await degree.press("ArrowRight");
  await expect(degree).toHaveValue("13");
  await degree.press("PageUp");
  await expect(heading(lesson)).toContainText("2 Peeling");
  await page.keyboard.press("PageDown");
  await expect(degree).toHaveValue("13");
});

test("the list ticks what is done, for this reader and not in links", async ({ page, browser }) => {
  const ticked = async (on: Page) => {
    await button(on, "All lessons").click();
    const names = await on.getByRole("button", { name: /^Lesson \d+:.*, done$/ }).allInnerTexts();
    await on.keyboard.press("Escape");
    return names.map((name) => Number.parseInt(name, 10));
  };
  const lesson = await openLesson(page, 2);
  expect(await ticked(page)).toEqual([]);
  await lesson.getByLabel("Layers peeled").fill("3");
  await expect(lesson.getByTestId("answer")).toContainText("No leaf is left");
  await button(lesson, "Next").click();
  await expect(lesson.getByTestId("answer")).toBeEmpty();
  await page.reload();
  expect(await ticked(page)).toEqual([2]);

  await button(page.getByRole("banner"), "Share").click();
  const student = await browser.newPage();
  await student.goto(await page.getByLabel("Link", { exact: true }).inputValue());
  expect(await ticked(student)).toEqual([]);
  await student.close();
});

test("leaving puts the reader's work back as it was", async ({ page }) => {
  test.slow();
  await openFile(page, "mine.dot", "digraph { a->b->c; a->c; c->d; d->e }");
  await typeMotif(page, "cascade");
  await page.getByRole("checkbox", { name: "Induced" }).uncheck();
  await expectCount(page, 4);
  await findVertex(page, "d");
  await button(page, "Zoom in").click();
  await openTab(page, "Hubs");
  await button(page, "Edit").click();
  const screen = async () => [await drawingSvg(page), await page.getByRole("main").innerText()];
  await expectSettled(page.getByRole("tabpanel"));
  const before = await screen();

  await visitLessons(page, (lesson) => withEachChip(lesson, async () => {}), { own: true });
  await button(page, "Finish").click();
  await expect(page.getByRole("region", { name: "Edit the network" })).toBeVisible();
  expect(await screen()).toEqual(before);
});

for (const own of [false, true]) {
  test(`with Induced off, lessons on ${own ? "the reader’s network" : "their example"} still count instances`, async ({
    page,
  }) => {
    await page.getByLabel("Example").selectOption("karate");
    await typeMotif(page, "path:3");
    await page.getByRole("checkbox", { name: "Induced" }).uncheck();
    await expectCount(page, 528);
    const lesson = await openLesson(page, 5);
    if (own) await button(lesson, "Your network").click();
    const instances = own ? 393 : 40;
    await expectNumbers(lesson, { "region-total": instances });
    await openLesson(page, 8);
    await expectNumbers(lesson, { "peeled-count": instances });
    await openLesson(page, 9);
    await lesson.getByRole("slider", { name: "Step" }).press("End");
    await expectNumbers(lesson, { "running-sum": own ? 393 : 39 });
  });
}

test("a directed motif is peeled as its plain shape", async ({ page }) => {
  await page.getByLabel("Example").selectOption("regulatory");
  await typeMotif(page, "cascade");
  const lesson = await openLesson(page, 8);
  await button(lesson, "Your network").click();
  await expect(lesson).toContainText("Counted in Gene regulation");
  await expect(lesson.getByRole("heading", { name: "The 3-vertex path" })).toBeVisible();
  await expect(lesson.getByTestId("peeled-count")).toBeVisible();
});

test("a link keeps a lesson's own network and motif", async ({ page }) => {
  await page.getByLabel("Example").selectOption("karate");
  const lesson = await openLesson(page, 5);
  await button(lesson, "paw").click();
  await expectNumbers(lesson, { "region-total": 26 });
  await expectNumbers(await followLink(page), { "region-total": 26 });
});

test("a link from before lessons had examples opens on its own network, motif and layers", async ({
  page,
}) => {
  const follow = (settings: object) => {
    const network = { example: "karate", values: {} };
    const session = {
      coremotif: 1,
      motif: "paw",
      settings: { lessons: true, ...settings },
      network,
    };
    return page.goto(`./#v1.${deflateSync(JSON.stringify(session)).toString("base64url")}`);
  };
  await follow({ "lessons.step": 5 });
  await expectNumbers(page, { "region-total": 452 });
  await follow({ "lessons.step": 2, peeled: 1 });
  await expect(page.getByTestId("peel-left")).toHaveText("33 vertices left: exactly the 2-core.");
});

test("on a phone, each control is seen together with what it moves", async ({ page }) => {
  test.slow();
  await page.setViewportSize(PHONE);
  await visitLessons(page, async (lesson) => {
    const figure = lesson.locator(".lesson-figure");
    expect((await figure.boundingBox()).height).toBeLessThan(PHONE.height);
    const drawing = figure.getByTestId("drawing");
    if ((await drawing.count()) === 0) return;
    await figure
      .locator("button, input")
      .last()
      .evaluate((it) => it.scrollIntoView({ block: "center" }));
    await expect(drawing).toBeInViewport({ ratio: 0.99 });
  });
});
