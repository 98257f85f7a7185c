// The help is built from the manual, so a change to either must leave no term or link dangling.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { helpPages, helpTerms } from "../../build/help.mjs";
import { TERM_PICTURES } from "../../www/views/help/term-pictures.js";

const terms = helpTerms();

test("every term that the page marks is defined in the manual", () => {
  const used = (readdirSync("www", { recursive: true }) as string[])
    .filter((path) => /\.tsx?$/.test(path))
    .flatMap((path) => [
      ...readFileSync(`www/${path}`, "utf8").matchAll(/\bterm(?:=|: )"([^"]+)"/g),
    ])
    .map(([, term]) => term);
  expect(used).toContain("multiplier");
  const defined = terms.flatMap(({ names }) => names);
  expect(used.filter((term) => !defined.includes(term))).toEqual([]);
});

test("every term has a picture, and a meaning of one sentence", () => {
  expect(Object.keys(TERM_PICTURES).sort()).toEqual(terms.map(({ names }) => names[0]).sort());
  expect(terms.filter(({ html }) => /\. [A-Z]/.test(html) || !html.endsWith("."))).toEqual([]);
});

test("every link of the help leads to one of its pages and headings", () => {
  const pages = helpPages();
  const places = pages.flatMap(({ id, html }) => [
    `#${id}/`,
    ...[...html.matchAll(/data-anchor="([^"]*)"/g)].map(([, anchor]) => `#${id}/${anchor}`),
  ]);
  const links = [...pages, ...terms].flatMap(({ html }) => [
    ...html.matchAll(/(?:href|src)="([^"]*)"/g),
  ]);
  expect(links.length).toBeGreaterThan(10);
  expect(
    links.map(([, href]) => href).filter((href) => ![...places, "#terms/"].includes(href)),
  ).toEqual([]);
});
