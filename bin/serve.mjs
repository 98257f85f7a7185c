// A static server on loopback for the files of one folder and those named, and nothing else.

import { once } from "node:events";
import { lstat, readdir, readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** Any other host name is a foreign site that has pointed its own name at this computer. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

/** @typedef {{ url: string; close(): void }} Site */

/**
 * Each step of the path must be an entry that its folder lists, and no link, so no spelling of a
 * path leads outside.
 * @param {string} folder
 * @param {string} address
 * @returns {Promise<string>} rejects if there is no such file
 */
async function locate(folder, address) {
  const path = decodeURIComponent(address.replace(/\?.*/, "")).replace(/\/$/, "/index.html");
  let file = folder;
  for (const step of path.split("/").slice(1)) {
    const listed = (await readdir(file)).includes(step);
    file = join(file, step);
    if (!listed || (await lstat(file)).isSymbolicLink()) throw new Error("not one of our files");
  }
  return file;
}

/**
 * @param {string} folder
 * @param {number} port 0 for any free one
 * @param {Map<string, string>} [named] further files, by their addresses
 * @returns {Promise<Site>}
 */
export async function serve(folder, port, named = new Map()) {
  const server = createServer(async ({ method, url = "/", headers }, response) => {
    if (!OWN_HOST.test(headers.host ?? "")) return response.writeHead(403).end("Unknown host");
    if (method !== "GET" && method !== "HEAD") {
      return response.writeHead(405, { Allow: "GET, HEAD" }).end();
    }
    try {
      const file = named.get(url) ?? (await locate(folder, url));
      const body = await readFile(file);
      response.writeHead(200, {
        "Cache-Control": "no-cache",
        "Content-Length": body.length,
        "Content-Type": (!named.has(url) && TYPES[extname(file)]) || "application/octet-stream",
        "X-Content-Type-Options": "nosniff",
      });
      return response.end(body);
    } catch {
      return response.writeHead(404).end("Not found");
    }
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
