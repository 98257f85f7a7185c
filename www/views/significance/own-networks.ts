// The files that the user chose to test against, and which of them count.
import { batch, signal } from "@preact/signals";
import { current, type OpenNetwork } from "../../shared/state/network.js";
import { BackgroundTask, query } from "../../shared/state/query.js";
import { question } from "../../shared/state/question.js";
import type { Original } from "../../shared/state/recipe.js";
import { notInLinks } from "../../shared/state/saved.js";
import { counted } from "../../shared/ui/format.js";
import type { CheckedFile } from "./against.js";
import { model } from "./choices.js";

const MOST_NAMED = 5;

interface Choice {
  files: readonly File[];
  /** The network that they are meant for. */
  original: Original;
  /** It goes up with each choice, since the same names may hold other networks. */
  serial: number;
}

export const choice = signal<Choice | undefined>(undefined);
export const checking = new BackgroundTask<CheckedFile[]>("The reading of your networks");
/** The odd files that the user wants counted all the same. */
export const admitted = signal<readonly File[]>([]);

notInLinks(() => {
  const { length } = current.value ? filesFor(current.value) : [];
  return model.value === "against" && length > 0
    ? `your ${counted(length, "file")} to test against`
    : undefined;
});

export function chooseFiles(files: readonly File[]): void {
  batch(() => {
    choice.value = { files, original: query().original, serial: (choice.value?.serial ?? 0) + 1 };
    admitted.value = [];
  });
}

/** They stay through edits, narrowing and another reading of the file, but not for another network. */
export function filesFor({ original }: OpenNetwork): readonly File[] {
  if (!choice.value) return [];
  const earlier = choice.value.original;
  const isReadAgain = original.reading && original.reading.file === earlier.reading?.file;
  return original === earlier || isReadAgain ? choice.value.files : [];
}

export function isCounted({ file, outline, problem }: CheckedFile): boolean {
  return outline !== undefined && (!problem || admitted.value.includes(file));
}

function listed(files: readonly CheckedFile[]): string {
  const names = files.slice(0, MOST_NAMED).map(({ file }) => file.name);
  if (files.length > MOST_NAMED) names.push(`${files.length - MOST_NAMED} more`);
  return new Intl.ListFormat("en-GB").format(names);
}

export function ownNetworkWarnings(): string[] {
  const checked = checking.result.value ?? [];
  const warnings: string[] = [];
  const leftOut = checked.filter((it) => !isCounted(it));
  if (leftOut.length > 0) warnings.push(`Left out of the test: ${listed(leftOut)}.`);
  const odd = checked.filter((it) => isCounted(it) && it.problem);
  if (odd.length > 0) warnings.push(`Counted although unlike the others: ${listed(odd)}.`);
  const doubted = checked.filter(({ outline, problem }) => outline?.doubt && !problem);
  if (doubted.length > 0) {
    warnings.push(`${listed(doubted)} may have been misread. ${doubted[0].outline?.doubt}`);
  }
  // The conditions come first among the steps, and only they apply to the files too.
  const steps = question().narrowing.slice(query().conditions.length);
  if (steps.length > 0) {
    warnings.push(`The given networks are not narrowed as this one is (${steps.join(", ")}).`);
  }
  return warnings;
}
