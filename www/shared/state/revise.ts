// Changes to the recipe of the open network, and the way back and forth through them.
import { computed, signal } from "@preact/signals";
import { ROWS } from "../graph/attributes.js";
import type { Edit } from "../graph/edits.js";
import { Forest } from "../graph/forest.js";
import type { Narrowing } from "../graph/narrowing.js";
import { total } from "./count.js";
import { future, past, remember, type Snapshot } from "./history.js";
import {
  alone,
  camera,
  clearPassingMarks,
  type Move,
  moves,
  resetMarks,
  selection,
} from "./marks.js";
import { type Motif, motif } from "./motif.js";
import {
  current,
  motifToSuit,
  type OpenNetwork,
  opening,
  replaceNetwork,
  snapshotOf,
} from "./network.js";
import { reportError } from "./notices.js";
import { build } from "./open-network.js";
import { AS_IT_IS, type Choices, type Recipe } from "./recipe.js";

/** The snapshot that the screen is on its way to. Controls show it, and further changes build on it. */
const wanted = signal<Snapshot | undefined>(undefined);

export const latest = computed<Pick<Snapshot, "original" | "recipe"> | undefined>(
  () => wanted.value ?? current.value,
);
export const recipe = computed(() => latest.value?.recipe ?? AS_IT_IS);

/** The network and its count before the latest change, for saying what that changed. */
export const beforeChange = signal<
  | { open: OpenNetwork; now: OpenNetwork; motif: Motif | undefined; total: bigint | undefined }
  | undefined
>(undefined);

/** The same places, in moves that do not depend on which vertex hangs from which. */
function singleMoves({ structure, ids }: OpenNetwork): Move[] {
  const forest = new Forest(structure);
  return moves.peek().flatMap((move): Move[] => {
    const [layout, top, dx, dy] = move;
    if (layout.endsWith(alone(""))) return [move];
    return top in ids
      ? forest.treeAt(top).map((vertex) => [alone(layout), ids[vertex], dx, dy])
      : [];
  });
}

function carryMarks(previous: OpenNetwork, next: OpenNetwork): void {
  const selected = next.ids.indexOf(previous.ids[selection.peek() ?? -1]);
  clearPassingMarks();
  selection.value = selected < 0 ? null : selected;
  if (previous.layoutGraph !== next.layoutGraph) [camera.value, moves.value] = [null, []];
  else if (moves.peek().length > 0) moves.value = singleMoves(previous);
}

function now(): Snapshot | undefined {
  const open = current.peek();
  return wanted.peek() ?? (open && snapshotOf(open));
}

/** For a motif that gave up arrows or types because of a choice, the one that the user picked. */
const picked = new WeakMap<Motif, Motif>();

/** The user's motif, with as much as the network now allows. So undoing a choice restores it. */
async function motifAfterChoice(next: OpenNetwork, shown?: Motif): Promise<Motif | undefined> {
  const own = shown && (picked.get(shown) ?? shown);
  const looser = await motifToSuit(next, own);
  if (own && looser) picked.set(looser, own);
  const suited = looser ?? own;
  return suited?.text === shown?.text ? undefined : suited;
}

/** `record` moves the history at once, so that quick steps add up; a failure moves it back. */
async function goTo(snapshot: Snapshot, record: (from: Snapshot) => void): Promise<boolean> {
  const [from, earlier] = [now(), current.peek()];
  if (!from || !earlier) return false;
  const history = [past.peek(), future.peek()];
  record(from);
  wanted.value = snapshot;
  const isSameNetwork = snapshot.original === earlier.original;
  const done = await replaceNetwork(
    async (signal) => {
      const next = await build(snapshot.original, snapshot.recipe, signal, earlier);
      const choicesDiffer =
        JSON.stringify(snapshot.recipe.choices) !== JSON.stringify(earlier.recipe.choices);
      const shown = motif.peek();
      let suited = isSameNetwork ? undefined : snapshot.motif;
      if (isSameNetwork && choicesDiffer) suited = await motifAfterChoice(next, shown);
      return {
        next,
        before() {
          const isNews = isSameNetwork && !choicesDiffer;
          beforeChange.value = isNews
            ? { open: earlier, now: next, motif: motif.peek(), total: total.peek() }
            : undefined;
          if (isSameNetwork) carryMarks(earlier, next);
          else resetMarks(snapshot.marks);
          if (suited && motif.peek() === shown) motif.value = suited;
          wanted.value = undefined;
        },
      };
    },
    (error) => reportError(error, "Could not make that change"),
  );
  if (wanted.peek() === snapshot) {
    wanted.value = undefined;
    if (opening.status.peek() !== "running") [past.value, future.value] = history;
  }
  return done;
}

