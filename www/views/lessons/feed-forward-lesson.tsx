// Lesson 10: the feed-forward loop is found by hand, set beside chance, and sorted by its signs.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Info, Network } from "../../engine/index.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { bound } from "../../shared/state/bound.js";
import { isOneOf, saved } from "../../shared/state/saved.js";
import { type TaskRun, useTask } from "../../shared/state/task.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { Segmented } from "../../shared/ui/controls.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { FeedForwardPuzzle } from "./feed-forward-puzzle.js";
import { isSign, SignsQuiz, signedLoops } from "./feed-forward-signs.js";
import { Lesson } from "./lesson.js";
import { withNetwork } from "./practice.js";
import { useGoal } from "./progress.js";
import { bundledExample, ownNetwork } from "./subject.js";

const REGULATION = bundledExample("regulatory");
const SAMPLES = 200;
const LOOPS = [
  ["ffl", "Feed-forward loops"],
  ["feedback", "Feedback loops"],
] as const;

const stage = saved("lessons.ffl.stage", "find", isOneOf("find", "test", "signs"));

/** Asks the reader's network if that is chosen and `suits`, and otherwise the made-up one. */
function useAnswer<T>(
  suits: (info: Info) => boolean | undefined,
  ask: (network: Network, run: TaskRun) => Promise<T>,
) {
  const chosen = ownNetwork.value;
  const own = chosen?.info.directed && suits(chosen.info) ? chosen : undefined;
  const task = useTask(
    async (run) => {
      if (own) return ask(own.network, run);
      return withNetwork(await REGULATION.make(), (network) => ask(network, run));
    },
    [own],
  );
  return { task, title: own?.title ?? `the made-up example “${REGULATION.title}”` };
}

async function testLoops(network: Network, run: TaskRun) {
  const tests = LOOPS.map(([motif]) => network.significance(motif, { ...run, samples: SAMPLES }));
  return (await Promise.all(tests)).map(({ motifs }) => motifs[0]);
}

function Chance(): JSX.Element {
  const { task, title } = useAnswer(() => true, testLoops);
  const tests = task.result.value ?? [];
  const [picked, setPicked] = useState<number>();
  const excess = tests.map(({ count, mean }) => Number(count) - mean);
  const isRight = picked !== undefined && excess[picked] === Math.max(...excess);
  useGoal(isRight, false);
  const most = Math.max(1, ...tests.flatMap(({ count, mean }) => [Number(count), mean]));
  const bar = (value: number, background: string): JSX.Element => (
    <div class="lane-track">
      <span style={{ width: `${(100 * value) / most}%`, background }} />
    </div>
  );
  return (
    <>
      <p class="hint">
        In {title}, and in {SAMPLES} random networks where each vertex keeps its arrows in and out.
      </p>
      <TaskStatus task={task} label="Rewiring" />
      {tests.map(({ count, mean, sd }, at) => {
        const [motif, name] = LOOPS[at];
        return (
          <section key={motif} class="loop-test" aria-label={name}>
            <button
              type="button"
              class="button loop-button"
              aria-pressed={at === picked}
              onClick={() => setPicked(at)}
            >
              <MotifPicture motif={motif} size={76} label={name} />
            </button>
            <div>
              <p>
                <strong>
                  {name}: <BigNumber value={count} />
                </strong>
              </p>
              {bar(Number(count), "var(--accent)")}
              {bar(mean, "var(--edge)")}
              <p class="muted">
                By chance: {mean.toFixed(1)} ± {sd.toFixed(1)}
              </p>
            </div>
          </section>
        );
      })}
      <p class="lesson-outcome" role="status" data-testid="verdict">
        {isRight && <strong>Right.</strong>}
        {picked !== undefined &&
          !isRight &&
          "Not that one. Compare each blue bar with its grey one."}
      </p>
    </>
  );
}

function Signs(): JSX.Element {
  const hasSigns = ({ edgeTypes }: Info) => edgeTypes?.some(({ name }) => isSign(name));
  const { task, title } = useAnswer(hasSigns, signedLoops);
  const found = task.result.value;
  if (!found) return <TaskStatus task={task} label="Counting" />;
  return <SignsQuiz found={found} title={title} />;
}

const STAGES = {
  find: {
    Figure: FeedForwardPuzzle,
    text: "With arrows, a triangle is one of several motifs. If the arrows run round in a circle, it is a feedback loop instead.",
    tryIt: "Find both feed-forward loops. One triangle is a trap.",
    answer: "C, D and E run in a circle. Now set the loops against chance.",
  },
  test: {
    Figure: Chance,
    text: "Busy regulators make some such loops by accident. So rewire the network at random, again and again, and see how many to expect.",
    tryIt: "Pick the loop whose count lies further above chance.",
    answer: "A count is a finding only where chance gives much less, or much more.",
  },
  signs: {
    Figure: Signs,
    text: (
      <>
        An arrow activates or represses, and two repressions in a row activate. A loop is{" "}
        <dfn>coherent</dfn> if both of its routes have the same effect.
      </>
    ),
    tryIt: "Pick every coherent loop, and check.",
    answer: "A loop is coherent if it has no repression, or two.",
  },
};

export function FeedForwardLesson(): JSX.Element {
  const { Figure, text, tryIt, answer } = STAGES[stage.value];
  const options = [
    ["find", "Find it"],
    ["test", "Against chance"],
    ["signs", "By sign"],
  ] as const;
  return (
    <Lesson
      {...{ tryIt, answer }}
      stages={<Segmented label="Stage" options={options} {...bound(stage)} />}
      text={
        <>
          <p>
            In a <dfn>feed-forward loop</dfn>, one gene regulates a second, and both regulate a
            third: a direct route and a detour.
          </p>
          <p>{text}</p>
        </>
      }
    >
      <Figure />
    </Lesson>
  );
}
