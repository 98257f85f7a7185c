#!/usr/bin/env node
// Serves the explorer on this computer only.

import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { serve } from "./serve.mjs";

const DEFAULT_PORT = 8642;
const USAGE = `Usage: coremotif [--port N]

Serves the network motif explorer at http://127.0.0.1:${DEFAULT_PORT}/, to this computer only.

  -p, --port N   the port; 0 takes any free one (default: $PORT, else ${DEFAULT_PORT} if it is free)
  -V, --version
  -h, --help

The commands info, count, census and significance belong to the native command line,
which cargo installs.`;

/**
 * @param {string | undefined} port
 * @returns {Promise<import("./serve.mjs").Site>}
 */
async function listen(port) {
  const site = fileURLToPath(new URL("../dist/site", import.meta.url));
  if (!existsSync(site)) throw new Error("the explorer is not built: run `npm run build`");
  if (port === undefined) return serve(site, DEFAULT_PORT).catch(() => serve(site, 0));
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`the port must be a number from 0 to 65535, not "${port}"`);
  }
  return serve(site, Number(port));
}

async function main() {
  const { values, positionals } = parseArgs({
    options: {
      port: { type: "string", short: "p", default: process.env.PORT },
      version: { type: "boolean", short: "V" },
      help: { type: "boolean", short: "h" },
    },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  if (values.version) {
    const manifest = readFileSync(new URL("../package.json", import.meta.url), "utf8");
    return console.log(`coremotif ${JSON.parse(manifest).version}`);
  }
  if (positionals.length > 0) throw new Error(`unexpected "${positionals[0]}"\n\n${USAGE}`);
  const { url } = await listen(values.port);
  console.log(`The explorer is at ${url}\nPress Ctrl+C to stop.`);
}

main().catch((/** @type {Error} */ error) => {
  console.error(`coremotif: ${error.message}`);
  process.exitCode = 1;
});
