// How the reader wants the network drawn. A link that lacks a setting gets its initial value.
import { batch, effect } from "@preact/signals";
import { LAYOUT_KINDS, type LayoutKind } from "../layout/client.js";
import { current, type OpenNetwork } from "../state/network.js";
import type { Original } from "../state/recipe.js";
import { isBoolean, isOneOf, isString, orNull, saved } from "../state/saved.js";

export const layoutChoice = saved<LayoutKind>("layout", "core", isOneOf(...LAYOUT_KINDS));
export const everyShell = saved("everyShell", false, isBoolean);
export const colorBy = saved("colorBy", null, orNull(isString));
export const sizeBy = saved("sizeBy", null, orNull(isString));
export const widthBy = saved("widthBy", null, orNull(isString));
export const showNames = saved("names", true, isBoolean);
/** Whether the Count tab marks one instance unasked. Older links have null, and mark none. */
export const marksInstance = saved("instances.marked", null, orNull(isBoolean));

export interface Look {
  layout: LayoutKind;
  everyShell?: boolean;
  colorBy?: string | null;
  sizeBy?: string | null;
  widthBy?: string | null;
}

/** A core of more vertices than this, if it is most of the network, is a disc of dots in bands. */
const CROWDED_CORE = 100;
/** A core of more vertices than this is such a disc whatever hangs from it. */
const HUGE_CORE = 1500;
/** In more vertices than this, layers are too long to follow. */
const MOST_LAYERED = 3000;

/** The layout and colours that show most of a network's structure. */
export function lookFor({ info, structure }: OpenNetwork): Look {
  const core = info.vertices - info.shellSize;
  const deep = structure.coreness.filter((coreness) => coreness >= 3).length;
  const everyShell = deep > 0.75 * info.vertices && info.maxCoreness > 3;
  if (info.vertices <= MOST_LAYERED) {
    if (info.twoMode) return { layout: "rows", everyShell };
    if (info.directed) return { layout: "layers", everyShell };
  }
  const isDisc = core > HUGE_CORE || (core > CROWDED_CORE && core > 0.6 * info.vertices);
  return { layout: isDisc ? "force" : "core", everyShell };
}

export function setLook(look: Look): void {
  batch(() => {
    layoutChoice.value = look.layout;
    everyShell.value = look.everyShell ?? false;
    colorBy.value = look.colorBy ?? null;
    widthBy.value = look.widthBy ?? null;
    sizeBy.value = look.sizeBy ?? null;
  });
}

const looks = new WeakMap<Original, Look>();
let lastOriginal: Original | undefined;

// Each network opens in a look of its own, so the way back to one must bring its look back too.
effect(() => {
  const original = current.value?.original;
  if (!original) return;
  const earlier = looks.get(original);
  if (earlier && original !== lastOriginal) setLook(earlier);
  lastOriginal = original;
  looks.set(original, {
    layout: layoutChoice.value,
    everyShell: everyShell.value,
    colorBy: colorBy.value,
    sizeBy: sizeBy.value,
    widthBy: widthBy.value,
  });
});
