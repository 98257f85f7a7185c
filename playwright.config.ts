import { defineConfig } from "@playwright/test";
import { findChromium } from "./build/setup.mjs";

const port = Number(process.env.COREMOTIF_TEST_PORT ?? 5390);

// The tests run against the built site, which `npm run test:browser` builds first.
export default defineConfig({
  testDir: "tests/browser",
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    reducedMotion: "reduce",
    actionTimeout: 30_000,
    launchOptions: {
      executablePath: findChromium(),
      // The first lets WebGL run in software on a machine without a graphics card.
      args: ["--enable-unsafe-swiftshader", "--disable-quic"],
    },
  },
  webServer: {
    command: `node bin/coremotif.mjs --port ${port}`,
    port,
  },
});
