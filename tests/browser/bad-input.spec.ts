import { drawingSvg, exportAs, findVertex, hubEdges } from "./drawing-helpers.js";
import {
  expect,
  expectCount,
  openExplorer,
  openFile,
  pickFile,
  test,
  typeMotif,
} from "./helpers.js";

test.beforeEach(({ page }) => openExplorer(page));

test("a bad motif names its cause, and the screen keeps what it had", async ({ page }) => {
  for (const [text, cause] of [
    ["a-b,c-d", /connected/],
    ["", /empty|no vertices/],
    ["star:33", /32/],
  ] as const) {
    await typeMotif(page, text);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expectCount(page, 39);
  }
});

test("a damaged saved file or link names its cause", async ({ page }) => {
  await pickFile(page, "new.coremotif.json", '{"coremotif":5}');
  await expect(page.getByRole("alert")).toContainText("new.coremotif.json: it is in format 5");
  await page.goto("about:blank");
  await page.goto("./#v1.AAAA");
  await expectCount(page, 39);
  await expect(page.getByRole("alert")).toContainText("cut short or damaged");
});

test("an empty or edgeless network gives zeros", async ({ page }) => {
  await openFile(page, "lone.net", "*Vertices 3\n*Edges\n");
  await expectCount(page, 0);
  expect((await drawingSvg(page)).split('<g id="legend">')[0].match(/<circle/g)).toHaveLength(3);
  await openFile(page, "none.gml", "graph [ ]");
  await expect(page.getByText("This network has no vertices.")).toBeVisible();
  await expectCount(page, 0);
});

test("a network too large to draw is still counted", async ({ page }) => {
  await openFile(page, "large.txt", hubEdges(70_000));
  await expect(page.getByText("Too large to draw")).toBeVisible();
  await typeMotif(page, "paw");
  await expectCount(page, 70_000);
});

test("hostile names stay text on the page and in every export", async ({ page }) => {
  const markup = "<img src=x>";
  await openFile(
    page,
    "<i>.csv",
    `source,target\n${markup},=1+1\n=1+1,c\nc,${markup}\n${markup},a&b\n=1+1,]]>\n`,
  );
  await expectCount(page, 1);
  await expect(page.locator(".root-name")).toHaveText([markup, "=1+1"]);
  const svg = await drawingSvg(page);
  await findVertex(page, "<img");
  await expect(page.getByTestId("marks")).toContainText(markup);
  await expect(page.locator('img[src="x"], main i')).toHaveCount(0);

  const graphml = (await exportAs(page, "Network as GraphML")).text;
  for (const text of [svg, graphml]) {
    const parsed = await page.evaluate((xml) => {
      const file = new DOMParser().parseFromString(xml, "application/xml");
      return {
        faults: file.querySelectorAll("parsererror, img, i").length,
        text: file.documentElement.textContent,
      };
    }, text);
    expect(parsed).toEqual({ faults: 0, text: expect.stringContaining(markup) });
  }
  expect((await exportAs(page, "Roots as CSV")).text).toContain("\r\n'=1+1,(()),1,1,1\r\n");
});

test("after the engine crashes, a message shows and the network still counts", async ({ page }) => {
  // A call that is still under way would take the crash in the count's place.
  await expect(page.getByTestId("one-instance")).toBeVisible();
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      performance.now = () => {
        throw new WebAssembly.RuntimeError("unreachable");
      };
    });
  }
  await typeMotif(page, "paw");
  await expect(page.getByRole("alert")).toContainText(/The engine stopped.*still open/);
  await page.getByRole("button", { name: "Try again" }).click();
  await expectCount(page, 26);
});
