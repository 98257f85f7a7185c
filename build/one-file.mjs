// Builds the explorer as one HTML file, into which a screen can be put.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { help } from "./help.mjs";
import { root } from "./run.mjs";

/** @type {Record<string, string>} */
const TYPES = {
  ".txt": "text/plain;charset=utf-8",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".js": "text/javascript;charset=utf-8",
};

/** @type {import("vite").Plugin} A page without an origin can start no worker that is a module. */
const classicWorkers = {
  name: "coremotif-classic-workers",
  enforce: "pre",
  transform: (code) =>
    code.includes("new Worker(") ? code.replace(', { type: "module" }', "") : null,
};

/** @returns {Promise<[name: string, contents: string | Uint8Array][]>} */
async function bundle() {
  const built = await build({
    configFile: false,
    root: join(root, "www"),
    logLevel: "error",
    plugins: [help(), classicWorkers],
    oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
    define: { "import.meta.url": '"about:blank"' },
    experimental: { renderBuiltUrl: (name) => ({ runtime: `coremotifParts["${name}"]` }) },
    build: {
      write: false,
      target: "es2022",
      modulePreload: false,
      cssCodeSplit: false,
      assetsInlineLimit: (name) => name.endsWith(".woff2"),
      rolldownOptions: {
        input: join(root, "www/main.tsx"),
        output: { format: "iife", entryFileNames: "page.js" },
      },
    },
  });
  const { output } = /** @type {import("vite").Rolldown.RolldownOutput} */ (built);
  return output.map((it) => [it.fileName, it.type === "chunk" ? it.code : it.source]);
}

/**
 * @param {string} site the built site, which has the icon and the licences
 * @param {string} script the code of `unpack.ts`
 */
export async function oneFile(site, script) {
  const files = await bundle();
  for (const name of ["icon.svg", "licences.txt"])
    files.push([name, readFileSync(join(site, name))]);
  const parts = files
    .filter(([name]) => extname(name) in TYPES)
    .map(([name, contents]) => [name, TYPES[extname(name)], gzipSync(contents).toString("base64")]);
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' blob: 'wasm-unsafe-eval'`,
    "worker-src blob:; connect-src blob:; style-src 'unsafe-inline'; img-src blob: data:",
    "font-src data:; base-uri 'none'; form-action 'none'",
  ].join("; ");
  const icon = `data:image/svg+xml;base64,${readFileSync(join(site, "icon.svg"), "base64")}`;
  const style = `<style>${files.find(([name]) => name.endsWith(".css"))?.[1]}</style>`;
  return readFileSync(join(root, "www/index.html"), "utf8")
    .replace(
      /<meta charset.*>/,
      `$&<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    )
    .replace("/icon.svg", icon)
    .replace(/<script.*/, () => style)
    .replace(
      "</body>",
      () => `<script id="screen" type="application/json"></script>
<script id="parts" type="application/json">${JSON.stringify(parts)}</script>
<script>${script}</script></body>`,
    );
}
