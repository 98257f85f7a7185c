// The last stage of lesson 10: the reader sorts feed-forward loops into coherent and incoherent ones.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Network } from "../../engine/index.js";
import { linksIn } from "../../shared/graph/motif-text.js";
import { isActivating, isRepressing, typeMarks } from "../../shared/graph/type-marks.js";
import { EdgeKey } from "../../shared/pictures/marks.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { readMotif } from "../../shared/state/motif.js";
import type { TaskRun } from "../../shared/state/task.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { toggled } from "./board.js";
import { useGoal } from "./progress.js";

/** Three signed arrows make so many sorts of loop. */
const MOST_LOOPS = 8;

export function isSign(type = ""): boolean {
  return isActivating(type) || isRepressing(type);
}

/** The commonest sorts of loop whose three arrows have one sign each. */
export async function signedLoops(network: Network, run: TaskRun) {
  const types = (await network.info()).edgeTypes?.map(({ name }) => name) ?? [];
  const { total, motifs } = await network.variants("ffl", run);
  const loops = [];
  for (const { motif, count } of motifs) {
    const links = linksIn(await readMotif(motif));
    if (links.length !== 3 || !links.every(({ type }) => isSign(type))) continue;
    const repressions = links.filter(({ type = "" }) => isRepressing(type)).length;
    loops.push({ motif, count, repressions, isCoherent: repressions % 2 === 0 });
    if (loops.length === MOST_LOOPS) break;
  }
  return { total, loops, marks: typeMarks([], types.filter(isSign), true) };
}

type Found = Awaited<ReturnType<typeof signedLoops>>;

export function SignsQuiz({ found, title }: { found: Found; title: string }): JSX.Element {
  const { total, loops, marks } = found;
  const [picked, setPicked] = useState<string[]>([]);
  const [isChecked, setChecked] = useState(false);
  const wrong = loops.filter(({ motif, isCoherent }) => picked.includes(motif) !== isCoherent);
  useGoal(isChecked && wrong.length === 0);
  if (loops.length === 0) return <p>No feed-forward loop of {title} has three plain signs.</p>;
  const shown = loops.reduce((sum, { count }) => sum + count, 0n);
  return (
    <>
      <p class="row spread hint">
        <span data-testid="signs-total">
          {shown < total ? `${grouped(shown)} of the` : "The"} {counted(total, "feed-forward loop")}{" "}
          of {title}
        </span>
        <span class="row">
          {[...marks.edge].map(([type, mark]) => (
            <span key={type} class="row">
              <EdgeKey mark={mark} directed /> {type}
            </span>
          ))}
        </span>
      </p>
      <ul class="signs" aria-label="Feed-forward loops by sign">
        {loops.map((loop) => (
          <li key={loop.motif}>
            <button
              type="button"
              class={
                isChecked && wrong.includes(loop)
                  ? "button signs-button wrong"
                  : "button signs-button"
              }
              title={loop.motif}
              aria-pressed={picked.includes(loop.motif)}
              onClick={() => {
                setPicked(toggled(picked, loop.motif));
                setChecked(false);
              }}
            >
              <MotifPicture motif={loop.motif} size={76} label={loop.motif} marks={marks} />
              <span>
                × <BigNumber value={loop.count} />
              </span>
              <span class="hint">{isChecked && counted(loop.repressions, "repression")}</span>
            </button>
          </li>
        ))}
      </ul>
      <div class="lesson-live">
        <button type="button" class="button primary" onClick={() => setChecked(true)}>
          Check
        </button>
        <p role="status" data-testid="verdict">
          {isChecked && wrong.length === 0 && <strong>Right.</strong>}
          {isChecked && wrong.length > 0 && (
            <>
              <strong>Not quite.</strong> Look again at the {grouped(wrong.length)} with a dashed
              frame.
            </>
          )}
        </p>
      </div>
    </>
  );
}
