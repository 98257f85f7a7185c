import { computed, signal } from "@preact/signals";
import {
  type Contents,
  CoremotifError,
  type ReadOptions,
  read as readFile,
  type TablePreview,
} from "../../engine/index.js";
import { current, openNetwork } from "../../shared/state/network.js";
import { inform, messageOf, reportError } from "../../shared/state/notices.js";
import type { Original } from "../../shared/state/recipe.js";
import { openSavedFile } from "../share/saved-file.js";

/** One try at reading a file. The file is kept, so that it can be read another way. */
export interface Attempt {
  file: File;
  options: ReadOptions;
  vertexTable?: File;
}

export interface Refusal extends Attempt {
  message: string;
  table?: TablePreview;
}

const attempts = new WeakMap<Original, Attempt>();
const lastRefusal = signal<{ refusal: Refusal; beside?: Original } | undefined>(undefined);

/** How the current network was read, if it came from a file during this visit. */
export const source = computed(() => current.value && attempts.get(current.value.original));

/** The last try, if it failed and no other network has been opened since. */
export const refusal = computed(() => {
  const last = lastRefusal.value;
  return last?.beside === current.value?.original ? last?.refusal : undefined;
});

export function forgetRefusal(): void {
  lastRefusal.value = undefined;
}

export function readContents(attempt: Attempt, signal: AbortSignal): Promise<Contents> {
  const { file, options, vertexTable } = attempt;
  return readFile(file, { ...options, name: file.name, vertexTable, signal });
}

/** Reads a file into the current network. A failure leaves the network, and sets `refusal`. */
export function read(attempt: Attempt, onError?: (error: unknown) => void): Promise<boolean> {
  const { file } = attempt;
  return openNetwork(
    file.name,
    async (signal) => {
      const { data, report } = await readContents(attempt, signal);
      // Among the warnings, the doubts last through reloads and links.
      return { title: file.name, data, report, warnings: [...report.doubts, ...report.warnings] };
    },
    {
      alongside({ original }) {
        attempts.set(original, attempt);
        forgetRefusal();
      },
      onError(error) {
        const table = error instanceof CoremotifError ? error.table : undefined;
        const refusal = { ...attempt, message: messageOf(error), table };
        lastRefusal.value = { refusal, beside: current.peek()?.original };
        onError?.(error);
      },
    },
  );
}

/** Opens a network, with the table of its vertices if that is a second file. */
export async function openFiles([first, ...others]: Iterable<File>): Promise<void> {
  if (!first || (await openSavedFile(first))) return;
  const [file, vertexTable] =
    others.length === 1 ? await (await import("./pairing.js")).paired(first, others[0]) : [first];
  let reason: string | undefined = "the explorer shows one network at a time";
  if (vertexTable) {
    reason = undefined;
    const keepReason = (error: unknown): void => {
      reason = messageOf(error);
    };
    // Without a reason, the reading either worked or gave way to a later one.
    await read({ file, options: {}, vertexTable }, keepReason);
    if (reason === undefined) return;
  }
  const report = (error: unknown): void => reportError(error, `Could not open ${file.name}`);
  if ((await read({ file, options: {} }, report)) && others.length > 0) {
    inform(`Opened only ${file.name}: ${reason}.`);
  }
}

export function pastedFile(text: string): File {
  return new File([text], "Pasted text");
}
