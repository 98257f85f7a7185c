// Links and files open whole. Each of these passes on the site of the release that made its format.
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { expect, expectCount, openExplorer, pickFile, test } from "./helpers.js";

const fixture = (name: string) =>
  readFileSync(new URL(`../fixtures/share/${name}`, import.meta.url), "utf8");

function follow(page: Page, motif: string, settings: object, example = "figure1", values = {}) {
  const session = JSON.stringify({ coremotif: 1, motif, settings, network: { example, values } });
  return page.goto(`./#v1.${deflateSync(session).toString("base64url")}`);
}

const pressed = (page: Page, name: string) =>
  expect(page.getByRole("button", { name, exact: true, pressed: true })).toBeVisible();

for (const [kind, open] of Object.entries({
  link: (page: Page) => page.goto(`./${fixture("v1.fragment")}`),
  async file(page: Page) {
    await openExplorer(page);
    await pickFile(page, "v1.coremotif.json", fixture("v1.coremotif.json"));
  },
})) {
  test(`a ${kind} with a network of its own`, async ({ page }) => {
    await open(page);
    await expect(page.getByTestId("network-title")).toHaveText("Café <b>.gml");
    await expectCount(page, 2);
    await pressed(page, "From file");
    await expect(page.getByLabel("Every shell")).toBeChecked();
    await expect(page.getByRole("button", { name: "Undo drags" })).toBeVisible();
    await expect(page.getByRole("region", { name: "Drawing" })).toContainText("Zoë");
  });
}

test("a link to a generated network, with a method and a layout", async ({ page }) => {
  const settings = { method: "plain", layout: "force", names: false, picker: "families" };
  await follow(page, "star:4", settings, "hubs", { core: 10, hubs: 2, leaves: 9, seed: 3 });
  await expectCount(page, 380);
  await pressed(page, "Force");
  await pressed(page, "Families");
  await expect(page.getByLabel("Names", { exact: true })).not.toBeChecked();
  await expect(page.getByLabel("Leaves at the largest hub")).toHaveValue("9");
});

test("a link to a census", async ({ page }) => {
  const census = { "census.k": 6, "census.regions": true, "census.sort": "edges" };
  await follow(page, "paw", { tab: "census", ...census, "census.kind": "cyclic" }, "karate");
  await expect(page.getByLabel("Split by region")).toBeChecked();
  await pressed(page, "6");
  await expect(page.getByLabel("Sort by")).toHaveValue("edges");
  await expect(page.getByLabel("Kind")).toHaveValue("cyclic");
});

test("a link to a seeded test", async ({ page }) => {
  const settings = Object.entries({ k: 3, model: "degree", samples: 200, seed: 1 });
  const named = Object.fromEntries(settings.map(([key, value]) => [`significance.${key}`, value]));
  await follow(page, "triangle", { tab: "significance", ...named });
  await expect(page.getByLabel("Samples")).toHaveValue("200");
  await expect(page.getByRole("tabpanel")).toContainText("4.09");
});

test("a link to a lesson, beside the hubs", async ({ page }) => {
  const lesson = { "lessons.step": 3, "lessons.hub.degree": 84, "lessons.hub.leaves": 7 };
  await follow(page, "bull", { tab: "hubs", "hubs.sized": true, lessons: true, ...lesson });
  const lessons = page.getByRole("region", { name: "Lessons" });
  await expect(lessons.getByRole("heading", { name: "Why hubs explode" })).toBeVisible();
  await expect(lessons.locator('data[value="4529365776"]').first()).toBeVisible();
  await expect(page.getByLabel("Size vertices by share")).toBeChecked();
});

const linkTo = (session: string) => `./#v2.${deflateSync(session).toString("base64url")}`;

for (const [kind, open] of Object.entries({
  link: (page: Page) => page.goto(linkTo(fixture("v2.coremotif.json"))),
  async file(page: Page) {
    await openExplorer(page);
    await pickFile(page, "v2.coremotif.json", fixture("v2.coremotif.json"));
  },
})) {
  test(`a ${kind} of format 2, with types, every sort of edit and a narrowing`, async ({
    page,
  }) => {
    await open(page);
    await expect(page.getByTestId("network-size")).toHaveText("5 vertices, 6 edges");
    await expectCount(page, 2);
    await expect(page.getByLabel("Directed")).toBeChecked();
    await expect(page.getByLabel("Largest component")).toBeChecked();
    await expect(page.getByTestId("variants").getByRole("button")).toHaveCount(2);
    await expect(page.getByRole("region", { name: "Drawing" })).toContainText("Zoë");
  });
}

test("a link of format 2 to a typed example, with copies that are not induced", async ({
  page,
}) => {
  const network = { example: "regulatory", values: { genes: 60, loops: 9, seed: 2 } };
  const settings = { induced: false, method: "equations", bench: "edit", "roles.open": true };
  await page.goto(linkTo(JSON.stringify({ coremotif: 2, motif: "fan-out:3", settings, network })));
  await expectCount(page, 514);
  await pressed(page, "Edit");
  await expect(page.getByLabel("Planted loops")).toHaveValue("9");
});

for (const [kind, open] of Object.entries({
  link: (page: Page, name: string) =>
    page.goto(`./#v3.${deflateSync(fixture(name)).toString("base64url")}`),
  async file(page: Page, name: string) {
    await openExplorer(page);
    await pickFile(page, name, fixture(name));
  },
})) {
  test(`a ${kind} of format 3, with sums, signs, reversed arrows and edits`, async ({ page }) => {
    await open(page, "v3.coremotif.json");
    await expect(page.getByTestId("network-size")).toHaveText("5 vertices, 7 edges");
    await expectCount(page, 2);
    await expect(page.getByLabel("Reversed")).toBeChecked();
    await expect(page.getByLabel("Edge types").locator(":checked")).toHaveText("sign of rating");
  });
}
