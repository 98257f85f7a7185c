import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import {
  drag,
  drawingSvg,
  expectDrawn,
  findVertex,
  hubEdges,
  hubPosition,
  openStyle,
} from "./drawing-helpers.js";
import {
  expect,
  expectCount,
  expectNumber,
  openExplorer,
  openFile,
  openTab,
  sharedFile,
  test,
  typeMotif,
} from "./helpers.js";

test.beforeEach(({ page }) => openExplorer(page));

/** Each row of the roots table as "root shape multiplier placements". */
function rootRows(page: Page) {
  return page
    .getByRole("table", { name: "Roots" })
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) => {
        const numbers = [...row.querySelectorAll<HTMLDataElement>(".numeric data")]
          .map(({ value }) => value)
          .slice(0, 2);
        return [
          row.querySelector(".clipped")?.textContent,
          row.querySelector("svg")?.dataset.shape,
          ...numbers,
        ].join(" ");
      }),
    );
}

async function expectRegions(page: Page, [count, inShell, boundary, inCore]: (bigint | number)[]) {
  await expectCount(page, count);
  for (const [id, value] of Object.entries({ inShell, boundary, inCore }))
    await expectNumber(page.getByTestId(id), value);
}

test("Figure 1 opens counted, and the gallery gives its worked values", async ({ page }) => {
  await expect(page.getByRole("list", { name: "Legend" }).getByRole("listitem")).toHaveText([
    "1-shell 11",
    "2-core only 1",
    "3-core and deeper 4",
    "roots 4",
  ]);
  expect(await rootRows(page)).toContain("e (()) 3 3");
  await page.getByRole("button", { name: "3-path" }).click();
  await expectRegions(page, [40, 1, 35, 4]);
  expect((await rootRows(page)).filter((row) => row.startsWith("e ")).sort()).toEqual([
    "e ((())) 1 1",
    "e (()()) 3 1",
    "e (()) 3 2",
  ]);
  await page.getByRole("button", { name: "paw" }).click();
  await expectRegions(page, [26, 0, 24, 2]);
  await openStyle(page);
  await page.getByLabel("Every shell").check();
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("3-shell 4");
});

test("a dropped C. elegans network gives the 8-vertex star with the hub's multipliers", async ({
  page,
}) => {
  const text = readFileSync(sharedFile("networks/celegans_lci.edges"), "utf8");
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], "celegans_lci.edges"));
    return transfer;
  }, text);
  await page.getByTestId("drawing").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByTestId("network-size")).toHaveText("117 vertices, 123 edges");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("1-shell 99");
  await page.getByRole("button", { name: "Families" }).click();
  await page.getByRole("button", { name: "star" }).click();
  await page.getByLabel("Motif vertices").fill("8");
  await expectRegions(page, [7327623848, 0, 7327623848, 0]);
  // The hub's 84 leaves give C(84, 7) stars on their own.
  expect(await rootRows(page)).toContain(`1 (${"()".repeat(7)}) 4529365776 1`);
  await expect(page.getByTestId("total")).toHaveText("7.33 billion");
});

test("a row lights its tree, and a vertex in the drawing selects its rows", async ({ page }) => {
  const selected = page.locator("tbody tr[aria-current] .root-name");
  const plain = await drawingSvg(page);
  await page.getByRole("row", { name: /^e / }).click();
  await expect(page.getByTestId("marks")).toContainText("5 vertices in its tree");
  const names = [...(await drawingSvg(page)).matchAll(/>(\w+)<\/text>/g)].map(([, name]) => name);
  // Its neighbours in the core are lit with its tree.
  expect([...new Set(names)].sort()).toEqual(["a", "d", "e", "e1", "e2", "e3", "e5", "e6"]);
  await page.getByRole("button", { name: "Clear the selection" }).click();
  expect(await drawingSvg(page)).toBe(plain);

  const { x, y } = await hubPosition(page);
  await page.mouse.move(x, y);
  await expect(page.getByRole("tooltip")).toContainText("degree 6 · coreness 3");
  await page.mouse.click(x, y);
  await expect(selected).toHaveText("a");
  await findVertex(page, "E6");
  await expect(selected).toHaveText("e");
});

test("the table sorts both ways", async ({ page }) => {
  const multipliers = async () => (await rootRows(page)).map((row) => row.split(" ")[2]).join("");
  await page.getByRole("button", { name: "Multiplier", exact: true }).click();
  await expect.poll(multipliers).toBe("3321");
  await page.getByRole("button", { name: "Multiplier", exact: true }).click();
  await expect.poll(multipliers).toBe("1233");
  await page.reload();
  await expect.poll(multipliers).toBe("1233");
});

test("the drawing pans, zooms, fits and takes a force layout", async ({ page }) => {
  const start = await hubPosition(page);
  const box = await page.getByTestId("drawing").boundingBox();
  await drag(page, { x: Number(box?.x) + 20, y: Number(box?.y) + 60 }, 30, 40);
  const panned = await hubPosition(page);
  expect(panned).toEqual({
    x: expect.closeTo(start.x + 30, 0),
    y: expect.closeTo(start.y + 40, 0),
  });
  await page.mouse.move(panned.x - 100, panned.y);
  await page.mouse.wheel(0, -200);
  expect((await hubPosition(page)).x).toBeGreaterThan(panned.x + 10);
  await page.getByRole("button", { name: "Fit the drawing" }).click();
  expect(await hubPosition(page)).toEqual(start);
  await page.getByRole("button", { name: "Force" }).click();
  expect(await hubPosition(page)).not.toEqual(start);
  await expectCount(page, 39);
});

