import {
  downloadFrom,
  expect,
  expectAccessible,
  expectCount,
  openExplorer,
  openFile,
  openTab,
  test,
  typeMotif,
} from "./helpers.js";
import { button, numbersIn, randomEdges } from "./view-helpers.js";

test.beforeEach(({ page }) => openExplorer(page));

test("the switch counts copies that need not be induced, in every view", async ({ page }) => {
  await typeMotif(page, "path:3");
  await expectCount(page, 40);
  await page.getByLabel("Induced", { exact: true }).uncheck();
  // Each of the 5 triangles holds 3 more.
  await expectCount(page, 55);
  await expect(page.locator(".headline")).toContainText(
    "copies of the 3-vertex path, induced or not",
  );
  await openTab(page, "Census");
  await button(page.getByRole("group", { name: "Vertices in a motif" }), "3").click();
  await expect
    .poll(() => numbersIn(page.getByRole("listbox", { name: "Motifs found" })))
    .toEqual([55n, 5n]);
  expect((await downloadFrom(button(page, "Save the census as CSV"))).text).toContain(
    "count_not_induced",
  );
  await openTab(page, "Significance");
  await page.getByLabel("Motifs").selectOption("null");
  // The degrees fix this count, so chance gives just the same.
  await expect(page.getByTestId("significance-detail")).toContainText("55 ± 0 by chance");
  await expectAccessible(page);
});

test("a slow count shows an estimate that is marked as one, and so does a slow census", async ({
  page,
}) => {
  await openFile(page, "dense.txt", randomEdges(400, 0.1));
  await typeMotif(page, "path:9");
  await expect(page.getByTestId("estimate")).toContainText(/Estimate 95% interval .+ to /);
  await expect(page.getByTestId("total")).toContainText("≈");
  await expect(page.getByTestId("total").locator("data")).toHaveCount(0);
  await button(page, "Cancel").click();
  await expect(page.getByTestId("estimate")).toBeVisible();
  await expectAccessible(page);
  await typeMotif(page, "vertex");
  await expectCount(page, 400);
  await expect(page.getByTestId("estimate")).toHaveCount(0);

  await openTab(page, "Census");
  await button(page.getByRole("group", { name: "Vertices in a motif" }), "7").click();
  await expect(page.getByTestId("census-estimate")).toBeVisible();
  await expect(page.getByRole("option", { name: /≈.*± [\d.]+%/ }).first()).toBeVisible();
  await expect(button(page, "Save the census as CSV")).toHaveCount(0);
});
