// The shortest path through the whole page, for `npm run test:quick`.
import {
  downloadFrom,
  expect,
  expectCount,
  openExplorer,
  openFile,
  test,
  typeMotif,
} from "./helpers.js";

test("a file is counted, kept across a reload and exported", async ({ page }) => {
  await openExplorer(page);
  await openFile(page, "bowtie.csv", "from,to\na,b\nb,c\nc,a\nc,d\nd,e\ne,c\n");
  await typeMotif(page, "paw");
  await expectCount(page, 4);
  await page.reload();
  await expectCount(page, 4);
  await page.getByRole("button", { name: "Export", exact: true }).click();
  const { text } = await downloadFrom(page.getByRole("button", { name: "Edges as CSV" }));
  expect(text.trim().split("\n")).toHaveLength(7);
});
