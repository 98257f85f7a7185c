import type { JSX } from "preact";
import type { Census, Peeling } from "../../engine/index.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { fromGraph6 } from "../../shared/pictures/small-graph.js";
import { chooseMotif, motifTitle } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { useTask } from "../../shared/state/task.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { Lesson, MotifChips } from "./lesson.js";

const LARGEST = 8;
const PICTURE = 34;

/** The equation as a ledger: all extensions, less those that give something else. */
function Ledger({ peeling }: { peeling: Peeling }): JSX.Element {
  const { rest, at, extensions, inside, denser, symmetries, count } = peeling;
  const { motif } = query();
  const { vertices, edges } = fromGraph6(rest);
  const grown = { vertices: vertices + 1, edges: [...edges, [at, vertices] as const] };

  return (
    <div class="ledger">
      <div>
        <MotifPicture motif={grown} size={PICTURE} marked={[...Array(vertices).keys()]} root={at} />
        <span>All steps from the ringed vertex</span>
        <span class="ledger-amount" data-testid="extensions">
          <BigNumber value={extensions} maxDigits={12} />
        </span>
      </div>
      <div>
        <MotifPicture motif={rest} size={PICTURE} root={at} />
        <span>Less those back into the rest</span>
        <span class="ledger-amount" data-testid="inside">
          − <BigNumber value={inside} maxDigits={12} />
        </span>
      </div>
      <div class="ledger-denser">
        <span>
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
            onClick={() => chooseMotif(`g6:${graph6}`)}
          >
            <MotifPicture motif={graph6} size={PICTURE - 4} />
            <span>
              −{grouped(times)} × <BigNumber value={count} />
            </span>
          </button>
        ))}
      </div>
      <div class="ledger-total">
        <MotifPicture motif={motif} size={PICTURE} />
        <span>Divided by {counted(symmetries, "symmetry", "symmetries")}</span>
        <span class="ledger-amount" data-testid="peeled-count">
          = <BigNumber value={count} maxDigits={12} />
        </span>
      </div>
    </div>
  );
}

function WholeCensus(): JSX.Element {
  const { network, motif } = query();
  const k = Math.min(LARGEST, motif.vertices);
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

export function MotifPeelingLesson(): JSX.Element {
  const { network, motif } = query();
  const peelable = motif.vertices > 1 && motif.vertices <= LARGEST;
  const task = useTask(peelable ? (run) => network.peel(motif.text, run) : undefined, [
    network,
    motif.text,
  ]);
  const peeling = task.result.value;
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
            peeled in turn. In the end only motifs <dfn>without a leaf</dfn> are ever searched for.
            This is how the census works.
          </p>
        </>
      }
      tryIt="Choose a denser motif in the sum, and again, until you reach one without a leaf."
    >
      <div class="row spread">
        <h3>The {motifTitle(motif)}</h3>
        <MotifChips texts={["path:3", "star:4", "paw", "bull"]} />
      </div>
      <TaskStatus task={task} label="Peeling" />
      {peeling && <Ledger peeling={peeling} />}
      {(!peelable || (task.status.value === "done" && !peeling)) && (
        <div class="lesson-rest">
          <MotifPicture motif={motif} size={88} />
          <p>
            {peelable
              ? "No leaf is left, so peeling ends here. Motifs like this one are searched for, and most networks have few of them."
              : `Peeling works on motifs of 2 to ${LARGEST} vertices. Choose one above.`}
          </p>
        </div>
      )}
      <WholeCensus />
    </Lesson>
  );
}
