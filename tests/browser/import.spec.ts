import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import {
  expect,
  expectAccessible,
  expectCount,
  openExplorer,
  openFile,
  PHONE,
  pickFile,
  test,
  typeMotif,
} from "./helpers.js";

const size = (page: Page) => page.getByTestId("network-size");

async function showReading(page: Page) {
  await page.getByRole("button", { name: /how (it was read|to read it)/i }).click();
  return page.getByRole("dialog", { name: "How the file was read" });
}

function transfer(page: Page, text: string, fileName?: string) {
  return page.evaluateHandle(
    ([text, fileName]) => {
      const data = new DataTransfer();
      if (fileName) data.items.add(new File([text], fileName));
      else data.setData("text/plain", text);
      return data;
    },
    [text, fileName],
  );
}

async function paste(page: Page, text: string) {
  const clipboardData = await transfer(page, text);
  await clipboardData.evaluate((clipboardData) => {
    const event = new ClipboardEvent("paste", { clipboardData, bubbles: true });
    document.activeElement.dispatchEvent(event);
  });
}

test.beforeEach(({ page }) => openExplorer(page));

test("a gzipped file is recognised, summed up and counted", async ({ page }) => {
  const gexf = readFileSync(new URL("../fixtures/formats/paw.gexf", import.meta.url));
  await openFile(page, "download", gzipSync(gexf));
  await expect(page.getByTestId("import-summary")).toContainText("GEXF. Nothing was changed.");
  await typeMotif(page, "paw");
  await expectCount(page, 1);
  await expect(await showReading(page)).toContainText(
    "5 vertices, 4 edges. Kept 1 vertex without an edge. Its stored positions",
  );
});

test("a file can be dropped, and its changes are told, also after a reload", async ({ page }) => {
  const dataTransfer = await transfer(page, "a b\nb a\nb b\nb c\n", "dropped.txt");
  await page.dispatchEvent("main", "dragenter", { dataTransfer });
  await expect(page.getByText("Drop the file to open it")).toBeVisible();
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.getByText("Drop the file to open it")).toBeHidden();
  await expect(size(page)).toHaveText("3 vertices, 2 edges");
  const summary = page.getByTestId("import-summary");
  await expect(summary).toContainText("Dropped 1 self-loop. Merged 1 repeated edge");
  await expect(async () => {
    await page.reload();
    await expect(summary).toContainText("Dropped 1 self-loop.", { timeout: 5000 });
  }).toPass({ timeout: 10_000 });
});

test("text can be pasted on the page or in the dialog, but not from a field", async ({ page }) => {
  await paste(page, "Source\tTarget\nAda\tBo Li\n");
  await expect(size(page)).toHaveText("2 vertices, 1 edge");

  await page.getByLabel("Motif as text").focus();
  await paste(page, "1 2\n2 3\n3 4\n");
  await page.getByRole("button", { name: "Paste" }).click();
  const dialog = page.getByRole("dialog", { name: "Paste a network" });
  await dialog.getByRole("textbox").fill("graph {\n a --\n}");
  await dialog.getByRole("button", { name: "Open" }).click();
  await expect(dialog.getByRole("alert")).toContainText("line 3: expected a vertex");
  await expect(size(page)).toHaveText("2 vertices, 1 edge");
  await expectAccessible(page);

  await dialog.getByRole("textbox").fill("graph { a -- b -- c }");
  await dialog.getByRole("button", { name: "Open" }).click();
  await expect(dialog).toBeHidden();
  await expect(size(page)).toHaveText("3 vertices, 2 edges");
});

test("a table's header and columns can be chosen", async ({ page }) => {
  await openFile(page, "table.csv", "who,whom,where\na,b,p\nb,c,q\nc,a,r\n");
  await expect(size(page)).toHaveText("5 vertices, 4 edges");
  const dialog = await showReading(page);
  await expect(dialog.getByRole("row")).toHaveCount(5);

  await dialog.getByRole("button", { name: "Read the first row as a header" }).click();
  await expect(dialog.getByRole("status")).toContainText("3 vertices, 3 edges");
  await expect(dialog.getByLabel("The first row is a header")).toBeChecked();
  await dialog.getByLabel("Edges to").selectOption({ label: "3: where" });
  await expect(size(page)).toHaveText("6 vertices, 3 edges");
  await dialog.getByLabel("The first row is a header").click();
  await expect(size(page)).toHaveText("8 vertices, 4 edges");
  await expectAccessible(page);

  await dialog.getByRole("button", { name: "Reset the choices" }).click();
  await expect(size(page)).toHaveText("5 vertices, 4 edges");
});

