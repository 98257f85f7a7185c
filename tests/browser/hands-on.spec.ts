import { expect, expectAccessible, expectCount, openExplorer, test } from "./helpers.js";
import { button, expectNumbers, followLink, openLesson } from "./view-helpers.js";

const EXERCISES = 9;

// Exercise 1 has the triangle B P R and the square H L W Z. B has children with 2, 1 and 0 leaves.
test("an exercise checks each answer, and explains a wrong one", async ({ page }) => {
  await openExplorer(page);
  const lesson = await openLesson(page, EXERCISES);
  const verdict = lesson.getByTestId("verdict");
  const pick = async (...names: string[]) => {
    for (const name of names) await button(lesson, `Vertex ${name}`).click();
    await button(lesson, "Check").click();
  };
  const answer = async (text: string) => {
    await lesson.getByLabel("Your answer").fill(text);
    await page.keyboard.press("Enter");
  };

  await pick("B", "P", "C");
  await expect(verdict).toContainText("Not quite");
  for (const reason of ["missed R", "P is no root: no tree hangs", "C is no root: it is peeled"]) {
    await expect(lesson).toContainText(reason);
  }
  await expectAccessible(page);
  await pick("P", "C", "R", "W");
  await expect(verdict).toContainText("Right");
  await expect(lesson).not.toContainText("Peel off");

  await button(lesson, "Multiplier").click();
  await answer("many");
  await expect(verdict).toContainText("a whole number");
  await answer("99");
  await expectNumbers(lesson, { multiplier: 3 });
  await answer("3");
  await expect(verdict).toContainText("Right");

  await button(lesson, "Count").click();
  await answer("99");
  await expect(lesson.getByTestId("exercise-sum")).toHaveText("In all, 0 + 3 = 3.");
});

test("a link gives a class the same exercise, without the answers", async ({ page }) => {
  await openExplorer(page);
  const lesson = await openLesson(page, EXERCISES);
  await button(lesson, "Another").click();
  await button(lesson, "Count").click();
  await lesson.getByLabel("Your answer").fill("7");
  const board = await lesson.locator(".lesson-board").innerHTML();
  const other = await followLink(page);
  await expect(other.getByLabel("Exercise", { exact: true })).toHaveValue("2");
  await expect(other.getByLabel("Your answer")).toHaveValue("");
  expect(await other.locator(".lesson-board").innerHTML()).toBe(board);
});

test("a course page embeds a figure and a lesson side by side", async ({ page, context }) => {
  const embedCode = async () => {
    await button(page.getByRole("banner"), "Share").click();
    await page.getByText(/^Embed this/).click();
    const code = await page.getByLabel("HTML to embed").inputValue();
    await page.keyboard.press("Escape");
    return code.replace(' loading="lazy"', "");
  };
  await openExplorer(page);
  const figureCode = await embedCode();
  await page.getByLabel("Example").selectOption("karate");
  await openLesson(page, 3);
  const lessonCode = await embedCode();

  const course = await context.newPage();
  await course.goto("./licences.txt");
  await course.setContent(figureCode + lessonCode);
  const [figure, lesson] = [0, 1].map((at) => course.frameLocator(`iframe >> nth=${at}`));
  await expect(figure.getByRole("main")).toContainText("39 instances of the bull in Figure 1");
  await expect(figure.getByTestId("drawing")).toBeVisible();
  await expect(figure.getByRole("tab")).toHaveCount(0);
  await expect(lesson.getByRole("heading", { name: "Why hubs explode" })).toBeVisible();
  await expect(lesson.getByTestId("drawing")).toBeHidden();
  await expect(button(lesson, "Next")).toBeHidden();
  expect(await course.evaluate(() => sessionStorage.length)).toBe(0);

  const [whole] = await Promise.all([
    context.waitForEvent("page"),
    figure.getByRole("link", { name: "Open in coremotif" }).click(),
  ]);
  await expectCount(whole, 39);
  await expect(whole.getByRole("tab", { name: "Census" })).toBeVisible();
});
