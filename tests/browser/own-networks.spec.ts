// A test against the user's own files.
import {
  downloadFrom,
  expect,
  expectAccessible,
  openExplorer,
  openFile,
  openTab,
  test,
} from "./helpers.js";
import { savePlot } from "./plot-helpers.js";
import { button } from "./view-helpers.js";

const status = (page) => page.getByTestId("significance-status");
const summary = (page) => page.getByTestId("significance-summary");
const list = (page) => page.getByTestId("own-files");

/** A ring of 60 vertices in which each is also joined to the one `step` further on. */
function ring(step: number, row = (a, b, _) => `v${a} v${b}`) {
  const rows = [];
  for (let at = 0; at < 60; at++)
    rows.push(row(at, (at + 1) % 60, false), row(at, (at + step) % 60, true));
  return `${rows.join("\n")}\n`;
}

function chooseFiles(page, files: Record<string, string>) {
  const chosen = Object.entries(files).map(([name, text]) => {
    return { name, mimeType: "text/plain", buffer: Buffer.from(text) };
  });
  return page.getByLabel("Your networks, a file each").setInputFiles(chosen);
}

async function openAgainst(page, name, text) {
  await openExplorer(page);
  await openFile(page, name, text);
  await openTab(page, "Significance");
  await page.getByLabel("Motifs", { exact: true }).selectOption("3");
  await page.getByLabel("Null model").selectOption("against");
}

const NULLS = Object.fromEntries([3, 4, 5, 6].map((step) => [`null${step}.edges`, ring(step)]));

test("each odd file is refused or left out by name, and can be counted anyway", async ({
  page,
}) => {
  await openAgainst(page, "real.edges", ring(2));
  await chooseFiles(page, {
    ...NULLS,
    "empty.edges": "",
    "broken.gml": "graph [",
    "make.py": "import networkx\nimport sys\nprint done\n",
    "real.edges": ring(2),
    "copy.edges": ring(3),
  });
  await expect(status(page)).toHaveText("Done: 4 networks.");
  await expect(list(page).getByRole("listitem")).toHaveText([
    "empty.edges is refused. It is empty.",
    /^broken.gml is refused. \w/,
    /^make.py is left out. \w/,
    /^real.edges is left out. It is the open network itself./,
    /^copy.edges is left out. It is the same network as null3.edges./,
  ]);
  await list(page).getByText("4 of 9 files counted").click();
  await expect(list(page)).toContainText("null6.edges60 vertices, 120 edges");
  await expectAccessible(page);

  await button(page, "Count anyway: copy.edges").click();
  await expect(status(page)).toHaveText("Done: 5 networks.");
  const { caption } = await savePlot(page, "Given networks");
  expect(caption).toContain("Against 5 given networks");
  expect(caption).toContain(
    "Left out of the test: empty.edges, broken.gml, make.py and real.edges",
  );
  expect(caption).toContain("Counted although unlike the others: copy.edges");
});

test("the files are not carried to another network unasked, nor into a link", async ({ page }) => {
  await openAgainst(page, "real.edges", ring(2));
  await chooseFiles(page, NULLS);
  await expect(status(page)).toHaveText("Done: 4 networks.");
  await button(page.getByRole("banner"), "Share").click();
  await expect(page.getByTestId("not-shared")).toContainText("your 4 files to test against");
  await page.keyboard.press("Escape");

  await openFile(page, "other.edges", ring(7));
  await expect(page.getByText("You chose 4 files for real.edges")).toBeVisible();
  await expect(summary(page)).toHaveCount(0);
  await button(page, "Test this network against the same").click();
  await expect(status(page)).toHaveText("Done: 4 networks.");
});

test("the files get the open network's directions, signs and conditions", async ({ page }) => {
  const signs = {
    ...{ edits: [], settled: 0, aside: false },
    choices: { directed: true, signOf: "fc" },
  };
  const network = {
    title: "real.csv",
    names: ["a", "b", "c"],
    edges: [0, 1, 1, 2, 0, 2],
    edgeAttributes: [
      { name: "fc", values: ["-1"], codes: [0, 0, 0] },
      { name: "score", values: ["9", "1"], codes: [0, 0, 1] },
    ],
    recipe: {
      ...signs,
      narrowing: { conditions: [{ column: "score", operator: ">", value: "5" }] },
    },
  };
  const session = { coremotif: 4, motif: "edge", settings: {}, network };
  await openAgainst(page, "real.csv", JSON.stringify(session));
  // Without its low scores each file is a cycle of 60 negative arrows, with 60 chains of two.
  const row = (name) => (a, b, isChord) => `${name}${a},${name}${b},-2,${isChord ? 1 : 7}`;
  const table = (name) => `source,target,fc,score\n${ring(2, row(name))}`;
  await chooseFiles(page, {
    "u.csv": table("u"),
    "v.csv": table("v"),
    "bare.csv": "from,to\nx,y\n",
  });
  await expect(status(page)).toHaveText("Done: 2 networks.");
  await expect(list(page)).toContainText(/bare.csv is refused. .*"score"/);
  const { motifs } = JSON.parse(
    (await downloadFrom(button(page, "Save the results as JSON"))).text,
  );
  expect(motifs).toMatchObject([{ count: "1", mean: 60, triad: "021C" }]);
});
