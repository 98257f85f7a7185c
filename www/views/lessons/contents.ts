// The lessons in their order. Links name a lesson by its number, so new ones go at the end.
import type { ComponentType } from "preact";
import { ExerciseLesson } from "./exercise-lesson.js";
import { FeedForwardLesson } from "./feed-forward-lesson.js";
import { HardnessLesson } from "./hardness-lesson.js";
import { HubLesson } from "./hub-lesson.js";
import { InstanceLesson } from "./instance-lesson.js";
import { MotifPeelingLesson } from "./motif-peeling-lesson.js";
import { PeelingLesson } from "./peeling-lesson.js";
import { PermanentLesson } from "./permanent-lesson.js";
import type { LESSON_COUNT } from "./progress.js";
import { RaceLesson } from "./race-lesson.js";
import { RegionsLesson } from "./regions-lesson.js";
import { SearchLesson } from "./search-lesson.js";

export interface Entry {
  title: string;
  View: ComponentType;
  /** Which networks of the reader's it can work on, in place of its example. */
  takes?: "any" | "directed";
}

/** The path through the method has so many lessons. The rest stand alone. */
export const PATH_LENGTH = 8;

export const LESSONS: readonly [Entry, ...Entry[]] & { length: typeof LESSON_COUNT } = [
  { title: "What an instance is", View: InstanceLesson },
  { title: "Peeling: shells, cores, roots", View: PeelingLesson, takes: "any" },
  { title: "Why hubs explode", View: HubLesson },
  { title: "Multipliers are permanents", View: PermanentLesson },
  { title: "Shell + boundary + core", View: RegionsLesson, takes: "any" },
  { title: "A race", View: RaceLesson, takes: "any" },
  { title: "Why it is #P-complete", View: HardnessLesson },
  { title: "Peeling the motif too", View: MotifPeelingLesson, takes: "any" },
  { title: "The search, step by step", View: SearchLesson, takes: "any" },
  { title: "Finding the feed-forward loop", View: FeedForwardLesson, takes: "directed" },
  { title: "Exercises", View: ExerciseLesson },
];
