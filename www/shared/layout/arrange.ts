// Puts the layouts of a network's components together into one picture.
import { type Box, boxOf } from "./box.js";
import { type Component, components, type Layout, type LayoutInput, sum } from "./graph.js";

const GAP = 2.5;

interface Piece {
  component: Component;
  own: Layout;
  box: Box;
}

/** Lays out each component on its own, and sets them in centred rows, the tallest first. */
export function arrange(input: LayoutInput, place: (component: Component) => Layout): Layout {
  const all = components(input);
  return setInRows(all, all.map(place));
}

/** A layout in the making. Each step gives a function that makes a draft, and the last the result. */
export type Steps = Generator<() => Layout, Layout>;

/** As `arrange`, step by step. The first draft already has every component. */
export function* arrangeInSteps(input: LayoutInput, place: (component: Component) => Steps): Steps {
  const all = components(input);
  const runs = all.map(place);
  const steps = runs.map((run) => run.next());
  const whole = (): Layout =>
    setInRows(
      all,
      steps.map((step) => (step.done ? step.value : step.value())),
    );
  for (const [at, run] of runs.entries()) {
    while (!steps[at].done) {
      yield whole;
      steps[at] = run.next();
    }
  }
  return whole();
}

function setInRows(all: readonly Component[], layouts: readonly Layout[]): Layout {
  const pieces = all.map((component, at): Piece => {
    const own = layouts[at];
    const box = boxOf(own);
    return { component, own, box: { ...box, width: box.width + GAP, height: box.height + GAP } };
  });
  pieces.sort((a, b) => b.box.height - a.box.height);
  const width = Math.max(
    pieces.reduce((widest, { box }) => Math.max(widest, box.width), 0),
    1.1 * Math.sqrt(sum(pieces.map(({ box }) => box.width * box.height))),
  );

  const size = sum(all.map(({ members }) => members.length));
  const whole: Layout = { x: new Float64Array(size), y: new Float64Array(size), coreDiscs: [] };
  let top = 0;
  for (const row of rowsOf(pieces, width)) {
    let left = -sum(row.map(({ box }) => box.width)) / 2;
    for (const { component, own, box } of row) {
      const [dx, dy] = [left + box.width / 2 - box.x, top + row[0].box.height / 2 - box.y];
      component.members.forEach((vertex, at) => {
        whole.x[vertex] = own.x[at] + dx;
        whole.y[vertex] = own.y[at] + dy;
      });
      for (const disc of own.coreDiscs)
        whole.coreDiscs.push({ ...disc, x: disc.x + dx, y: disc.y + dy });
      left += box.width;
    }
    top += row[0].box.height;
  }
  return whole;
}

function rowsOf(pieces: Piece[], width: number): Piece[][] {
  const rows: Piece[][] = [];
  let used = Infinity;
  for (const piece of pieces) {
    // Small pieces would be lost beside a giant, so they start a row of their own.
    const dwarfed = rows.length === 1 && piece.box.height < rows[0][0].box.height / 3;
    if (dwarfed || used + piece.box.width > width) {
      rows.push([]);
      used = 0;
    }
    rows[rows.length - 1].push(piece);
    used += piece.box.width;
  }
  return rows;
}
