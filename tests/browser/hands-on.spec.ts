import {
  expect,
  expectAccessible,
  expectCount,
  expectNumber,
  openExplorer,
  openFile,
  test,
  typeMotif,
} from "./helpers.js";
import {
  button,
  cutOff,
  expectNumbers,
  followLink,
  numbersIn,
  openLesson,
} from "./view-helpers.js";

const [SEARCH, FEED_FORWARD, EXERCISES] = [9, 10, 11];

test.use({ viewport: { width: 1280, height: 720 } });

test("the search is stepped through, with its reasons, to the count", async ({ page }) => {
  await openExplorer(page);
  const lesson = await openLesson(page, SEARCH);
  const headline = lesson.getByTestId("headline");
  const slider = lesson.getByRole("slider", { name: "Step" });
  await expect(headline).toContainText("Search the core");
  await expectNumbers(lesson, { "running-sum": 0 });
  for (const reason of ["not induced", "symmetry", "degree"]) {
    await button(lesson, reason).click();
    await expect(headline).toHaveText(new RegExp(`^Turn down [a-e]: ${reason}$`));
    await expect(lesson.getByTestId("drawing")).toHaveAttribute("data-halo", /^[1-5]$/);
    expect(await cutOff(lesson)).toEqual([]);
  }

  await slider.press("Home");
  let sum = 0;
  while (sum < 39) {
    const before = await slider.inputValue();
    await button(lesson, "addition").click();
    await expect(slider).not.toHaveValue(before);
    const adds = Number(/\d+/.exec(await headline.innerText()));
    await expect(lesson.getByTestId("factors")).toContainText(`= ${adds}`);
    sum += adds;
    expect(await cutOff(lesson)).toEqual([]);
    await expectNumbers(lesson, { "running-sum": sum });
  }
  const other = await followLink(page);
  await expect(other.getByTestId("headline")).toHaveText(await headline.innerText());
  await slider.press("End");
  await expect(lesson.getByTestId("running-sum")).toContainText("39 The search is over");
  await expect(lesson.getByTestId("answer")).not.toBeEmpty();
  expect(await cutOff(lesson)).toEqual([]);

  await button(lesson, "Close the lessons").click();
  await page.getByLabel("Example").selectOption("lesmis");
  await typeMotif(page, "path:7");
  await button(page, "Lessons").click();
  await button(lesson, "Your network").click();
  await expect(lesson.getByTestId("running-sum")).toContainText("Only the first 20,000 steps");
  await button(lesson, "Play").click();
  await expect(slider).not.toHaveValue("1");
});

test("the feed-forward loop is found, tested, and split by sign", async ({ page }) => {
  await openExplorer(page);
  const lesson = await openLesson(page, FEED_FORWARD);
  for (const [names, verdict] of [
    ["CDE", "feedback loop"],
    ["ACD", "cascade"],
    ["ABF", "not connected"],
    ["CBA", "Yes"],
    ["DEF", "Yes"],
  ]) {
    for (const name of names) await button(lesson, `Vertex ${name}`).click();
    await expect(lesson.getByTestId("verdict")).toContainText(verdict);
  }
  await expect(lesson.getByTestId("found")).toHaveText("A B CD E F");

  await button(lesson, "By sign").click();
  await expect(lesson.getByTestId("signs-total")).toContainText("Gene regulation");
  const total = (await numbersIn(lesson.getByRole("list"))).reduce((a, b) => a + b);
  const pictures = await lesson
    .locator(".signs svg")
    .evaluateAll((all) => all.map((it) => it.innerHTML.replace(/ data-type="\w+"/g, "")));
  expect(new Set(pictures).size).toBe(pictures.length);

  const loops = await lesson.locator(".signs button").all();
  const check = async (text: string) => {
    await button(lesson, "Check").click();
    await expect(lesson.getByTestId("verdict")).toContainText(text);
    expect(await cutOff(lesson)).toEqual([]);
  };
  await check("Not quite");
  await expect(lesson.getByTestId("answer")).toBeEmpty();
  for (const loop of loops) {
    const repressions = (await loop.getAttribute("title")).split("repression").length - 1;
    if (repressions === 0 || repressions === 2) await loop.click();
  }
  await check("Right");
  await expect(lesson.getByTestId("answer")).toContainText("no repression, or two");

  await button(lesson, "Against chance").click();
  await button(lesson, "Feedback loops").click();
  await expect(lesson.getByTestId("verdict")).toContainText("Not that one");
  await button(lesson, "Feed-forward loops").click();
  await expect(lesson.getByTestId("verdict")).toContainText("Right");
  await expectNumber(lesson.getByRole("region", { name: "Feed-forward loops" }), total);

  await openFile(page, "mine.dot", "digraph { a->b->c; a->c; d->e->f->d; g->h; i->j }");
  await expect(lesson).toContainText("In mine.dot");
  await expectNumber(lesson.getByRole("region", { name: "Feedback loops" }), 1);
});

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
  expect(await cutOff(lesson)).toEqual([]);
  await pick("P", "C", "R", "W");
  await expect(verdict).toContainText("Right");
  await expect(lesson).not.toContainText("Peel off");

  await button(lesson, "Multiplier").click();
  await answer("many");
  await expect(verdict).toContainText("a whole number");
  await answer("99");
  await expectNumbers(lesson, { multiplier: 3 });
  expect(await cutOff(lesson)).toEqual([]);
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
