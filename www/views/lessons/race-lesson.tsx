// Lesson 6: the plain search and subtree counting, run side by side.
import type { JSX } from "preact";
import type { CountResult } from "../../engine/index.js";
import type { OpenNetwork } from "../../shared/state/network.js";
import { type Task, useTask } from "../../shared/state/task.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { counted, duration, ratio, readable } from "../../shared/ui/format.js";
import { Lesson } from "./lesson.js";
import { dataOf, leavesOf, ringOf } from "./practice.js";
import { useGoal } from "./progress.js";
import {
  LessonDrawing,
  type LessonExample,
  MotifChips,
  type MotifChoice,
  useLessonMotif,
  useLessonNetwork,
} from "./subject.js";

const WITH_HUBS: LessonExample = {
  title: "A ring with three hubs",
  make: () =>
    dataOf([
      ...ringOf(["a", "b", "c", "d", "e", "f"]),
      ["a", "c"],
      ...leavesOf("a", 90),
      ...leavesOf("c", 40),
      ...leavesOf("e", 15),
    ]),
};
const MOTIFS = ["triangle", "star:4", "star:6", "star:8"];
const NOTABLE_RATIO = 2;
const GOAL_RATIO = 1000;

type Runner = Task<CountResult>;

const stepsOf = (task: Runner): bigint =>
  task.result.value?.steps ?? task.progress.value?.steps ?? 0n;

function Lane(props: { name: string; color: string; task: Runner; most: number }): JSX.Element {
  const { name, color, task, most } = props;
  const status = task.status.value;
  const result = task.result.value;
  const seconds = task.progress.value?.seconds ?? 0;

  return (
    <section class="lane" aria-label={name}>
      <div class="row spread">
        <h3>{name}</h3>
        {status === "running" && (
          <button type="button" class="button small" onClick={() => task.cancel()}>
            Stop
          </button>
        )}
      </div>
      <div class="lane-track">
        {status !== "idle" && (
          <span style={{ width: `${(100 * Number(stepsOf(task))) / most}%`, background: color }} />
        )}
      </div>
      <p class="row spread hint">
        <span data-testid="lane-steps">
          <BigNumber value={stepsOf(task)} maxDigits={12} /> steps
        </span>
        {status !== "idle" && <span>{duration(seconds)}</span>}
      </p>
      <p class="lane-result">
        {result && <span data-testid="lane-count">{counted(result.count, "instance")}</span>}
        {status === "cancelled" && <span class="muted">Stopped</span>}
        {status === "failed" && <span class="error">{task.error.value}</span>}
      </p>
    </section>
  );
}

function outcome(plain: Runner, subtrees: Runner): string {
  const slow = plain.result.value;
  const fast = subtrees.result.value;
  if (!fast || plain.status.value === "failed") return "";
  const times = ratio(stepsOf(plain), fast.steps || 1n);
  const lead =
    fast.steps === 0n
      ? "Subtree counting needed no search at all."
      : `The plain search took ${readable(Math.round(times))} times the steps${slow ? "" : " so far, and needs at least one for each instance"}.`;
  if (!slow) return times < NOTABLE_RATIO ? "" : lead;
  if (slow.count !== fast.count) return "The counts differ, which is a fault in coremotif.";
  return times < NOTABLE_RATIO
    ? "The same count, for much the same work: the trees offer little to save here."
    : `The same count. ${lead}`;
}

function Race({ open, choice }: { open: OpenNetwork; choice: MotifChoice }): JSX.Element {
  const { text } = choice.motif;
  const plain = useTask<CountResult>(undefined, [open, text]);
  const subtrees = useTask<CountResult>(undefined, [open, text]);
  const start = (): void => {
    void subtrees.run((run) => open.network.count(text, { ...run, method: "subtrees" }));
    void plain.run((run) => open.network.count(text, { ...run, method: "plain" }));
  };
  const [slow, fast] = [plain, subtrees].map((task) => Number(stepsOf(task)));
  const most = Math.max(1, slow, fast);
  useGoal(subtrees.status.value === "done" && slow > GOAL_RATIO * Math.max(1, fast));
  return (
    <>
      <LessonDrawing open={open} />
      <div class="lesson-controls">
        <MotifChips {...choice} />
        <button type="button" class="button primary" onClick={start}>
          Start the race
        </button>
        <Lane name="Plain Grochow–Kellis" color="var(--deep)" task={plain} most={most} />
        <Lane name="Subtree counting" color="var(--shell)" task={subtrees} most={most} />
        <p class="lesson-outcome" data-testid="outcome">
          {plain.status.value === "idle" ? (
            <span class="hint">The bars will show each side’s search steps, to one scale.</span>
          ) : (
            outcome(plain, subtrees)
          )}
        </p>
      </div>
    </>
  );
}

export function RaceLesson(): JSX.Element {
  const open = useLessonNetwork(WITH_HUBS);
  const choice = useLessonMotif("race", MOTIFS);
  return (
    <Lesson
      text={
        <>
          <p>
            The plain <dfn>Grochow–Kellis</dfn> search grows each instance one vertex at a time, so
            it takes at least a step for every instance.
          </p>
          <p>
            <dfn>Subtree counting</dfn> runs the same search, but only in the core, and multiplies
            for the trees.
          </p>
        </>
      }
      tryIt="Race the triangle, then larger stars, until one side takes 1,000 times the steps."
      answer="The plain search pays for each instance, and subtree counting only for the core."
    >
      {open && choice && <Race open={open} choice={choice} />}
    </Lesson>
  );
}
