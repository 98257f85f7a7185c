// What a newcomer sees unasked: on the first screen, in each example, and with a file of their own.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expectDrawn, openStyle } from "./drawing-helpers.js";
import {
  expect,
  expectCount,
  openExplorer,
  openFile,
  openTab,
  test,
  typeMotif,
} from "./helpers.js";
import { button, followLink, numbersIn, starEdges } from "./view-helpers.js";

test.use({ viewport: { width: 1280, height: 800 } });
test.beforeEach(({ page }) => openExplorer(page));

const drawing = (page: Page) => page.getByTestId("drawing");
const motifField = (page: Page) => page.getByLabel("Motif as text");
const layout = (page: Page) =>
  page.getByRole("group", { name: "Layout" }).getByRole("button", { pressed: true });

async function chooseExample(page: Page, id: string) {
  const menu = page.getByLabel("Example");
  await menu.selectOption(id);
  const title = await menu.locator(`option[value="${id}"]`).innerText();
  await expect(page.getByTestId("network-title")).toHaveText(title);
}

test("the first screen marks one instance, and ties it to a root and its multiplier", async ({
  page,
}) => {
  await expect(drawing(page)).toHaveAttribute("data-halo", "5");
  await expect(page.getByTestId("one-instance")).toHaveText(
    /yellow hangs .*from the root a, whose tree has 2 of those \(the multiplier\); with 12 ways .* 24 of the 39\./,
  );
  const rows = page.getByRole("table", { name: "Roots" }).locator("tbody tr");
  await expect(rows).toHaveCount(4);
  await expect(rows.last()).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("dialog")).toHaveCount(0);

  const details = [
    page.getByTestId("aborts"),
    page.getByRole("group", { name: "Method" }),
    page.getByTestId("inCore"),
  ];
  for (const detail of details) await expect(detail).toBeHidden();
  await button(page, "How it was counted").click();
  for (const detail of details) await expect(detail).toBeVisible();
});

test("pointing at a row marks the copies of its shape, and leaving it brings the instance back", async ({
  page,
}) => {
  await typeMotif(page, "path:3");
  await expectCount(page, 40);
  const rowOf = (shape: string) =>
    page.getByRole("row", { name: /^e / }).filter({ has: page.locator(`[data-shape="${shape}"]`) });
  // The root e has the children e1, e2 and e3, and only e2 has a child.
  await rowOf("(()())").hover();
  await expect(drawing(page)).toHaveAttribute("data-halo", "4");
  await expect(page.getByTestId("roots-note")).toContainText("The tree of e has 3 copies");
  await rowOf("((()))").hover();
  await expect(page.getByTestId("roots-note")).toContainText("has 1 copy");
  await expect(drawing(page)).toHaveAttribute("data-halo", "3");
  await page.mouse.move(0, 0);
  await expect(page.getByTestId("roots-note")).toContainText("Point at a row");
});

test("every example opens on a motif that it has, with one instance marked", async ({ page }) => {
  test.slow();
  const ids = await page
    .getByLabel("Example")
    .locator("option:enabled")
    .evaluateAll((options: HTMLOptionElement[]) => options.map(({ value }) => value));
  expect(ids.length).toBeGreaterThan(10);
  const layouts = { worm: "Layers", regulatory: "Layers", davis: "Two rows", factions: "Force" };
  for (const id of ids.filter((it) => it !== "empty").reverse()) {
    await chooseExample(page, id);
    await expect(page.getByTestId("total").locator("data"), id).toHaveAttribute("value", /^[1-9]/);
    await expect(layout(page), id).toHaveText(layouts[id] ?? "Core–periphery");
    await expect(drawing(page), id).toHaveAttribute("data-halo", /^[1-9]/);
    const caption = page.getByTestId("caption");
    expect((await caption.innerText()).split(". ").length, id).toBeGreaterThan(1);
  }
});

test("a chosen motif stays, and where it cannot occur the page says why and offers one that does", async ({
  page,
}) => {
  const whyNone = page.getByTestId("why-none");
  await button(page, "bull").click();
  for (const [id, reason] of Object.entries({
    tree: "it has a cycle, and the network has none",
    lanl: "it holds a triangle, and the network has none",
    davis: "in a two-mode network every cycle is even",
  })) {
    await chooseExample(page, id);
    await expect(whyNone).toContainText(reason);
    await expect(motifField(page)).toHaveValue("bull");
  }
  await expect(page.getByTestId("chance")).toHaveCount(0);
  await whyNone.getByRole("button", { name: "Count the square instead" }).click();
  await expectCount(page, 341);

  await openFile(page, "k4.edges", "a b\na c\na d\nb c\nb d\nc d\n");
  await expect(whyNone).toContainText("wherever its edges occur (3 in all)");
});

