// Runs an estimate beside exact work that takes long.
import { signal } from "@preact/signals";
import type { TaskRun } from "./task.js";

/** Exact work that is over by then needs no estimate. */
const PATIENCE_MILLISECONDS = 150;
/** It shares a thread with the exact work, so it does not run for ever. */
const MOST_SECONDS = 20;

interface EstimateRun<T> {
  seconds: number;
  seed: number;
  signal: AbortSignal;
  onUpdate(soFar: T): void;
}

/** An estimate that stands in while exact work takes long, and narrows meanwhile. */
export class InterimEstimate<T> {
  /** It stays if the exact work is cancelled or fails. */
  readonly latest = signal<T | undefined>(undefined);

  async during<Exact>(
    { signal }: TaskRun,
    exact: () => Promise<Exact>,
    estimate: (run: EstimateRun<T>) => Promise<T>,
  ): Promise<Exact> {
    const over = new AbortController();
    const onUpdate = (soFar: T): void => {
      if (!over.signal.aborted) this.latest.value = soFar;
    };
    signal.addEventListener("abort", () => over.abort());
    this.latest.value = undefined;
    const timer = setTimeout(() => {
      // The exact work reports whatever is wrong with the question.
      estimate({ seconds: MOST_SECONDS, seed: 1, signal: over.signal, onUpdate }).then(
        onUpdate,
        () => {},
      );
    }, PATIENCE_MILLISECONDS);
    try {
      return await exact();
    } finally {
      clearTimeout(timer);
      over.abort();
    }
  }
}
