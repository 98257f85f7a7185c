// The window of the lessons: its heading, the list of lessons, and the ways to turn a page.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { query } from "../../shared/state/query.js";
import { lessonNetwork, lessonsOpen } from "../../shared/state/screen.js";
import { IconButton, Segmented } from "../../shared/ui/controls.js";
import { Icon } from "../../shared/ui/icon.js";
import { Menu } from "../../shared/ui/menu.js";
import { type Entry, LESSONS, PATH_LENGTH } from "./contents.js";
import "./lessons.css";
import "./figures.css";
import { doneLessons, setDoneLessons, step } from "./progress.js";

const PAGE_KEYS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1 };

function close(): void {
  lessonsOpen.value = false;
}

function turnBy(pages: number): void {
  step.value = Math.max(1, Math.min(LESSONS.length, step.peek() + pages));
}

/** A field keeps its arrows. A presenter's remote sends the page keys, and those always turn. */
function onKeyDown(event: KeyboardEvent): void {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (!Object.hasOwn(PAGE_KEYS, key) || altKey || ctrlKey || metaKey || shiftKey) return;
  const keepers = key.startsWith("Arrow") ? "dialog, input, select, textarea" : "dialog";
  if (event.target instanceof Element && event.target.closest(keepers)) return;
  event.preventDefault();
  turnBy(PAGE_KEYS[key]);
}

function Contents(): JSX.Element {
  const done = doneLessons.value;
  return (
    <Menu title="All lessons">
      <nav class="lessons-list" aria-label="All lessons">
        {LESSONS.map(({ title }, index) => {
          const number = index + 1;
          return (
            <button
              key={title}
              type="button"
              class={index === PATH_LENGTH ? "apart" : undefined}
              aria-label={`Lesson ${number}: ${title}${done.has(number) ? ", done" : ""}`}
              aria-current={number === step.value ? "step" : undefined}
              onClick={() => {
                step.value = number;
              }}
            >
              <span class="muted">{number}</span> {title}{" "}
              {done.has(number) && <Icon name="check" />}
            </button>
          );
        })}
      </nav>
      <p class="row spread hint">
        The keys ← and → turn the pages.
        {done.size > 0 && (
          <button type="button" class="link" onClick={() => setDoneLessons([])}>
            Clear the ticks
          </button>
        )}
      </p>
    </Menu>
  );
}

/** It shows only where the reader has a network that the lesson could work on. */
function NetworkSwitch({ takes }: Pick<Entry, "takes">): JSX.Element | null {
  const { example, recipe, info } = query();
  const isOwn = lessonNetwork.value !== "example";
  const isFirstScreen = example?.id === "figure1" && recipe.edits.length === 0;
  if (!takes || (takes === "directed" && !info.directed) || (isFirstScreen && !isOwn)) return null;
  return (
    <Segmented
      label="The lesson’s network"
      value={isOwn}
      options={[
        [false, "Example"],
        [true, "Your network"],
      ]}
      onChange={(own) => {
        lessonNetwork.value = own ? "own" : "example";
      }}
    />
  );
}

/** A file that is dropped on a lesson is meant for it. */
function useDroppedFile(): void {
  const { original } = query();
  const first = useRef(original);
  useEffect(() => {
    if (original !== first.current && original.reading) lessonNetwork.value = "own";
  }, [original]);
}

function Navigation({ at }: { at: number }): JSX.Element {
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  const isLast = at === LESSONS.length;
  return (
    <div class="lessons-turn">
      <Contents />
      <button type="button" class="button small" disabled={at === 1} onClick={() => turnBy(-1)}>
        Back
      </button>
      <button type="button" class="button small primary" onClick={isLast ? close : () => turnBy(1)}>
        {isLast ? "Finish" : "Next"}
      </button>
      <IconButton icon="close" label="Close the lessons" onClick={close} />
    </div>
  );
}

/** The open lesson alone, as a course page embeds it. */
export function OneLesson(): JSX.Element {
  const { title, View } = LESSONS[step.value - 1];
  return (
    <div class="lessons">
      <div class="lessons-head">
        <h2>{title}</h2>
      </div>
      <View />
    </div>
  );
}

export function Lessons(): JSX.Element {
  const at = step.value;
  const { title, View, takes } = LESSONS[at - 1];
  useDroppedFile();
  return (
    <div class="lessons">
      <div class="lessons-head">
        <h2 aria-live="polite">
          <span class="muted">{at}</span> {title}
        </h2>
        <NetworkSwitch takes={takes} />
        <Navigation at={at} />
      </div>
      <View />
    </div>
  );
}
