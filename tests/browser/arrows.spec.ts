import { readFileSync } from "node:fs";
import {
  expect,
  expectAccessible,
  expectCount,
  openExplorer,
  openFile,
  test,
  typeMotif,
} from "./helpers.js";
import { button, followLink } from "./view-helpers.js";

const openFixture = (page, name: string) =>
  openFile(page, name, readFileSync(`tests/fixtures/directed/${name}`));

test.beforeEach(({ page }) => openExplorer(page));

test("the page says which way arrows run, and turns them round", async ({ page }) => {
  await openFixture(page, "ends-swapped-consumer-first.csv");
  await expect(page.getByLabel("Reversed")).toBeHidden();
  await page.getByLabel("Directed").check();
  await expect(page.getByTestId("arrows")).toContainText(
    'from "resource" to "consumer", as in "alga" → "snail"',
  );
  await typeMotif(page, "fan-out:4");
  await expectCount(page, 1);
  await page.getByLabel("Reversed").check();
  await expect(page.getByTestId("arrows")).toContainText('"snail" → "alga"');
  await expectCount(page, 0);
  await typeMotif(page, "fan-in:4");
  await expectCount(page, 1);
  await expectAccessible(page);
  await expectCount(await followLink(page), 1);
});

test("a list with many pairs both ways is offered as directed", async ({ page }) => {
  const rows = Array.from(
    { length: 40 },
    (_, at) => `${at} ${at + 1}\n${at < 15 ? `${at + 1} ${at}\n` : ""}`,
  );
  await openFile(page, "friends.txt", rows.join(""));
  await button(page, "Count it as directed").click();
  await typeMotif(page, "a<->b");
  await expectCount(page, 15);
});

test("weights give signs, and add up", async ({ page }) => {
  await openFixture(page, "signed-ratings.csv");
  await page.getByLabel("Edge types").selectOption({ label: "sign of 3" });
  await expect(page.getByTestId("import-summary")).toContainText("Took the sign");
  await typeMotif(page, 'a-["-"]-b');
  await expectCount(page, 2);

  await openFixture(page, "weight-split-rows.csv");
  await typeMotif(page, "edge");
  await button(page, "Narrow").click();
  await page.getByLabel("weight at least").fill("5");
  await page.getByLabel("weight at least").press("Enter");
  await expectCount(page, 1);
  await expect(page.getByTestId("import-summary")).toContainText("if they were added up");
  await page.getByLabel("Repeated edges").selectOption({ label: "Add up their weight" });
  await expectCount(page, 3);
});

test("a narrow matrix may be read with its columns acting", async ({ page }) => {
  await openFixture(page, "columns-act-narrow.tsv");
  const rival = page.getByRole("button", { name: /Let the columns act/ });
  await expect(rival).toContainText("kelA → morB");
  await rival.click();
  await expect(rival).toBeHidden();
  await page.getByLabel("Directed").check();
  await expect(page.getByTestId("arrows")).toContainText("from the columns to the rows");
});
