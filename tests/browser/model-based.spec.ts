// Seeded random walks through the page. After each step, the network, its cells and the count must
// equal those of the plain model. COREMOTIF_WALKS sets the number of walks.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Page } from "@playwright/test";
import { commandLine } from "../package/shared.js";
import { findVertex } from "./drawing-helpers.js";
import {
  downloadFrom,
  expect,
  expectCount,
  openExplorer,
  openFile,
  test,
  typeMotif,
} from "./helpers.js";
import {
  COLUMNS,
  type Condition,
  count,
  countedEdges,
  countedMotif,
  type Edge,
  fromCsv,
  type Model,
  type Motif,
  motifText,
  randomRows,
  seeded,
  toCsv,
} from "./page-model.js";
import { button, followLink } from "./view-helpers.js";

const WALKS = Number(process.env.COREMOTIF_WALKS ?? 2);
const STEPS = 20;

const CONDITIONS: Condition[] = [
  { column: "score", operator: ">=", value: "250" },
  { column: "origin", operator: "=", value: "lab" },
  { column: "logFC", operator: "<", value: "2.55" },
];
/** These meet all the conditions. */
const NEW_CELLS = { logFC: "-0.50", score: "900", origin: "lab" };

const pairs = (text: string) => text.split(" ").map(([a, b, sign]) => [+a, +b, sign]);
const SHAPES = ["01 12 02", "01 12", "01+ 12+ 02+", "01- 12+", "01+ 02+"].map(pairs);

class Walk {
  model: Model;
  history: Model[] = [];
  /** The file on screen, unless it came through a reload or a link. */
  file?: { name: string; text: string };

  constructor(
    public page: Page,
    public random: ReturnType<typeof seeded>,
  ) {}

  /** Makes a change that Undo takes back. */
  change(change: Partial<Model>) {
    if (this.model) this.history.push({ ...this.model, file: this.file });
    this.model = { ...this.model, ...change };
  }

  /** Only the page that loosened a motif knows what it was before. */
  settleMotif() {
    this.model = { ...this.model, motif: countedMotif(this.model) };
  }

  async withTool(name: string, work: () => Promise<void>) {
    await button(this.page, name).click();
    await work();
    await button(this.page, "Done").click();
  }

  async enter(label: string, text: string) {
    await this.page.getByLabel(label, { exact: true }).fill(text);
    await this.page.keyboard.press("Enter");
  }

  async openText(text: string, model: Partial<Model>) {
    const reading = this.random.below(1e9);
    const name = `file${reading}.csv`;
    await openFile(this.page, name, text);
    this.change({ reading, edits: 0, reversed: false, conditions: [], ...model });
    this.file = { name, text };
  }

  async editEdge(work: (edge: Edge) => Promise<Model["rows"]>, edges = countedEdges(this.model)) {
    if (edges.length === 0) return false;
    const edge = this.random.pick(edges);
    await this.withTool("Edit", async () => {
      await findVertex(this.page, edge.from);
      const type = ["", "untyped"].includes(edge.type) ? "" : ` (${edge.type})`;
      await this.page.getByLabel("Its edge").selectOption({ label: `to ${edge.to}${type}` });
      this.change({ rows: await work(edge), edits: this.model.edits + 1 });
    });
  }

  async exportedEdges() {
    const choice = this.page.getByRole("dialog").getByRole("button", { name: "Edges as CSV" });
    return (await downloadFrom(choice)).text;
  }

  /** Runs the command that Export offers, on the user's file or on the one that comes with it. */
  async countByCommand(program: string) {
    const { page } = this;
    const folder = test.info().outputPath("files");
    mkdirSync(folder, { recursive: true });
    await page.getByText("The same count on the command line").click();
    const save = button(page, "Save the counted network for this command");
    const file = (await save.isVisible()) ? await downloadFrom(save) : this.file;
    writeFileSync(join(folder, file.name), file.text);
    const command = `${await page.getByTestId("command").textContent()} --json`;
    const env = { PATH: dirname(program) };
    return JSON.parse(execFileSync("/bin/sh", ["-c", command], { cwd: folder, env, stdio: "pipe" }))
      .count;
  }

