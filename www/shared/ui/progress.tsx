// Shows how far a task has come, or why it stopped.
import type { JSX } from "preact";
import type { Progress } from "../../engine/index.js";
import type { Task } from "../state/task.js";
import { duration } from "./format.js";

export function ProgressBar(props: {
  label: string;
  progress: Progress | undefined;
  onCancel?(): void;
  cancelText?: string;
}): JSX.Element {
  const { label, progress, onCancel, cancelText = "Cancel" } = props;
  const parts = [label];
  if (progress) parts.push(`${Math.floor(progress.fraction * 100)}%`);
  if (progress?.secondsLeft !== undefined) {
    parts.push(`about ${duration(Math.max(1, progress.secondsLeft))} left`);
  }
  return (
    <div class="progress">
      <progress aria-label={label} value={progress?.fraction ?? 0} />
      <span class="hint">{parts.join(" · ")}</span>
      {onCancel && (
        <button type="button" class="button small" onClick={onCancel}>
          {cancelText}
        </button>
      )}
    </div>
  );
}

/** A task's progress with Cancel, or why it stopped with a way to start again. Empty otherwise. */
export function TaskStatus<T>({
  task,
  label,
}: {
  task: Task<T>;
  label: string;
}): JSX.Element | null {
  const status = task.status.value;
  if (status === "idle" || status === "done") return null;
  if (status === "running") {
    return (
      <ProgressBar label={label} progress={task.progress.value} onCancel={() => task.cancel()} />
    );
  }
  return (
    <div class="row spread">
      {status === "failed" ? (
        <p class="error" role="alert">
          {task.error.value}
        </p>
      ) : (
        <p class="muted">Cancelled.</p>
      )}
      <button type="button" class="button small" onClick={() => task.retry()}>
        Try again
      </button>
    </div>
  );
}
