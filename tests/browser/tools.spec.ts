import {
  discPlaces,
  drag,
  drawingSvg,
  expectDrawn,
  exportAs,
  findVertex,
  hubPosition,
} from "./drawing-helpers.js";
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

const size = (page) => page.getByTestId("network-size");
const marks = (page) => page.getByTestId("marks");

async function enter(page, label: string, text: string) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

async function join(page, from: string, to: string) {
  await findVertex(page, from);
  await enter(page, "Join to or part from", to);
}

test.beforeEach(({ page }) => openExplorer(page));

test("an edge draws a tree into the core, no vertex moves, and the edit is never lost", async ({
  page,
}) => {
  await typeMotif(page, "triangle");
  await button(page, "Edit").click();
  await expect(button(page, "New vertex")).toBeVisible();
  await drag(page, await hubPosition(page), 20, 10);
  const places = await discPlaces(page);
  await join(page, "e5", "e");
  await expect(marks(page)).toContainText(/: from 5 to 6.*e2 and e5 joined the 2-core/);
  await expectAccessible(page);
  await button(page, "Clear the selection").click();
  expect(await discPlaces(page)).toEqual(places);

  await button(page, "Show the original").click();
  await expectCount(page, 5);
  await button(page, "Back to 1 edit").click();
  await expectCount(page, 6);
  expect((await exportAs(page, "Edges as CSV")).text).toContain("e5,e,false\r\n");
  const other = await followLink(page);
  await expectCount(other, 6);
  await other.close();
  await page.reload();
  await expectCount(page, 6);
  expect(await discPlaces(page)).toEqual(places);

  await page.getByLabel("Example").selectOption("karate");
  await expectCount(page, 45);
  await button(page, "Back to Figure 1 of the paper (1 edit)").click();
  await expectCount(page, 6);
  await button(page, "Edit").click();
  for (const count of [45, 6, 5]) {
    await button(page, "Undo").click();
    await expectCount(page, count);
  }
  await expect(button(page, "Undo")).toBeDisabled();
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expectCount(page, 6);
});

test("a network is drawn from nothing with the pointer, and given arrows and types", async ({
  page,
}) => {
  await page.getByLabel("Example").selectOption("empty");
  await expect(page.getByText("Click anywhere to add a vertex.")).toBeVisible();
  await page.getByRole("region", { name: "Edit the network" }).getByLabel("Directed").check();
  await expect(button(page, "feed-forward")).toBeVisible();
  const [a, b, c] = [
    { x: 200, y: 150 },
    { x: 400, y: 150 },
    { x: 300, y: 320 },
  ];
  for (const [clicks, outcome] of [
    [[a], "1 vertex, 0 edges"],
    [[a, b], "2 vertices, 1 edge"],
    [[b, c], "3 vertices, 2 edges"],
    [[c, a], "3 vertices, 3 edges"],
  ] as const) {
    for (const position of clicks) await page.getByTestId("drawing").click({ position });
    await expect(size(page)).toHaveText(outcome);
    await expectDrawn(page);
  }
  await button(page, "feed-forward").click();
  await expectCount(page, 0);
  await page.getByTestId("drawing").click({ position: c });
  await page.getByLabel("Its edge").selectOption({ label: "to v1" });
  await button(page, "Reverse").click();
  await expectCount(page, 1);
  await enter(page, "Edge’s type", "repression");
  await enter(page, "Vertex’s type", "gene");
  await enter(page, "Name", "v1");
  await expect(page.getByRole("alert")).toContainText("called “v1” already");
  await enter(page, "Name", "<lacZ>");
  await expect(marks(page)).toContainText("<lacZ>gene");
  await typeMotif(page, "a-[repression]->b:gene");
  await expectCount(page, 1);
  await typeMotif(page, "ffl");
  await page.getByTestId("drawing").press("Delete");
  await expect(size(page)).toHaveText("2 vertices, 1 edge");
  await expect(marks(page)).toContainText("v1 and v2 left the 2-core");
});

test("narrowing says what is counted, and goes into links and pictures", async ({ page }) => {
  await typeMotif(page, "triangle");
  await button(page, "Narrow").click();
  await page.getByLabel("Core", { exact: true }).selectOption("3");
  await expectCount(page, 4);
  await expect(marks(page)).toContainText("Counting only: the 3-core4 of 16 vertices, 6 edges");
  expect(await drawingSvg(page)).toContain("Only: the 3-core");
  await button(page, "Count the whole network").click();
  await expectCount(page, 5);
  await findVertex(page, "e");
  await page.getByLabel("Ego network").selectOption("1");
  await expect(size(page)).toHaveText("6 vertices, 6 edges");
  const other = await followLink(page);
  await expect(marks(other)).toContainText("within 1 step of e");
  await expectCount(other, 1);
});

test("edges are kept by weight and by type, and then the largest component", async ({ page }) => {
  await openFile(
    page,
    "w.csv",
    "source,target,weight,kind\na,b,1,p\nb,c,5,p\nc,a,9,q\nc,d,9,p\nx,y,9,p\n",
  );
  await page.getByLabel("Edge types").selectOption("kind");
  await button(page, "Narrow").click();
  await page.getByRole("slider", { name: "Bound on weight" }).fill("5");
  await expect(size(page)).toHaveText("6 vertices, 4 edges");
  await page.getByLabel("q (1)").uncheck();
  await page.getByLabel("Largest component").check();
  await expect(size(page)).toHaveText("3 vertices, 2 edges");
  await expect(marks(page)).toContainText("weight ≥ 5; without q edges; the largest component");
  await expectAccessible(page);
  await button(page, "Undo").click();
  await expect(size(page)).toHaveText("6 vertices, 3 edges");
});