test("a motif drawn by keyboard is counted at each step", async ({ page }) => {
  const vertex = (number: number) => page.getByRole("button", { name: `Vertex ${number},` });
  const add = () => page.getByRole("button", { name: "Add a vertex" }).press("Enter");
  await page.getByRole("button", { name: "Draw", exact: true }).click();
  await page.getByRole("button", { name: "Start over" }).click();
  await expectCount(page, 16);
  await add();
  await expectCount(page, 19);
  await add();
  await expectCount(page, 40);
  await vertex(1).press("Enter");
  await expectCount(page, 5);
  await add();
  await expect(page.getByRole("alert")).toContainText(/connected/);
  await expectCount(page, 5);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText(/connected/);
  await expectCount(page, 5);
  await vertex(4).click();
  await vertex(2).click();
  await expectCount(page, 26);
  await vertex(4).press("Delete");
  await expectCount(page, 5);
});

test("plain search gives the same count in more steps, and a slow one can be replaced or cancelled", async ({
  page,
}) => {
  const steps = async () =>
    Number(await page.getByTestId("steps").locator("data").getAttribute("value"));
  await openFile(page, "hub.txt", hubEdges(200));
  await typeMotif(page, "star:3");
  await expectCount(page, 20_300);
  const few = await steps();
  await page.getByRole("button", { name: "How it was counted" }).click();
  await page.getByRole("button", { name: "Plain Grochow–Kellis" }).click();
  await expect(page.getByText("no multipliers to show")).toBeVisible();
  await expectCount(page, 20_300);
  expect(await steps()).toBeGreaterThan(Math.max(20_000, 100 * few));

  await typeMotif(page, "star:12");
  await expect(page.getByRole("progressbar", { name: "Counting" })).toBeVisible();
  await expect(page.getByTestId("total").locator("data")).toHaveCount(0);
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByRole("progressbar", { name: "Counting" })).toBeVisible();
  await typeMotif(page, "triangle");
  await expectCount(page, 1);
});

test("a total known from the census shows while the count is still running", async ({ page }) => {
  await openFile(page, "hub.txt", hubEdges(200));
  await page.getByRole("button", { name: "How it was counted" }).click();
  await page.getByRole("button", { name: "Plain Grochow–Kellis" }).click();
  await openTab(page, "Census");
  await page
    .getByRole("group", { name: "Vertices in a motif" })
    .getByRole("button", { name: "8" })
    .click();
  await expect(page.getByTestId("census-summary")).toContainText("trillion");
  await openTab(page, "Count");
  await typeMotif(page, "star:8");
  // C(200, 7) + 2 C(200, 6), which plain search would have to visit one by one.
  await expectCount(page, 2448713467200);
  await expect(page.getByRole("progressbar", { name: "Working out the roots" })).toBeVisible();
});

test("a huge count reads at a glance and copies exactly", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openFile(page, "hub.txt", hubEdges(200));
  await typeMotif(page, "star:21");
  // C(200, 20) + 2 C(200, 19)
  await expectCount(page, 1970181774258477161427285240n);
  await expect(page.getByTestId("total")).toHaveText("1.97 × 10²⁷");
  await page.getByTestId("total").selectText();
  await page.keyboard.press("ControlOrMeta+c");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    "1970181774258477161427285240",
  );
});

test("examples carry their credit, and sliders and seed remake a generated one", async ({
  page,
}) => {
  await typeMotif(page, "triangle");
  await page.getByLabel("Example").selectOption("karate");
  await expectCount(page, 45);
  await page.getByText("Source and licence").click();
  await expect(page.getByText(/Zachary.*BSD/)).toBeVisible();
  await page.getByLabel("Example").selectOption("lesmis");
  await expectCount(page, 467);
  await page.getByLabel("Example").selectOption("tree");
  await page.getByRole("slider", { name: "Vertices" }).fill("50");
  await expect(page.getByTestId("network-size")).toHaveText("50 vertices, 49 edges");
  await expectDrawn(page);
  const first = await drawingSvg(page);
  await page.getByLabel("Seed").fill("2");
  await page.keyboard.press("Enter");
  await expect.poll(() => drawingSvg(page)).not.toBe(first);
});

test("zooming in brings names, and strengthens the edges in view", async ({ page }) => {
  await page.getByLabel("Example").selectOption("worm");
  await expect(page.getByTestId("network-title")).toHaveText("Worm neurons");
  const look = async () => {
    const [drawing] = (await drawingSvg(page)).split('<g id="legend">');
    const alphas = [...drawing.matchAll(/<path [^>]*opacity="([\d.]+)"/g)].map(([, alpha]) =>
      Number(alpha),
    );
    return {
      names: drawing.split("<text").length,
      strong: alphas.filter((alpha) => alpha > 0.3).length / alphas.length,
    };
  };
  const far = await look();
  for (const _ of [1, 2]) await page.getByRole("button", { name: "Zoom in" }).click();
  const near = await look();
  expect(near.names).toBeGreaterThan(3 * far.names);
  expect(near.strong).toBeGreaterThan(1.5 * far.strong);
});
