// Lesson 9: the engine's own search, replayed step by step.
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Trace } from "../../engine/index.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { ShapePicture } from "../../shared/pictures/shape-picture.js";
import type { Motif } from "../../shared/state/motif.js";
import type { OpenNetwork } from "../../shared/state/network.js";
import { isInteger, isPair, isString, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { Slider } from "../../shared/ui/controls.js";
import { grouped, readable } from "../../shared/ui/format.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { Lesson } from "./lesson.js";
import { useGoal } from "./progress.js";
import { describeStep, REASONS, type Step, waysToChoose } from "./search-words.js";
import {
  FIGURE_1,
  LessonDrawing,
  MotifChips,
  type MotifChoice,
  useLessonMotif,
  useLessonNetwork,
} from "./subject.js";

const MOTIFS = ["bull", "paw", "square", "a-b,a-c,a-d,b-c,b-d,c-d,d-e"];
const MOST_STEPS = 20_000;
const PLAY_MILLISECONDS = 900;

/** The motif whose search is on show, and the step that has been reached, from 1. */
const reached = saved("lessons.search.step", ["", 1], isPair(isString, isInteger(1, MOST_STEPS)));

/** The shapes of a split, or the multipliers that a step picks up with what they come to. */
function Factors({ step, open }: { step: Step; open: OpenNetwork }): JSX.Element {
  const { network, structure } = open;
  const ways = waysToChoose(step);
  const isProduct = step.kind === "add" && step.hanging.length > 0;
  return (
    <p class="search-factors" data-testid="factors">
      {step.hanging.map(({ at, shape, multiplier }, index) => (
        <span key={at}>
          {isProduct && index > 0 && "×"}
          <ShapePicture
            shape={shape}
            height={30}
            inCore={step.kind !== "shell"}
            coreness={multiplier === null ? undefined : structure.coreness[at]}
          />
          {multiplier !== null && (
            <span>
              <strong>{readable(multiplier)}</strong> at {network.data.names[at]}
            </span>
          )}
        </span>
      ))}
      {isProduct && ways > 1n && <span>× {readable(ways)} choices</span>}
      {isProduct && <span>= {readable(step.adds)}</span>}
    </p>
  );
}

function StepCard({
  step,
  open,
  motif,
}: {
  step: Step;
  open: OpenNetwork;
  motif: Motif;
}): JSX.Element {
  const { names } = open.network.data;
  const [headline, meaning] = describeStep(step, names);
  const isTry = step.kind === "place" || step.kind === "refuse";
  const images = new Map(step.placed);
  const marked = step.kind === "split" ? step.motifVertices : [...images.keys()];
  if (step.kind === "refuse") images.set(step.motifVertices[0], step.vertices[0]);
  return (
    <div class="search-moment">
      <MotifPicture
        motif={motif}
        size={72}
        marked={step.kind === "shell" ? undefined : marked}
        root={isTry ? step.motifVertices[0] : undefined}
        nameOf={(vertex) => names[images.get(vertex) ?? -1]}
      />
      <div role="status">
        <p class={step.kind === "refuse" ? "search-refusal" : undefined} data-testid="headline">
          <strong>{headline}</strong>
        </p>
        <p>{meaning}</p>
        <Factors step={step} open={open} />
      </div>
    </div>
  );
}

function Stepper(props: { trace: Trace; at: number; goTo(step: number): void }): JSX.Element {
  const { trace, at, goTo } = props;
  const { steps, complete } = trace;
  const [playing, setPlaying] = useState(false);
  const atEnd = at === steps.length;
  useGoal(atEnd);
  useEffect(() => {
    if (atEnd) setPlaying(false);
    if (!playing || atEnd) return;
    const timer = setTimeout(goTo, PLAY_MILLISECONDS, at + 1);
    return () => clearTimeout(timer);
  }, [playing, at]);

  const landmarks = useMemo(() => {
    const where = (test: (step: Step) => boolean): number[] =>
      steps.flatMap((step, index) => (test(step) ? index + 1 : []));
    const refusals = Object.entries(REASONS).map(
      ([reason, [title]]) => [title, where((step) => step.reason === reason)] as const,
    );
    const all = [["addition", where(({ adds }) => adds > 0n)] as const, ...refusals];
    return all.filter(([, found]) => found.length > 0);
  }, [steps]);

  const button = (name: string, disabled: boolean, onClick: () => void, label?: string) => (
    <button type="button" class="button small" aria-label={label} {...{ disabled, onClick }}>
      {name}
    </button>
  );
  return (
    <>
      <div class="search-controls">
        {button("‹", at === 1, () => goTo(at - 1), "Previous step")}
        {button("Step ›", atEnd, () => goTo(at + 1), "Next step")}
        {button(playing ? "Pause" : "Play", atEnd, () => setPlaying(!playing))}
        <Slider label="Step" min={1} max={steps.length} value={at} onChange={goTo} />
      </div>
      <p class="search-landmarks hint">
        Go to the next:
        {landmarks.map(([title, found]) => (
          <button
            key={title}
            type="button"
            class="link"
            title={`${grouped(found.length)} in all`}
            onClick={() => goTo(found.find((step) => step > at) ?? found[0])}
          >
            {title}
          </button>
        ))}
      </p>
      <div class="lesson-live">
        <p data-testid="running-sum">
          Running sum{" "}
          <strong class="ledger-amount">
            <BigNumber value={steps[at - 1].sum} />
          </strong>{" "}
          <span class="muted">
            {atEnd && complete && "The search is over, and this is the count."}
            {!complete && ` Only the first ${grouped(steps.length)} steps are shown.`}
          </span>
        </p>
      </div>
    </>
  );
}

function Figure({ open, choice }: { open: OpenNetwork; choice: MotifChoice }): JSX.Element {
  const { motif } = choice;
  const tracing = useTask(
    (run) => open.network.trace(motif.text, { ...run, limit: MOST_STEPS }),
    [open, motif.text],
  );
  const trace = tracing.result.value;
  const [reachedFor, reachedStep] = reached.value;
  const at = Math.min(reachedFor === motif.text ? reachedStep : 1, trace?.steps.length ?? 0);
  const step = trace?.steps[at - 1];
  const goTo = (next: number): void => {
    reached.value = [motif.text, next];
  };
  const halo = useMemo(
    () => step && [...new Set([...step.vertices, ...step.placed.map(([, vertex]) => vertex)])],
    [step],
  );
  return (
    <>
      <LessonDrawing open={open} halo={halo} />
      <div class="lesson-controls">
        <MotifChips {...choice} />
        <div class="patient">
          <TaskStatus task={tracing} label="Searching" />
        </div>
        {step && <StepCard step={step} open={open} motif={motif} />}
        {trace && step && <Stepper trace={trace} at={at} goTo={goTo} />}
        {trace && !step && (
          <p data-testid="running-sum">The search has nowhere to start, so the count is 0.</p>
        )}
      </div>
    </>
  );
}

export function SearchLesson(): JSX.Element {
  const open = useLessonNetwork(FIGURE_1);
  const choice = useLessonMotif("search", MOTIFS);
  return (
    <Lesson
      text={
        <>
          <p>
            This is the paper’s <dfn>Algorithm 2</dfn>, step by step as the engine runs it. It
            splits the motif into a part for the core and shapes that hang from it.
          </p>
          <p>
            It places the part one vertex at a time, and turns down candidates that cannot lead to a
            new instance. Each complete placement adds the product of its multipliers.
          </p>
        </>
      }
      tryIt="Guess each verdict before you step, and then run to the end."
      answer="One addition can stand for many instances. The search never visits them."
    >
      {open && choice && <Figure open={open} choice={choice} />}
    </Lesson>
  );
}
