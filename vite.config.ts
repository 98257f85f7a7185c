import { defineConfig } from "vite";
import { help } from "./build/help.mjs";
import { hosting } from "./build/hosting.mjs";

export default defineConfig({
  root: "www",
  base: "./",
  plugins: [help(), hosting()],
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  worker: { format: "es" },
  build: {
    outDir: "../dist/site",
    emptyOutDir: true,
    target: "es2022",
    // Inlined assets would be data: URLs, which the content security policy refuses.
    assetsInlineLimit: 0,
    // The one file is a second build within this one, so a plugin is bound to take much of the time.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
