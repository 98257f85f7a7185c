// Which lesson is open, and which are done. That is the reader's own, so it stays out of links.
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { isInteger, saved } from "../../shared/state/saved.js";

export const LESSON_COUNT = 11;
const DONE_KEY = "coremotif-lessons-done";

/** The number of the open lesson, from 1. */
export const step = saved("lessons.step", 1, isInteger(1, LESSON_COUNT));
export const doneLessons = signal(storedLessons());
/** Whether the task on screen has been done since it was opened, so that its answer may show. */
export const isGoalMet = signal(false);

function storedLessons(): ReadonlySet<number> {
  try {
    return new Set(localStorage.getItem(DONE_KEY)?.match(/\d+/g)?.map(Number));
  } catch {
    return new Set();
  }
}

export function setDoneLessons(numbers: Iterable<number>): void {
  doneLessons.value = new Set(numbers);
  try {
    localStorage.setItem(DONE_KEY, [...doneLessons.peek()].join());
  } catch {
    // Where storage is blocked, the marks last for this visit.
  }
}

/** Notes that the task on screen is done. In a lesson with stages, only the last completes it. */
export function useGoal(isMet: boolean, completesLesson = true): void {
  useEffect(() => {
    if (!isMet) return;
    isGoalMet.value = true;
    if (completesLesson) setDoneLessons([...doneLessons.peek(), step.peek()]);
  }, [isMet]);
}
