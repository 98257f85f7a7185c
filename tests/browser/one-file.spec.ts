// The explorer as one file: from the disk, and in a frame that allows nothing but scripts.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { expectDrawn, exportAs } from "./drawing-helpers.js";
import {
  expect,
  expectCount,
  openExplorer,
  openFile,
  openTab,
  sandboxed,
  savedAs,
  test,
  typeMotif,
} from "./helpers.js";
import { button, openLesson } from "./view-helpers.js";

const NAME = "</script><!--<script>$&$'é";
const PAW = `source,target\n"${NAME}",b\nb,c\nc,"${NAME}"\n"${NAME}",d\n"${NAME}",e\n`;

/** Opens a file from the disk. What comes back grows by every request for anything else. */
async function openFromDisk(page: Page, url: string) {
  const requests: string[] = [];
  page.on("request", (it) => /^(blob|data):/.test(it.url()) || requests.push(it.url()));
  await page.goto(url);
  requests.shift();
  return requests;
}

test("an exported screen opens from the disk, does everything, and hands itself on", async ({
  page,
}) => {
  await openExplorer(page);
  await openFile(page, "<b>.csv", PAW);
  await typeMotif(page, "paw");
  await openTab(page, "Hubs");
  const { bytes } = await exportAs(page, "Explorer as HTML");
  expect(bytes.length).toBeLessThan(3_000_000);

  const requests = await openFromDisk(page, savedAs("first.html", bytes));
  await expect(page.getByTestId("network-title")).toHaveText("<b>.csv");
  await expect(page.getByRole("table", { name: "Hubs" })).toContainText(NAME);
  await openTab(page, "Count");
  await expectCount(page, 2);
  await openFile(page, "bull.dot", "graph { a -- b -- c -- a; a -- {d e f}; b -- g }");
  await button(page, "Force").click();
  await expectDrawn(page);
  await page.reload();
  await expectCount(page, 4);
  await button(page.getByRole("banner"), "Share").click();
  await expect(button(page, "Save a file")).toBeVisible();
  await expect(page.getByLabel("Link", { exact: true })).toHaveCount(0);
  await page.keyboard.press("Escape");

  await page.getByLabel("Example").selectOption("karate");
  await expect(page.getByTestId("network-title")).toHaveText("Karate club");
  await typeMotif(page, "triangle");
  await expectCount(page, 45);
  const again = await exportAs(page, "Explorer as HTML");
  expect(requests.filter((url) => !url.endsWith("first.html"))).toEqual([]);
  expect(Math.abs(again.bytes.length - bytes.length)).toBeLessThan(5000);
  await page.goto(savedAs("second.html", again.bytes));
  await expectCount(page, 45);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("in a sandboxed frame it counts, tests, and takes typed answers", async ({ page }) => {
  await openExplorer(page);
  const { text } = await exportAs(page, "Explorer as HTML");
  const requests = await openFromDisk(page, savedAs("frame.html", sandboxed(text)));
  const frame = page.frameLocator("iframe") as unknown as Page;
  await expectCount(frame, 39);
  await typeMotif(frame, "star:4");
  await expectCount(frame, 27);
  await frame.getByLabel("Example").selectOption("lesmis");
  await openTab(frame, "Significance");
  await expect(frame.getByTestId("significance-status")).toContainText("1,000");
  await openLesson(frame, 11);
  await button(frame, "Check").click();
  await expect(frame.getByTestId("verdict")).toContainText("Not quite.");
  await expect(frame.getByRole("alert")).toHaveCount(0);
  expect(requests).toEqual([]);
});

test("npx coremotif writes it, and refuses what would not open", async ({ page }) => {
  const [file, html] = ["paw.csv", "paw.html"].map((name) => test.info().outputPath(name));
  const write = (...words: string[]) =>
    spawnSync(process.execPath, ["bin/coremotif.mjs", file, ...words], { encoding: "utf8" });
  writeFileSync(file, PAW);
  expect(write("--html", html, "-m", "a-b,c-d").stderr).toContain("connected");
  expect(write("--html", file).stderr).toContain("ends in .html");
  expect(readFileSync(file, "utf8")).toBe(PAW);
  expect(write("--html", html, "-m", "paw").status).toBe(0);
  await page.goto(pathToFileURL(html).href);
  await expectCount(page, 2);
  await expect(page.getByRole("tabpanel")).toContainText(NAME);
  writeFileSync(file, "graph [ node [ id 1");
  expect(write("--html", html).stderr).toContain("paw.csv: ");
});

test("a damaged file says so", async ({ page }) => {
  const whole = readFileSync("dist/site/one-file.html", "utf8");
  await page.goto(savedAs("screen.html", whole.replace(/id="screen".*?>/, '$&{"coremotif":2')));
  await expect(page.getByRole("alert")).toContainText("this file’s network, which is damaged");
  await page.goto(savedAs("parts.html", whole.replace('"H4sI', '"AAAA')));
  await expect(page.locator("body")).toContainText("This file is damaged");
});