  async check(program: string) {
    const { page, model } = this;
    const edges = countedEdges(model);
    const line = (from: string, to: string, row) => {
      const ends = model.directed ? [from, to] : [from, to].sort();
      return [...ends, ...COLUMNS.map((column) => row[column])].join(" | ");
    };
    const expected = edges.map(({ from, to, rows }) => line(from, to, rows[0])).sort();
    await button(page, "Export").click();
    // A step that leaves the count as it was gives no sign that it is done.
    await expect(async () => {
      const exported = fromCsv(await this.exportedEdges());
      expect(exported.map((row) => line(row.source, row.target, row)).sort()).toEqual(expected);
    }).toPass({ timeout: 10_000 });
    await expectCount(page, count(model));
    expect(await this.countByCommand(program)).toBe(String(count(model)));
    await page.keyboard.press("Escape");
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
}

/** Each acts on the page and on the model alike. It gives false where it does not apply. */
const STEP_KINDS: Record<string, (walk: Walk) => Promise<unknown>> = {
  async open(walk) {
    const rows = randomRows(walk.random);
    const motif = walk.model && countedMotif(walk.model);
    const choices = { directed: false, types: undefined, isUndirectedFile: false };
    await walk.openText(toCsv(rows), { rows, motif, ...choices });
    if (motif) walk.settleMotif();
  },
  async motif(walk) {
    const { directed, types } = walk.model;
    const shapes = types ? SHAPES : SHAPES.slice(0, 2);
    const motif = { directed, edges: walk.random.pick(shapes) } as Motif;
    // The text that is there already changes nothing.
    if (walk.model.motif && motifText(motif) === motifText(countedMotif(walk.model))) return false;
    await typeMotif(walk.page, motifText(motif));
    walk.model = { ...walk.model, motif };
  },
  async direct(walk) {
    if (walk.model.isUndirectedFile) return false;
    walk.change({ directed: !walk.model.directed });
    await walk.page.getByLabel("Directed", { exact: true }).setChecked(walk.model.directed);
  },
  async reverse(walk) {
    if (!walk.model.directed) return false;
    walk.change({ reversed: !walk.model.reversed });
    await walk.page.getByLabel("Reversed").setChecked(walk.model.reversed);
  },
  async sign(walk) {
    const { types, rows } = walk.model;
    const hasBoth = [1, -1].every((sign) => rows.some((row) => Math.sign(+row.logFC) === sign));
    if (!hasBoth) return false;
    walk.change({ types: types === "sign of logFC" ? undefined : "sign of logFC" });
    const select = walk.page.getByLabel("Edge types", { exact: true });
    await select.selectOption({ label: walk.model.types ?? "None" });
  },
  async filter(walk) {
    const { page, model } = walk;
    const condition = walk.random.pick(CONDITIONS);
    const { column, operator, value } = condition;
    const others = model.conditions.filter((other) => other !== condition);
    const isThere = others.length < model.conditions.length;
    if (!model.rows.some((row) => row.origin === "lab")) return false;
    await walk.withTool("Narrow", async () => {
      if (isThere) return button(page, `Remove the condition on ${column}`).click();
      if (others.length > 0) await button(page, "Add a condition").click();
      const row = page.getByRole("group", { name: /^Condition on/ }).last();
      await row.getByLabel("Column").selectOption(column);
      await row.getByLabel("Comparison").selectOption(operator);
      if (operator === "=") await row.getByLabel(`${column} equal to`).selectOption(value);
      else await walk.enter(`${column} ${operator === "<" ? "below" : "at least"}`, value);
    });
    walk.change({ conditions: isThere ? others : [...others, condition] });
  },
  async retype(walk) {
    const { types, rows } = walk.model;
    const signed = countedEdges(walk.model).filter(({ type }) => ["+", "-"].includes(type));
    return walk.editEdge(async (edge) => {
      const sign = edge.type === "+" ? "-" : "+";
      await walk.enter("Edge’s type", sign);
      const retyped = (row) =>
        types === "sign"
          ? { ...row, sign }
          : { ...row, logFC: sign === "+" ? row.logFC.slice(1) : `-${row.logFC}` };
      return rows.map((row) => (edge.rows.includes(row) ? retyped(row) : row));
    }, signed);
  },
  part: (walk) =>
    walk.editEdge(async (edge) => {
      await button(walk.page, "Delete edge").click();
      return walk.model.rows.filter((row) => !edge.rows.includes(row));
    }),
  async join(walk) {
    const { page, model } = walk;
    const edges = countedEdges(model);
    const names = [...new Set(edges.flatMap(({ from, to }) => [from, to]))];
    const [from, to] = [walk.random.pick(names), walk.random.pick(names)];
    const isOnPair = (edge: Edge) =>
      [edge.from, edge.to].every((end) => end === from || end === to);
    if (from === to || edges.some(isOnPair)) return false;
    const [source, target] = model.directed && model.reversed ? [to, from] : [from, to];
    const row = { source, target, logFC: "", score: "", origin: "", note: "" };
    const inUse = new Set(model.conditions.map(({ column }) => column));
    if (model.types === "sign of logFC") inUse.add("logFC");
    await walk.withTool("Edit", async () => {
      const clear = button(page, "Clear the selection");
      if (await clear.isVisible()) await clear.click();
      for (const column of inUse) {
        row[column] = NEW_CELLS[column];
        await walk.enter(`${column} of new edges`, row[column]);
      }
      await findVertex(page, from);
      await walk.enter("Join to or part from", to);
    });
    walk.change({ rows: [...model.rows, row], edits: model.edits + 1 });
  },
  async undo(walk) {
    if (walk.history.length === 0) return false;
    await walk.withTool("Narrow", () => button(walk.page, "Undo").click());
    const { file, ...before } = walk.history.pop();
    const isSameReading = before.reading === walk.model.reading;
    walk.model = isSameReading ? { ...before, motif: walk.model.motif } : before;
    walk.file = file;
  },
  async reread(walk) {
    const { page } = walk;
    if (!walk.file) return false;
    await page.getByRole("button", { name: /ow it was read$/ }).click();
    const separator = page.getByLabel("Separator");
    const wasAutomatic = await separator.evaluate((select) => select.selectedIndex === 0);
    await separator.selectOption({ label: wasAutomatic ? "Comma" : "Automatic" });
    await expect(button(page, "Reset the choices")).toBeEnabled({ enabled: wasAutomatic });
    await page.keyboard.press("Escape");
    walk.change({ reading: walk.random.below(1e9) });
  },
  async reload(walk) {
    await walk.page.reload();
    leaveVisit(walk);
  },
  async link(walk) {
    const other = await followLink(walk.page);
    await walk.page.close();
    walk.page = other;
    leaveVisit(walk);
  },
  async reopen(walk) {
    const { model, page } = walk;
    const edges = countedEdges(model);
    if (edges.length < 6) return false;
    await button(page, "Export").click();
    const text = await walk.exportedEdges();
    await page.keyboard.press("Escape");
    const rows = edges.map(({ from, to, type, rows: [first] }) => {
      const ends = model.directed ? { source: from, target: to } : {};
      return { ...first, ...ends, sign: type === "untyped" ? "" : type };
    });
    await walk.openText(text, {
      rows,
      types: model.types && "sign",
      isUndirectedFile: !model.directed,
    });
  },
};

/** After a reload or in a new tab, the file and the history are gone. */
function leaveVisit(walk: Walk) {
  walk.settleMotif();
  walk.history = [];
  walk.file = undefined;
  walk.model = { ...walk.model, isUndirectedFile: false };
}

let program: string;
test.beforeAll(() => {
  test.setTimeout(900_000);
  program = commandLine();
});

for (let seed = 1; seed <= WALKS; seed++) {
  test(`walk ${seed} through the page agrees with the model at every step`, async ({ page }) => {
    test.setTimeout(240_000);
    const walk = new Walk(page, seeded(seed));
    await openExplorer(page);
    await STEP_KINDS.open(walk);
    await STEP_KINDS.motif(walk);
    // Every kind is tried before any is tried again, so that each walk has nearly all of them.
    let waiting: string[] = [];
    for (let taken = 0; taken < STEPS; ) {
      if (waiting.length === 0) waiting = [...Object.keys(STEP_KINDS), "filter", "motif", "undo"];
      const [kind] = waiting.splice(walk.random.below(waiting.length), 1);
      await test.step(`${taken}: ${kind}`, async () => {
        if ((await STEP_KINDS[kind](walk)) === false) return;
        await walk.check(program);
        taken++;
      });
    }
  });
}
