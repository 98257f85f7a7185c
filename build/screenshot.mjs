// Takes the README's screenshot, docs/explorer.png, from the built site: run `npm run build` first.

import { join } from "node:path";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { root } from "./run.mjs";
import { findChromium } from "./setup.mjs";

const server = await preview({
  configFile: join(root, "vite.config.ts"),
  root: join(root, "www"),
  preview: { host: "127.0.0.1", port: Number(process.env.COREMOTIF_TEST_PORT ?? 5391) },
});
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    deviceScaleFactor: 1.5,
    colorScheme: "light",
    reducedMotion: "reduce",
  });
  await page.goto(server.resolvedUrls?.local[0] ?? "");
  await page.getByRole("table", { name: "Roots" }).waitFor();
  await page.getByLabel("Example").selectOption("regulatory");
  await page.getByRole("button", { name: "Split by sign" }).click();
  await page.getByTestId("variants").getByRole("button").first().waitFor();
  await page.getByRole("list", { name: "Leading vertices in each role" }).waitFor();
  await page.locator('[data-testid="chance"][aria-busy="false"]').waitFor();
  await page.locator('[data-testid="drawing"][aria-busy="false"]').waitFor();
  await page.getByTestId("one-instance").waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(root, "docs/explorer.png"), animations: "disabled" });
} finally {
  await browser.close();
  await server.close();
}