test("the format can be overridden, and a wrong one loses nothing", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.getByRole("button", { name: /^Network/ }).click();
  await openFile(page, "numbers.txt", "1 2 3\n2 4 5\n");
  const dialog = await showReading(page);
  await dialog.getByLabel("Format").selectOption({ label: "Adjacency list" });
  await expect(size(page)).toHaveText("5 vertices, 4 edges");
  await dialog.getByLabel("Format").selectOption({ label: "GML" });
  await expect(dialog.getByRole("alert")).toContainText("line 1: expected a key");
  await expect(size(page)).toHaveText("5 vertices, 4 edges");
  await dialog.getByLabel("Format").selectOption({ label: "Automatic" });
  await expect(size(page)).toHaveText("3 vertices, 2 edges");
});

test("a refused file leaves the network, and can be read another way", async ({ page }) => {
  await pickFile(page, "colons.txt", "a:b\nb:c\n");
  await expect(page.getByRole("alert")).toContainText("colons.txt: line 1: an edge needs two");
  await expectCount(page, 39);
  const dialog = await showReading(page);
  await dialog.getByLabel("Separator").selectOption({ label: "Colon" });
  await expect(size(page)).toHaveText("3 vertices, 2 edges");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("names stay text", async ({ page }) => {
  await openFile(page, "<b>.csv", "<img src=x>,=1+1\na,b\n");
  await expect(page.getByTestId("import-summary")).toContainText('"<img src=x>", "=1+1"');
  const dialog = await showReading(page);
  await expect(dialog.getByRole("cell").first()).toHaveText("<img src=x>");
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
});

const asFile = ([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const EDGES = ["links.csv", "Source,Target\n0,1\n1,2\n"];
const NODES = ["people.csv", "Id,Label,team\n0,Ada,x\n1,Bo,x\n2,Cy,y\n3,Di,y\n"];
const doubt = (page: Page) => page.getByRole("region", { name: /the network that you meant/ });

test("rival readings stand side by side, and one click settles the doubt", async ({ page }) => {
  const text = "Abel,Zeno\nAda,Bo\nBo,Cy\nCy,Ada\n";
  await openFile(page, "names.csv", text);
  const [taken, rival] = [/^Keep this/, /^Read the first row as a header/].map((name) =>
    doubt(page).getByRole("button", { name }),
  );
  await expect(taken).toContainText("5 vertices, 4 edgesAbel – Zeno");
  await expect(rival).toContainText("3 vertices, 3 edgesAda – Bo");
  await expectAccessible(page);
  await rival.click();
  await expect(size(page)).toHaveText("3 vertices, 3 edges");
  await expect(doubt(page)).toBeHidden();

  await openFile(page, "again.csv", text);
  await taken.click();
  await expect(doubt(page)).toBeHidden();
  await expect(size(page)).toHaveText("5 vertices, 4 edges");
  await expect(page.getByTestId("import-summary")).not.toContainText("may be");
});

test("two files give a network and its vertices, in either order", async ({ page }) => {
  const pick = (...files) => page.getByLabel("Network file").setInputFiles(files.map(asFile));
  await pick(NODES, EDGES);
  await expect(page.getByTestId("network-title")).toHaveText("links.csv");
  await expect(size(page)).toHaveText("4 vertices, 2 edges");
  await expect(doubt(page)).toBeHidden();

  const dialog = await showReading(page);
  await dialog.getByRole("button", { name: "Remove" }).click();
  await expect(size(page)).toHaveText("3 vertices, 2 edges");
  await dialog.getByLabel("Table of the vertices").setInputFiles(asFile(NODES));
  await expect(size(page)).toHaveText("4 vertices, 2 edges");
  await page.keyboard.press("Escape");

  await pick(["a.txt", "p q\nq r\n"], NODES);
  await expect(
    page.getByText(/Opened only a.txt: in the vertex table, no row names/),
  ).toBeVisible();
  await pick(["b.txt", "x y\n"], EDGES);
  await expect(page.getByText(/Opened only b.txt: the explorer shows one network/)).toBeVisible();
});
