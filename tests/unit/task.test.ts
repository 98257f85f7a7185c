import { expect, test } from "vitest";
import {
  currentSettings,
  isInteger,
  restoreSettings,
  saved,
} from "../../www/shared/state/saved.js";
import { Task } from "../../www/shared/state/task.js";

function held(task) {
  const control = {};
  control.done = task.run(
    (run) => new Promise((resolve, reject) => Object.assign(control, run, { resolve, reject })),
  );
  return control;
}

test("an older request is aborted, and nothing of it is shown even if it ends last", async () => {
  const task = new Task();
  const [older, newer] = [held(task), held(task)];
  expect([older.signal.aborted, newer.signal.aborted]).toEqual([true, false]);
  newer.resolve("new");
  await newer.done;
  older.onProgress({ fraction: 0.5, seconds: 1 });
  older.resolve("old");
  expect(await older.done).toBeUndefined();
  expect([task.status.value, task.result.value, task.progress.value]).toEqual([
    "done",
    "new",
    undefined,
  ]);
});

test("a result goes as soon as a new request starts", async () => {
  const task = new Task();
  await task.run(async () => 1);
  held(task);
  expect([task.status.value, task.result.value]).toEqual(["running", undefined]);
});

test("cancelling is not a failure", async () => {
  const task = new Task();
  const work = held(task);
  task.cancel();
  work.reject(work.signal.reason);
  await work.done;
  expect([task.status.value, task.error.value]).toEqual(["cancelled", undefined]);
});

test("a failure keeps its message", async () => {
  const task = new Task();
  await task.run(() => Promise.reject(new Error("no such vertex")));
  expect([task.status.value, task.error.value]).toEqual(["failed", "no such vertex"]);
});

test("restored settings reach views that load later, and bad ones fall back", () => {
  const early = saved("early", 1, isInteger(0, 9));
  early.value = 5;
  restoreSettings({ early: 99, late: 7, unloaded: "kept" });
  const late = saved("late", 1, isInteger(0, 9));
  expect([early.value, late.value]).toEqual([1, 7]);
  expect(currentSettings()).toEqual({ early: 1, late: 7, unloaded: "kept" });
});