test("a file opens on a motif and a layout that suit it, and the way back restores its look", async ({
  page,
}) => {
  await openFile(page, "star.edges", starEdges("h", 5));
  await expect(motifField(page)).toHaveValue("star:4");
  await expectCount(page, 10);
  await openFile(page, "loop.dot", "digraph { a->b->c; a->c }");
  await expect(motifField(page)).toHaveValue("ffl");
  await expect(layout(page)).toHaveText("Layers");

  await button(page, "Force").click();
  await chooseExample(page, "lesmis");
  await expect(layout(page)).toHaveText("Core–periphery");
  await page.getByRole("button", { name: "Back to loop.dot" }).click();
  await expect(layout(page)).toHaveText("Force");
  await expect(page.getByLabel("Every shell")).not.toBeChecked();
  // The motif that came back with the file was the page's choice too, so it gives way again.
  await chooseExample(page, "tree");
  await expect(motifField(page)).toHaveValue("fork");
});

test("a file's settings leave the gallery its rows", async ({ page }) => {
  await openFile(page, "regw.csv", readFileSync("tests/fixtures/columns/regw.csv"));
  await page.getByLabel("Directed", { exact: true }).check();
  for (const name of ["feed-forward", "mutual pair"])
    await expect(button(page, name)).toBeInViewport({ ratio: 1 });
  await page.getByLabel("Directed", { exact: true }).uncheck();
  await expect(button(page, "feed-forward")).toHaveCount(0);
  const thirdRow = await button(page, "bowtie").boundingBox();
  const field = await motifField(page).boundingBox();
  expect(thirdRow.y + thirdRow.height).toBeLessThanOrEqual(field.y);
});

test("the marked instance can be turned off, and a link keeps that", async ({ page }) => {
  await openStyle(page);
  await page.getByLabel("Mark one instance").uncheck();
  await page.keyboard.press("Escape");
  const other = await followLink(page);
  await expectCount(other, 39);
  await expectDrawn(other);
  await expect(other.getByTestId("one-instance")).toHaveCount(0);
  await expect(drawing(other)).not.toHaveAttribute("data-halo");
  await chooseExample(other, "karate");
  await expect(other.getByLabel("Mark one instance")).not.toBeChecked();
});

test("Count and Hubs say why their figures for one root differ", async ({ page }) => {
  await chooseExample(page, "lanl");
  await page.getByLabel("Find a vertex").fill("#359");
  await page.keyboard.press("Enter");
  const rows = page.getByRole("row", { name: /^359 / });
  await rows.first().hover();
  await expect(page.getByTestId("roots-note")).toHaveText(
    /add up to 57 instances\. Hubs adds the 70 .* has 127\./,
  );
  await openTab(page, "Hubs");
  expect(await numbersIn(page.getByTestId("hub-instances"))).toEqual([127n]);
  await expect(page.getByTestId("hub-split")).toHaveText(
    /#359 itself is in 57 of these.* leaves 70 /,
  );
});

test("a search takes names as they are shown, and an exact one comes first", async ({ page }) => {
  await openFile(page, "names.edges", "133 33\n33 330\nabc ab\nAB ABC\nab 33\nAB 33\n");
  const matches = async (query: string) => {
    await page.getByLabel("Find a vertex").fill(query);
    return page.getByRole("listbox", { name: "Matches" }).getByRole("option").allInnerTexts();
  };
  expect(await matches("#33")).toEqual(["33", "330"]);
  expect(await matches("AB")).toEqual(["AB", "ab", "abc", "ABC"]);
  expect(await matches("Abc")).toEqual(["abc", "ABC"]);
});

test("a word of a typed motif that is also a vertex's name gets a note", async ({ page }) => {
  const help = page.locator("#motif-help");
  await typeMotif(page, "a-b,b-c");
  await expectCount(page, 40);
  await expect(help).toContainText("Or type");
  await chooseExample(page, "worm");
  await typeMotif(page, "AVAL->b,b->c");
  await expect(help).toContainText("AVAL stands for any vertex");
});

test("the board follows typed text, also text that it has itself made", async ({ page }) => {
  const vertices = page.getByRole("button", { name: /^Vertex \d+,/ });
  const add = () => button(page, "Add a vertex").press("Enter");
  await button(page, "Draw").click();
  await typeMotif(page, "cycle:6");
  await expect(vertices).toHaveCount(6);
  await button(page, "Start over").click();
  await add();
  await expectCount(page, 19);
  const edge = await motifField(page).inputValue();
  await add();
  await expectCount(page, 40);
  await typeMotif(page, edge);
  await expect(vertices).toHaveCount(2);

  // A vertex on its own leaves the motif as it was, and typing that again tidies the board.
  await add();
  await expect(page.getByRole("alert")).toContainText("connected");
  await typeMotif(page, edge);
  await expect(vertices).toHaveCount(2);
  await expect(page.getByRole("alert")).toHaveCount(0);
});
