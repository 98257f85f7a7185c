// Which tab, tool, lesson and panel are open.
import { batch, signal } from "@preact/signals";
import { isBoolean, isOneOf, isString, orNull, saved } from "./saved.js";

/** The id of one of the tabs in `views/index.ts`; any other stands for the first. */
export const tab = saved("tab", "count", isString);

export const lessonsOpen = saved("lessons", false, isBoolean);
/**
 * Whether the lessons work on their own examples, or on the reader's network and motif. Links from
 * before there was this choice have null, and mean the reader's.
 */
export const lessonNetwork = saved("lessons.network", null, orNull(isOneOf("example", "own")));

export function toggleLessons(): void {
  batch(() => {
    if (!lessonsOpen.peek()) lessonNetwork.value ??= "example";
    lessonsOpen.value = !lessonsOpen.peek();
  });
}

/** The tools that are open under the drawing. */
export const openTool = saved("bench", null, orNull(isOneOf("edit", "narrow")));

/** The panel that is unfolded on a phone. */
export const drawer = signal<string | undefined>(undefined);

/** Editing takes over clicks on the drawing, so it ends when the reader turns to something else. */
export function stopEditing(): void {
  if (openTool.peek() === "edit") openTool.value = null;
}
