// Lets a build step be skipped when nothing it reads has changed.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { root } from "./run.mjs";

/**
 * Every file at or below a path, from the project's folder, in a fixed order.
 * @param {string} path
 * @returns {string[]}
 */
export function filesAt(path) {
  const full = resolve(root, path);
  if (!statSync(full).isDirectory()) return [relative(root, full).replaceAll(sep, "/")];
  return readdirSync(full)
    .sort()
    .flatMap((name) => filesAt(join(full, name)));
}

/**
 * A hash of the files' names and contents.
 * @param {string[]} files
 * @returns {string}
 */
export function fingerprint(files) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest("hex").slice(0, 16);
}
