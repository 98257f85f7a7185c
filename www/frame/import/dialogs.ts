// Which dialog about opening a file is on show, and whether a doubt is unanswered.
import { computed, signal } from "@preact/signals";
import { current } from "../../shared/state/network.js";
import type { Original } from "../../shared/state/recipe.js";

export const dialog = signal<"paste" | "reading" | undefined>(undefined);

/** What the paste dialog starts with. */
export const pastedText = signal("");

export function askToOpen(text = ""): void {
  pastedText.value = text;
  dialog.value = "paste";
}

export function closeDialog(): void {
  dialog.value = undefined;
}

const dismissed = signal<Original | undefined>(undefined);

/** The reader doubts the network on screen, and the user has not answered. */
export const isInDoubt = computed(() => {
  const original = current.value?.original;
  return Boolean(original?.report?.doubts.length) && original !== dismissed.value;
});

export function dismissDoubts(): void {
  dismissed.value = current.peek()?.original;
}
