import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { CountResult } from "../../engine/index.js";
import { motifTitle } from "../../shared/state/motif.js";
import { closePreview, preview, showPreview } from "../../shared/state/network.js";
import { reportError } from "../../shared/state/notices.js";
import { query } from "../../shared/state/query.js";
import { type Task, useTask } from "../../shared/state/task.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { Checkbox } from "../../shared/ui/controls.js";
import { counted, duration, ratio, readable } from "../../shared/ui/format.js";
import { Lesson, MotifChips } from "./lesson.js";
import { leavesOf, loadPractice, ringOf, withPractice } from "./practice.js";

const PRACTICE_TITLE = "a practice network with hubs";
const PRACTICE = [
  ...ringOf(["a", "b", "c", "d", "e", "f"]),
  ["a", "c"] as const,
  ...leavesOf("a", 90),
  ...leavesOf("c", 40),
  ...leavesOf("e", 15),
];
const NOTABLE_RATIO = 2;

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
        {result && <span data-testid="lane-count">{counted(result.count, "instance")}</span>}
        {status === "cancelled" && <span class="muted">Stopped</span>}
        {status === "failed" && <span class="error">{task.error.value}</span>}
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
    </section>
  );
}

function outcome(plain: Runner, subtrees: Runner): string {
  const [slow, fast] = [plain.result.value, subtrees.result.value];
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

export function RaceLesson(): JSX.Element {
  const { network, motif, title } = query();
  const [practising, setPractising] = useState(false);
  const plain = useTask<CountResult>(undefined, [network, motif.text, practising]);
  const subtrees = useTask<CountResult>(undefined, [network, motif.text, practising]);

  useEffect(() => {
    if (!practising) return;
    let wanted = true;
    let stopWatching = (): void => {};
    loadPractice(PRACTICE)
      .then(async (practice) => {
        await showPreview("A practice network with hubs", practice);
        if (!wanted) return closePreview();
        stopWatching = preview.subscribe((shown) => setPractising(shown?.network === practice));
      })
      .catch(reportError);
    return () => {
      wanted = false;
      stopWatching();
      closePreview();
    };
  }, [practising]);

  function start(): void {
    for (const [task, method] of [
      [subtrees, "subtrees"],
      [plain, "plain"],
    ] as const) {
      void task.run((run) => {
        const count = (on: typeof network) => on.count(motif.text, { ...run, method });
        return practising ? withPractice(PRACTICE, count) : count(network);
      });
    }
  }

  const most = Math.max(1, Number(stepsOf(plain)), Number(stepsOf(subtrees)));
  return (
    <Lesson
      text={
        <>
          <p>
            The plain <dfn>Grochow-Kellis</dfn> search grows each instance one vertex at a time, so
            it takes at least a step for every instance.
          </p>
          <p>
            <dfn>Subtree counting</dfn> runs the same search, but only in the core, and multiplies
            for the trees. Both now count the {motifTitle(motif)} in{" "}
            {practising ? PRACTICE_TITLE : title}.
          </p>
        </>
      }
      tryIt="Race a triangle, then larger and larger stars on a network with hubs. Stop the slow side when you have seen enough."
    >
      <div class="row spread">
        <button type="button" class="button primary" onClick={start}>
          Start the race
        </button>
        <MotifChips texts={["triangle", "star:4", "star:6", "star:8"]} />
      </div>
      <Checkbox label={`Borrow ${PRACTICE_TITLE}`} value={practising} onChange={setPractising} />
      <Lane name="Plain Grochow-Kellis" color="var(--deep)" task={plain} most={most} />
      <Lane name="Subtree counting" color="var(--shell)" task={subtrees} most={most} />
      <p class="lesson-outcome" data-testid="outcome">
        {plain.status.value === "idle" ? (
          <span class="hint">The bars will show each side’s search steps, to one scale.</span>
        ) : (
          outcome(plain, subtrees)
        )}
      </p>
    </Lesson>
  );
}
