// Asynchronous work with its status, progress and result as signals.
import { batch, signal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import type { Progress } from "../../engine/index.js";
import { messageOf } from "./notices.js";

/** What a piece of work is handed. It can be spread into any engine call's options. */
export interface TaskRun {
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

export type Work<T> = (run: TaskRun) => Promise<T>;
type Status = "idle" | "running" | "done" | "cancelled" | "failed";

/** Asynchronous work of which only the latest request counts: a stale result is never kept. */
export class Task<T> {
  readonly status = signal<Status>("idle");
  readonly result = signal<T | undefined>(undefined);
  /** The last report; it stays after the work ends, so `seconds` can be read from it. */
  readonly progress = signal<Progress | undefined>(undefined);
  readonly error = signal<string | undefined>(undefined);
  #controller: AbortController | undefined;
  #work: Work<T> | undefined;

  /** Replaces any earlier work. Never rejects: gives undefined if replaced, cancelled or failed. */
  async run(work: Work<T>): Promise<T | undefined> {
    const controller = new AbortController();
    const { signal } = controller;
    batch(() => {
      this.reset();
      this.#controller = controller;
      this.#work = work;
      this.status.value = "running";
    });
    try {
      const result = await work({
        signal,
        onProgress: (progress) => {
          if (!signal.aborted) this.progress.value = progress;
        },
      });
      if (signal.aborted) return undefined;
      batch(() => {
        this.result.value = result;
        this.status.value = "done";
      });
      return result;
    } catch (error) {
      if (signal.aborted) return undefined;
      batch(() => {
        this.error.value = messageOf(error);
        this.status.value = "failed";
      });
      return undefined;
    }
  }

  retry(): void {
    if (this.#work) void this.run(this.#work);
  }

  cancel(): void {
    if (this.status.peek() !== "running") return;
    this.#controller?.abort();
    this.status.value = "cancelled";
  }

  /** Stops the work and forgets its result. */
  reset(): void {
    this.#controller?.abort();
    batch(() => {
      this.status.value = "idle";
      this.result.value = undefined;
      this.progress.value = undefined;
      this.error.value = undefined;
    });
  }
}

/** Runs `work` while the component is mounted, and afresh whenever `inputs` change. */
export function useTask<T>(work: Work<T> | undefined, inputs: readonly unknown[]): Task<T> {
  // A new task for new inputs, so that not even one frame shows the old result.
  const task = useMemo(() => new Task<T>(), inputs);
  useEffect(() => {
    if (work) void task.run(work);
    return () => task.reset();
  }, [task]);
  return task;
}
