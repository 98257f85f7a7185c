import { expect, test } from "vitest";
import { packageFolders } from "../../build/licences.mjs";

test("bundled files are traced to their packages, with either kind of slash", () => {
  const files = [
    "C:\\site\\node_modules\\preact\\dist\\preact.mjs",
    "/site/node_modules/preact/hooks/dist/hooks.mjs",
    "..\\node_modules\\@fontsource-variable\\inter\\files\\inter.woff2",
    "/site/node_modules/sigma/node_modules/events/events.js",
    "C:\\site\\www\\main.tsx",
  ];
  expect(packageFolders(files)).toEqual([
    "node_modules/@fontsource-variable/inter/",
    "node_modules/preact/",
    "node_modules/sigma/node_modules/events/",
  ]);
});
