// Lesson 11: seeded exercises on roots, multipliers and counts, which the engine marks.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { ShapePicture } from "../../shared/pictures/shape-picture.js";
import { bound } from "../../shared/state/bound.js";
import { motifTitle } from "../../shared/state/motif.js";
import { isInteger, isOneOf, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { NumberField, Segmented } from "../../shared/ui/controls.js";
import { Form } from "../../shared/ui/form.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { Board, toggled } from "./board.js";
import {
  BOARD,
  type Solved,
  solve,
  WhyCount,
  WhyMultiplier,
  WhyRoots,
} from "./exercise-answers.js";
import { useGoal } from "./progress.js";

const MOST_SEEDS = 999_999;
const KINDS = [
  ["roots", "Roots"],
  ["multiplier", "Multiplier"],
  ["count", "Count"],
] as const;

// Answers are not saved, so a link never gives them away.
const seed = saved("lessons.exercise.seed", 1, isInteger(1, MOST_SEEDS));
const kind = saved("lessons.exercise.kind", "roots", isOneOf("roots", "multiplier", "count"));

function Prompt({ solved }: { solved: Solved }): JSX.Element {
  const { root, shape, motif } = solved;
  if (kind.value === "roots") {
    return <p>In this small network, pick every root: each core vertex from which a tree hangs.</p>;
  }
  return kind.value === "multiplier" ? (
    <div class="exercise-prompt">
      <ShapePicture shape={shape} height={48} zoom={1.2} />
      <p>
        In how many ways does this shape hang from the root <strong>{root}</strong>?
      </p>
    </div>
  ) : (
    <div class="exercise-prompt">
      <MotifPicture motif={motif} size={48} />
      <p>How many instances of the {motifTitle(motif)} are there?</p>
    </div>
  );
}

function Question({ solved }: { solved: Solved }): JSX.Element {
  const [picked, setPicked] = useState<string[]>([]);
  const [typed, setTyped] = useState("");
  const [checked, setChecked] = useState(false);
  const [asked, setAsked] = useState(false);
  const picking = kind.value === "roots";
  const number = kind.value === "count" ? solved.result.count : solved.derivation.multiplier;
  const isNumber = /^\d+$/.test(typed.trim());
  const isRight = picking
    ? picked.toSorted().join() === solved.roots.join()
    : isNumber && BigInt(typed) === number;
  const explained = checked && (!isRight || asked);
  const Why = { roots: WhyRoots, multiplier: WhyMultiplier, count: WhyCount }[kind.value];
  useGoal(checked && isRight);

  function check(): void {
    setChecked(true);
  }

  return (
    <div class="lesson exercise">
      <Form class="lesson-text" onSubmit={check}>
        <Prompt solved={solved} />
        <div class="row exercise-answer">
          {!picking && (
            <input
              type="text"
              inputMode="numeric"
              aria-label="Your answer"
              placeholder="Your answer"
              value={typed}
              onInput={({ currentTarget }) => {
                setTyped(currentTarget.value);
                setChecked(false);
              }}
            />
          )}
          <button type="submit" class="button primary" disabled={!picking && typed.trim() === ""}>
            Check
          </button>
        </div>
        <p role="status" data-testid="verdict">
          {checked && (picking || isNumber) && <strong>{isRight ? "Right." : "Not quite."}</strong>}
          {checked && !picking && !isNumber && "The answer is a whole number."}{" "}
          {checked && isRight && !asked && (
            <button type="button" class="link" onClick={() => setAsked(true)}>
              Show why
            </button>
          )}
        </p>
        {explained && (picking || isNumber) && <Why solved={solved} picked={picked} />}
      </Form>
      <div class="lesson-figure card">
        <Board
          {...BOARD}
          places={solved.places}
          edges={solved.edges}
          picked={kind.value === "multiplier" ? [solved.root] : picked}
          color="var(--text)"
          induced={false}
          tint={
            checked || !picking
              ? (name) => (solved.core.includes(name) ? "var(--core)" : "var(--shell)")
              : undefined
          }
          onToggle={
            picking
              ? (name) => {
                  setPicked(toggled(picked, name));
                  setChecked(false);
                }
              : undefined
          }
        />
      </div>
    </div>
  );
}

export function ExerciseLesson(): JSX.Element {
  const solving = useTask(() => solve(seed.value), [seed.value]);
  const solved = solving.result.value;
  return (
    <>
      <div class="exercise-bar">
        <Segmented label="Question" options={KINDS} {...bound(kind)} />
        <NumberField label="Exercise" min={1} max={MOST_SEEDS} {...bound(seed)} />
        <button
          type="button"
          class="button small"
          onClick={() => bound(seed).onChange((seed.value % MOST_SEEDS) + 1)}
        >
          Another
        </button>
      </div>
      {solved ? (
        <Question key={`${seed.value} ${kind.value}`} solved={solved} />
      ) : (
        <div class="lesson exercise">
          {solving.status.value === "failed" && <TaskStatus task={solving} label="Setting it" />}
        </div>
      )}
    </>
  );
}
