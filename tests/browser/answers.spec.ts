import { drawingSvg, findVertex, hubEdges } from "./drawing-helpers.js";
import {
  downloadFrom,
  expect,
  expectAccessible,
  expectCount,
  expectNumber,
  openExplorer,
  openFile,
  openTab,
  test,
  typeMotif,
} from "./helpers.js";
import { button, numbersIn, randomEdges } from "./view-helpers.js";

test.beforeEach(({ page }) => openExplorer(page));

test("roles tell which vertices the instances are on", async ({ page }) => {
  await openFile(page, "hub.txt", hubEdges(4));
  await typeMotif(page, "paw");
  await expectCount(page, 4);
  const roles = page
    .getByRole("list", { name: "Leading vertices in each role" })
    .getByRole("listitem");
  await expect
    .poll(async () => (await roles.allTextContents()).sort())
    .toEqual(["hub 4all 1", "p 4q 4all 2", "v0 1v1 1v2 1all 4"]);

  const before = await drawingSvg(page);
  await button(page, "Size the drawing by role 1").click();
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("Size: role 1");
  expect(await drawingSvg(page)).not.toBe(before);

  await findVertex(page, "v2");
  await expectNumber(page.getByTestId("vertex-roles"), 1);
  await button(page, "Show an instance with v2").click();
  await expect(page.getByTestId("marks")).toContainText("Instance 1 of 1 with v2");
  expect((await page.getByTestId("instance").innerText()).split(", ").sort()).toEqual([
    "hub",
    "p",
    "q",
    "v2",
  ]);
  await expectAccessible(page);

  const [header, hub] = (await downloadFrom(button(page, "Save the roles as CSV"))).text.split(
    "\r\n",
  );
  expect([header, hub.split(",", 4).sort()]).toEqual([
    "vertex,role1,role2,role3,motif,name1,name2,name3",
    ["0", "0", "4", "hub"],
  ]);
});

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

test("the search and the equations give the same table of roots", async ({ page }) => {
  const tables: bigint[][] = [];
  await button(page, "How it was counted").click();
  for (const [method, sign] of [
    ["Subtrees", "search steps"],
    ["Equations", "By the peeling equations ·"],
  ]) {
    await button(page, method).click();
    await expect(page.locator(".method")).toContainText(sign);
    await expectCount(page, 39);
    tables.push(await numbersIn(page.getByRole("table", { name: "Roots" })));
  }
  expect(tables[0].length).toBeGreaterThan(0);
  expect(tables[1]).toEqual(tables[0]);
});

test("a slow count shows an estimate that is marked as one, and so does a slow census", async ({
  page,
}) => {
  await openFile(page, "dense.txt", randomEdges(400, 0.1));
  await typeMotif(page, "path:9");
  await expect(page.getByRole("tabpanel")).toContainText("9-vertex path");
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
