// Reads files and pasted text into the open network, and remembers the last refusal.
import { computed, signal } from "@preact/signals";
import {
  type Contents,
  CoremotifError,
  read as readFile,
  type TablePreview,
} from "../../engine/index.js";
import { presentFile } from "../../shared/examples/first-view.js";
import { current, openNetwork } from "../../shared/state/network.js";
import { inform, messageOf, reportError } from "../../shared/state/notices.js";
import {
  firstRecipe,
  type Original,
  type Reading,
  type Recipe,
} from "../../shared/state/recipe.js";
import { counted } from "../../shared/ui/format.js";
import { openSavedFile } from "../share/saved-file.js";

export interface Refusal extends Reading {
  message: string;
  table?: TablePreview;
}

const lastRefusal = signal<{ refusal: Refusal; beside?: Original } | undefined>(undefined);

/** How the current network was read, if it came from a file during this visit. */
export const source = computed(() => current.value?.original.reading);

/** The last try, if it failed and no other network has been opened since. */
export const refusal = computed(() => {
  const last = lastRefusal.value;
  return last?.beside === current.value?.original ? last?.refusal : undefined;
});

export function forgetRefusal(): void {
  lastRefusal.value = undefined;
}

export function readContents(reading: Reading, signal: AbortSignal): Promise<Contents> {
  const { file, options, vertexTable } = reading;
  return readFile(file, { ...options, name: file.name, vertexTable, signal });
}

/**
 * Reads a file into the current network. A failure leaves the network, and sets `refusal`.
 * If the file is the one that is open, the user's choices, edits and narrowing stay.
 */
export function read(reading: Reading, onError?: (error: unknown) => void): Promise<boolean> {
  const { file } = reading;
  const before = source.peek()?.file === file ? current.peek() : undefined;
  let recipeFor = firstRecipe;
  return openNetwork(
    file.name,
    async (signal) => {
      const { data, report } = await readContents(reading, signal);
      if (before) {
        const { carryOver } = await import("../../shared/state/carry-over.js");
        recipeFor = (original) => carryOver(before.original, before.recipe, original);
      }
      // Among the warnings, the doubts last through reloads and links.
      const warnings = [...report.doubts, ...report.warnings];
      return { title: file.name, data, reading, report, warnings };
    },
    {
      recipe: (original): Recipe => recipeFor(original),
      alongside(opened) {
        const { recipe, original } = opened;
        forgetRefusal();
        if (!before || before.original.data.modes !== original.data.modes) presentFile(opened);
        const lost = (before?.recipe.edits.length ?? 0) - recipe.edits.length;
        if (lost > 0)
          inform(
            `This reading has no place for your last ${counted(lost, "edit")}. Undo goes back.`,
          );
      },
      onError(error) {
        const table = error instanceof CoremotifError ? error.table : undefined;
        const refusal = { ...reading, message: messageOf(error), table };
        lastRefusal.value = { refusal, beside: current.peek()?.original };
        onError?.(error);
      },
    },
  );
}

/** Opens a network, with the table of its vertices if that is among the files. */
export async function openFiles(given: Iterable<File>): Promise<void> {
  const files = [...given];
  if (files.length === 0 || (await openSavedFile(files[0], openFiles))) return;
  let [file, vertexTable] =
    files.length > 1 ? await (await import("./pairing.js")).paired(files) : [files[0]];
  let reason = "the explorer shows one network at a time";
  if (vertexTable) {
    const isOpen = await read({ file, options: {}, vertexTable }, (error) => {
      [reason, vertexTable] = [messageOf(error), undefined];
    });
    // Without an error, the reading gave way to a later one.
    if (!isOpen && vertexTable) return;
  }
  const report = (error: unknown): void => reportError(error, `Could not open ${file.name}`);
  if (!vertexTable && !(await read({ file, options: {} }, report))) return;
  const opened = vertexTable ? [file, vertexTable] : [file];
  if (files.length > opened.length)
    inform(`Opened only ${opened.map(({ name }) => name).join(" with ")}: ${reason}.`);
}

/** Opens text from the clipboard: a network, or a file that the explorer saved. */
export async function openText(text: string, onError: (error: unknown) => void): Promise<boolean> {
  const file = new File([text], "Pasted text");
  return (
    (await openSavedFile(file, openFiles)) || read({ file, options: {}, isPasted: true }, onError)
  );
}
