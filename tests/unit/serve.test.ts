import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { serve } from "../../bin/serve.mjs";

const folder = mkdtempSync(join(tmpdir(), "coremotif-"));
mkdirSync(join(folder, "site/assets"), { recursive: true });
writeFileSync(join(folder, "private.txt"), "private");
writeFileSync(join(folder, "site/index.html"), "page");
writeFileSync(join(folder, "site/assets/a b.wasm"), "module");
symlinkSync(folder, join(folder, "site/link"), "junction");
const site = await serve(join(folder, "site"), 0);

afterAll(() => {
  site.close();
  rmSync(folder, { recursive: true });
});

/** Sends the path as it is written, where fetch would tidy it. */
async function ask(path: string, options = {}) {
  const [response] = await once(request(site.url, { path, ...options }).end(), "response");
  return [response.statusCode, await text(response), response.headers["content-type"]];
}

test("it serves its own files, on loopback", async () => {
  expect(new URL(site.url).hostname).toBe("127.0.0.1");
  expect(await ask("/?query")).toEqual([200, "page", "text/html; charset=utf-8"]);
  expect(await ask("/assets/a%20b.wasm")).toEqual([200, "module", "application/wasm"]);
});

test.each([
  "/../private.txt",
  "/assets/../../private.txt",
  "/%2e%2e/private.txt",
  "/..%2fprivate.txt",
  "/..%5cprivate.txt",
  `/${encodeURI(folder)}/private.txt`,
  "/link/private.txt",
  "/assets",
  "/assets/",
  "/index.html%00",
  "/%",
])("it has nothing at %s", async (path) => {
  expect(await ask(path)).toEqual([404, "Not found", undefined]);
});

test("it refuses other hosts' names and other methods", async () => {
  expect((await ask("/", { headers: { Host: "other.invalid" } }))[0]).toBe(403);
  expect((await ask("/", { method: "POST" }))[0]).toBe(405);
});