let lastGesture: string | undefined;

/** Changes the recipe. Changes in a row with the same `gesture`, as a slider's, are undone as one. */
export function revise(change: Partial<Recipe>, gesture?: string): Promise<boolean> {
  const from = now();
  if (!from) return Promise.resolve(false);
  const goesOn =
    gesture !== undefined &&
    gesture === lastGesture &&
    past.peek().at(-1)?.original === from.original;
  lastGesture = gesture;
  return goTo({ ...from, recipe: { ...from.recipe, ...change } }, goesOn ? () => {} : remember);
}

/** Narrowing that no longer has a meaning goes with the choice that it rested on. */
export function choose(change: Choices): Promise<boolean> {
  const { choices, narrowing, edits, settled } = recipe.peek();
  const kept = { ...narrowing };
  if ("vertexType" in change) kept.withoutVertexTypes = undefined;
  if ("edgeType" in change) kept.withoutEdgeTypes = undefined;
  if (choices.countRows && "countRows" in change) {
    const others = kept.conditions?.filter(({ column }) => column !== ROWS);
    kept.conditions = others?.length ? others : undefined;
  }
  return revise({
    choices: { ...choices, ...change },
    narrowing: kept,
    settled: "sumWeights" in change ? edits.length : settled,
  });
}

export function narrowBy(change: Narrowing, gesture?: string): Promise<boolean> {
  const { narrowing, edits } = recipe.peek();
  return revise({ narrowing: { ...narrowing, ...change }, settled: edits.length }, gesture);
}

export function countEverything(): Promise<boolean> {
  return revise({ narrowing: {}, settled: recipe.peek().edits.length });
}

/** `choices` are those that the edit calls for, as when it gives the first vertex a type. */
export function edit(changes: Edit, choices: Choices = {}): Promise<boolean> {
  const before = recipe.peek();
  return revise({
    edits: [...before.edits, changes],
    aside: false,
    choices: { ...before.choices, ...choices },
  });
}

/** After a reload or from a link there is no history, but the edits can still be taken back. */
function snapshotBefore(from: Snapshot): Snapshot | undefined {
  const last = past.peek().at(-1);
  const { edits, settled } = from.recipe;
  if (last || edits.length === 0) return last;
  return {
    ...from,
    recipe: {
      ...from.recipe,
      edits: edits.slice(0, -1),
      settled: Math.min(settled, edits.length - 1),
    },
  };
}

export const canUndo = computed(() => past.value.length > 0 || recipe.value.edits.length > 0);

export function undo(): void {
  const from = now();
  const snapshot = from && snapshotBefore(from);
  lastGesture = undefined;
  if (!snapshot) return;
  void goTo(snapshot, (left) => {
    future.value = [left, ...future.peek()];
    past.value = past.peek().filter((earlier) => earlier !== snapshot);
  });
}

/** Opens an earlier network as it was left. This is a step like any other, so it loses nothing. */
export function returnTo(snapshot: Snapshot): void {
  lastGesture = undefined;
  void goTo(snapshot, remember);
}

export function redo(): void {
  const [snapshot, ...later] = future.peek();
  lastGesture = undefined;
  if (!snapshot) return;
  void goTo(snapshot, (from) => {
    past.value = [...past.peek(), from];
    future.value = later;
  });
}
