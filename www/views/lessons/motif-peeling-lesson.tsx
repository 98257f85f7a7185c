// Lesson 8: the equation that the census solves, read as a ledger.
import type { JSX } from "preact";
import type { Census, Peeling } from "../../engine/index.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { fromGraph6 } from "../../shared/pictures/small-graph.js";
import type { OpenNetwork } from "../../shared/state/network.js";
import { useTask } from "../../shared/state/task.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { Lesson } from "./lesson.js";
import { useGoal } from "./progress.js";
import {
  FIGURE_1,
  MotifChips,
  type MotifChoice,
  useLessonMotif,
  useLessonNetwork,
} from "./subject.js";

const MOTIFS = ["path:3", "star:4", "paw", "bull"];
const LARGEST = 8;
const PICTURE = 48;

/** The equation as a ledger: all extensions, less those that give something else. */
function Ledger({ peeling, motif, choose }: MotifChoice & { peeling: Peeling }): JSX.Element {
  const { rest, at, extensions, inside, denser, symmetries, count } = peeling;
  const { vertices, edges } = fromGraph6(rest);
  const grown = { vertices: vertices + 1, edges: [...edges, [at, vertices] as const] };

  return (
    <div class="ledger">
      <div>
        <MotifPicture motif={grown} size={PICTURE} marked={[...Array(vertices).keys()]} root={at} />
        <span class="ledger-label">All steps from the ringed vertex</span>
        <span class="ledger-amount" data-testid="extensions">
          <BigNumber value={extensions} maxDigits={12} />
        </span>
      </div>
      <div>
        <MotifPicture motif={rest} size={PICTURE} root={at} />
        <span class="ledger-label">Less those back into the rest</span>
        <span class="ledger-amount" data-testid="inside">
          − <BigNumber value={inside} maxDigits={12} />
        </span>
      </div>
      <div class="ledger-denser">
        <span class="ledger-label">
          {denser.length > 0
            ? "Less those that make a denser motif"
            : "No step makes a denser motif"}
        </span>
        {denser.map(({ graph6, count, times }) => (
          <button
            key={graph6}
            type="button"
            class="button"
            title="Peel this motif in turn"
            data-testid="denser"
            onClick={() => choose(`g6:${graph6}`)}
          >
            <MotifPicture motif={graph6} size={PICTURE - 12} />
            <span>
              −{grouped(times)} × <BigNumber value={count} />
            </span>
          </button>
        ))}
      </div>
      <div class="ledger-total">
        <MotifPicture motif={motif} size={PICTURE} />
        <span class="ledger-label">Divided by {counted(symmetries, "symmetry", "symmetries")}</span>
        <span class="ledger-amount" data-testid="peeled-count">
          = <BigNumber value={count} maxDigits={12} />
        </span>
      </div>
    </div>
  );
}

function WholeCensus({ open: { network }, k }: { open: OpenNetwork; k: number }): JSX.Element {
  const task = useTask<Census>(undefined, [network, k]);
  const result = task.result.value;
  return (
    <div class="lesson-live">
      {task.status.value === "idle" && (
        <button
          type="button"
          class="button small"
          onClick={() => task.run((run) => network.census(k, run))}
        >
          Do this for every {k}-vertex motif
        </button>
      )}
      <TaskStatus task={task} label="Taking the census" />
      {result && (
        <p data-testid="leafless">
          <strong>{counted(result.total, "instance")}</strong> of {k}-vertex motifs, from finding
          only <strong>{counted(result.leaflessSets, "leafless set")}</strong>.
        </p>
      )}
    </div>
  );
}

function Figure({ open, choice }: { open: OpenNetwork; choice: MotifChoice }): JSX.Element {
  const { network, title } = open;
  const { motif } = choice;
  const canPeel = motif.vertices > 1 && motif.vertices <= LARGEST;
  const task = useTask(canPeel ? (run) => network.peel(motif.text, run) : undefined, [
    network,
    motif.text,
  ]);
  const peeling = task.result.value;
  const isLeafless = task.status.value === "done" && !peeling;
  useGoal(isLeafless);
  return (
    <>
      <MotifChips {...choice} />
      <p class="hint clipped">Counted in {title}.</p>
      <div class="patient">
        <TaskStatus task={task} label="Peeling" />
      </div>
      {peeling && <Ledger peeling={peeling} {...choice} />}
      {(isLeafless || !canPeel) && (
        <div class="lesson-rest">
          <MotifPicture motif={motif} size={120} />
          <p>
            {canPeel
              ? "No leaf is left, so peeling ends here."
              : `Peeling works on motifs of 2 to ${LARGEST} vertices. Choose one above.`}
          </p>
        </div>
      )}
      <WholeCensus open={open} k={Math.min(LARGEST, motif.vertices)} />
    </>
  );
}

export function MotifPeelingLesson(): JSX.Element {
  const open = useLessonNetwork(FIGURE_1);
  const choice = useLessonMotif("peeling", MOTIFS);
  return (
    <Lesson
      text={
        <>
          <p>
            A hub inside the core has no tree to help us. So peel the <em>motif</em>: take off a
            leaf, place the rest, and step to any neighbour for the leaf. That needs only a degree.
          </p>
          <p>
            It counts too much, but every mistake is a smaller or a denser motif, which can be
            peeled in turn. In the end only motifs <dfn>without a leaf</dfn> are searched for. The
            census works so.
          </p>
        </>
      }
      tryIt="Choose a denser motif in the sum, until you reach one without a leaf."
      answer="Most networks have few of these, so the census is quick."
    >
      {open && choice && <Figure open={open} choice={choice} />}
    </Lesson>
  );
}
