import { expect, openExplorer, test } from "./helpers.js";
import { button, cutOff, expectNumbers, numbersIn, openLesson } from "./view-helpers.js";

const lane = (page, name) => page.getByRole("region", { name });

test.use({ viewport: { width: 1280, height: 720 } });
test.beforeEach(({ page }) => openExplorer(page));

/** The task is done, and the lesson still fits with its answer. */
async function expectAnswer(lesson, text: string) {
  await expect(lesson.getByTestId("answer")).toContainText(text);
  expect(await cutOff(lesson)).toEqual([]);
}

test("1: an instance is induced, and counted once", async ({ page }) => {
  const lesson = await openLesson(page, 1);
  const verdict = lesson.getByTestId("verdict");
  const pick = async (names) => {
    for (const name of names) await button(lesson, `Vertex ${name}`).press("Enter");
  };
  await pick("123");
  await expect(verdict).toContainText("makes a triangle");
  await pick("125");
  await expect(verdict).toContainText("not connected");
  await pick("134");
  await expect(verdict).toContainText("Yes");
  await page.reload();
  await expect(verdict).toContainText("Yes");
  await pick("431");
  await expect(verdict).toContainText("the same set");
  for (const names of ["234", "345", "346", "546"]) await pick(names);
  await expect(verdict).toHaveText("That is all of them: the count is 5.");
  await expectAnswer(lesson, "induces a triangle");
});

test("2: peeling reaches the 2-core", async ({ page }) => {
  const lesson = await openLesson(page, 2);
  await button(lesson, "Roots 4").click();
  await lesson.getByLabel("Layers peeled").fill("2");
  await expect(button(lesson, "Roots 4")).toHaveAttribute("aria-pressed", "false");
  await expect(lesson.getByTestId("answer")).toBeEmpty();
  await lesson.getByLabel("Layers peeled").fill("3");
  await expect(lesson.getByTestId("peel-left")).toHaveText("5 vertices left: exactly the 2-core.");
  await expectAnswer(lesson, "No leaf is left");
});

test("3: a hub's stars are a binomial", async ({ page }) => {
  const lesson = await openLesson(page, 3);
  await expectNumbers(lesson, { stars: 792 });
  await lesson.getByLabel("Hub’s degree", { exact: true }).fill("84");
  await lesson.getByLabel("Leaves of the star").fill("7");
  await expectNumbers(lesson, { stars: 4_529_365_776 });
  await expectAnswer(lesson, "by about 128");
  await page.reload();
  await expectNumbers(lesson, { stars: 4_529_365_776 });
  await lesson.getByLabel("Hub’s degree", { exact: true }).fill("6");
  await expectNumbers(lesson, { stars: 0 });
});

test("4: a multiplier is a permanent", async ({ page }) => {
  const lesson = await openLesson(page, 4);
  await expectNumbers(lesson, { permanent: 13, symmetry: 1, multiplier: 13 });
  await expect(lesson.getByTestId("terms")).toHaveText("permanent = 3·2 + 3·1 + 1·3 + 1·1");
  await button(lesson, "Two alike branches").click();
  await expectNumbers(lesson, { permanent: 22, symmetry: 2, multiplier: 11 });
  await lesson.getByLabel("Leaves at z").fill("4");
  await page.reload();
  await expectNumbers(lesson, { permanent: 52, multiplier: 26 });
  await button(lesson, "Show the copies").click();
  await expect(lesson.getByRole("button", { name: "Copy 1 of 26" })).toBeVisible();
  await expect(lesson.getByTestId("terms").locator("mark")).toHaveText(["3·2", "2·3"]);
  await expectAnswer(lesson, "divide by 2");
});

test("5: the regions add up, and coreness rules vertices out", async ({ page }) => {
  const lesson = await openLesson(page, 5);
  await button(lesson, "3-vertex path").click();
  await expectNumbers(lesson, { inShell: 1, boundary: 35, inCore: 4, "region-total": 40 });
  for (const region of ["inShell", "boundary", "inCore"]) {
    await lesson.getByTestId(region).click();
    await expect(lesson.getByTestId(region)).toHaveAttribute("aria-pressed", "true");
    await expect(lesson.getByTestId("drawing")).toHaveAttribute("data-halo", "3");
  }
  await expectAnswer(lesson, "Only a tree");

  await button(lesson, "Giving up early").click();
  await expect(lesson.getByTestId("answer")).toBeEmpty();
  await expect(lesson.getByTestId("deep-enough")).toContainText(
    "coreness 4, which 10 of the 34 vertices",
  );
  await expect(lesson.getByTestId("early-abort")).toHaveText(
    /2 instances, .* gave up early [1-9]\d* times/,
  );
  await button(lesson, "Light those vertices").click();
  await expectAnswer(lesson, "Every instance lies among these");
});

test("6: both sides of the race agree, and the slow one can be stopped", async ({ page }) => {
  const lesson = await openLesson(page, 6);
  const [plain, subtrees] = [lane(page, "Plain Grochow"), lane(page, "Subtree counting")];
  await button(lesson, "Start the race").click();
  await expect(lesson.getByTestId("lane-count")).toHaveText(["1 instance", "1 instance"]);
  await expect(lesson.getByTestId("outcome")).toContainText("much the same work");
  await button(lesson, "8-vertex star").click();
  await expect(lesson).toContainText("The 8-vertex star");
  await button(lesson, "Start the race").click();
  await expect(subtrees.getByTestId("lane-count")).toContainText("billion");
  await expect(lesson.getByTestId("outcome")).toContainText("times the steps so far");
  await expectAnswer(lesson, "pays for each instance");
  await button(plain, "Stop").click();
  await expect(plain).toContainText("Stopped");
  const [[slow], [fast]] = [await numbersIn(plain), await numbersIn(subtrees)];
  expect(slow).toBeGreaterThan(100n * fast);
});

test("7: subtrees count the perfect matchings", async ({ page }) => {
  const lesson = await openLesson(page, 7);
  await expectNumbers(lesson, { matchings: 3, subtrees: 3 });
  await button(lesson, "Edge 1 to C").press("Space");
  await expectNumbers(lesson, { matchings: 4, subtrees: 4 });
  await expect(lesson.getByTestId("fit")).toHaveText("Branch 1 fits branch C in 1 way.");
  await button(lesson, "Edge 3 to A").locator("circle").click();
  await page.reload();
  await expectNumbers(lesson, { matchings: 6, subtrees: 6 });
  await button(lesson, "4×4").click();
  await expectNumbers(lesson, { matchings: 5, subtrees: 5 });
  for (const edge of ["1 to A", "1 to B"]) await button(lesson, `Edge ${edge}`).press("Space");
  await expectNumbers(lesson, { matchings: 0, subtrees: 0 });
  await expectAnswer(lesson, "never differ");
});

test("8: peeling the motif ends at one without a leaf", async ({ page }) => {
  const lesson = await openLesson(page, 8);
  await button(lesson, "3-vertex path").click();
  // The squared degrees add up to 148: (148 − 2 × 19 − 6 × 5) ÷ 2 = 40.
  await expectNumbers(lesson, { extensions: 148, inside: 38, denser: 5, "peeled-count": 40 });
  await lesson.getByTestId("denser").click();
  await expect(lesson).toContainText("No leaf is left");
  await button(lesson, "Do this for every 3-vertex motif").click();
  await expect(lesson.getByTestId("leafless")).toContainText(/45 instances.* 5 leafless sets/);
  await expectAnswer(lesson, "the census is quick");
});
