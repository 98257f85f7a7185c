// The main job, a dropped file, a link and the one file, in the other two browser engines.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { sandboxed, savedAs } from "./helpers.js";
import { starEdges } from "./view-helpers.js";
import { ENGINES, launch } from "./webdriver.js";

const fixture = (path: string) =>
  readFileSync(new URL(`../fixtures/${path}`, import.meta.url), "utf8");

/** The explorer as one file, with a network's file in it. */
function oneFile(name: string, text: string, motif: string) {
  const screen = JSON.stringify({ files: [[name, btoa(text)]], motif }).replaceAll("<", "\\u003c");
  return readFileSync("dist/site/one-file.html", "utf8").replace(/id="screen".*?>/, `$&${screen}`);
}

for (const [name, { program }] of Object.entries(ENGINES)) {
  test.describe(name, () => {
    test.skip(!program, `${name} is not installed: \`node build/task.mjs browsers\` installs it`);
    const stops = [];
    let home: string;
    let browser: Awaited<ReturnType<typeof launch>>;

    test.beforeAll(async () => {
      home = test.info().outputPath("home");
      browser = await launch(name, home, (stop) => stops.unshift(stop));
    });
    test.afterAll(async () => {
      for (const stop of stops) await stop();
    });

    const shows = (selector: string, text: string) =>
      expect.poll(async () => (await browser.texts(selector)).join()).toContain(text);
    const counts = (count: string) =>
      expect.poll(async () => (await browser.texts("[data-testid=total] data"))[0]).toBe(count);

    /** The colours of the drawing, of which a blank canvas has one. */
    const colours = () =>
      browser.run(() => {
        const found = new Set();
        for (const canvas of document.querySelectorAll("[data-testid=drawing] canvas")) {
          if (canvas.width * canvas.height === 0) continue;
          const pixels = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height);
          for (const pixel of new Uint32Array(pixels?.data.buffer ?? [])) found.add(pixel);
        }
        return found.size;
      });

    test("draws, counts, and takes a census and a test", async ({ baseURL }) => {
      await browser.go(baseURL);
      await counts("39");
      await expect.poll(colours).toBeGreaterThan(50);
      await browser.click("[role=tab]", "Census");
      await shows(".census-tile", "39");
      await browser.click("[role=tab]", "Significance");
      await shows("[data-testid=significance-status]", "1,000");
      await browser.click("[role=tab]", "Count");
      await counts("39");
      expect(await browser.texts("[role=alert]")).toEqual([]);
    });

    for (const [place, wrap] of Object.entries({ "the disk": String, "a sandbox": sandboxed })) {
      test(`as one file in ${place}, reads a file, draws and tests`, async () => {
        const page = oneFile("</script>.edges", "a b\nb c\nc a\na d\na e\nb f\n", "bull");
        await browser.go(savedAs("page.html", wrap(page)));
        if (wrap === sandboxed) await browser.enterFrame();
        await shows("[data-testid=network-title]", "</script>.edges");
        await counts("2");
        await expect.poll(colours).toBeGreaterThan(50);
        await browser.click("[role=tab]", "Significance");
        await shows("[data-testid=significance-status]", "1,000");
        expect(await browser.texts("[role=alert]")).toEqual([]);
      });
    }

    test("as one file from the disk, copies a count and saves a PNG", async () => {
      await browser.go(savedAs("star.html", oneFile("star.edges", starEdges("h", 200), "star:8")));
      await shows("button.exact", "2,");
      await expect.poll(colours).toBeGreaterThan(50);

      await browser.click("button.exact");
      await shows(".notice", "Copied");
      await browser.click("[aria-label='Find a vertex']");
      await browser.paste();
      const typed = () => browser.run(() => document.activeElement.value);
      await expect.poll(typed).toBe("2283896214600");

      await browser.click("header button", "Export");
      await browser.click(".export-choice", "Drawing as PNG");
      const saved = () =>
        readdirSync(home, { recursive: true })
          .filter((path) => path.endsWith("drawing.png"))
          .map((path) => readFileSync(join(home, path)));
      await expect.poll(() => saved()[0]?.subarray(-8, -4).toString()).toBe("IEND");
      expect(saved()[0].readUInt32BE(16)).toBe(2400);
    });

    test("opens a dropped file, and makes a link that brings it back", async ({ baseURL }) => {
      await browser.go(baseURL);
      await counts("39");
      await browser.run(() => {
        const dataTransfer = new DataTransfer();
        const bull = "graph { a -- b -- c -- a; a -- {d e}; b -- f }";
        dataTransfer.items.add(new File([bull], "bulls.dot"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      });
      await shows("[data-testid=network-title]", "bulls.dot");
      await counts("2");

      await browser.click("header button", "Share");
      const link = () => browser.run(() => document.querySelector("[aria-label=Link]")?.value);
      await expect.poll(link).toContain("#v");
      const address = await link();
      await browser.go(`${baseURL}?released${fixture("share/v1.fragment")}`);
      await shows("[data-testid=network-title]", "Café <b>.gml");
      await browser.go(address);
      await shows("[data-testid=network-title]", "bulls.dot");
      await counts("2");
    });
  });
}
