// The line under the count that sets it beside random networks with the same degrees.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Significance } from "../../engine/index.js";
import { decimal } from "../../shared/charts/scale.js";
import { induced } from "../../shared/state/count.js";
import { query } from "../../shared/state/query.js";
import { useTask } from "../../shared/state/task.js";
import { counted } from "../../shared/ui/format.js";
import { HelpTerm } from "../../shared/ui/help-term.js";
import { testCurrentMotif } from "../significance/choices.js";
import { inMenuWords, MODELS } from "../significance/models.js";

const SAMPLES = 1000;
/** Nobody asked for this line, so it makes do with the samples that it has by then. */
const MOST_SECONDS = 4;
const LEAST_SAMPLES = 20;

function rounded(value: number): string {
  return decimal(value < 1 ? value : Math.round(10 * value) / 10);
}

/** What chance would give, in one line. It is to be mounted afresh for each count. */
export function Chance(): JSX.Element | null {
  const { network, motif } = query();
  const soFar = useSignal<Significance | undefined>(undefined);
  const task = useTask<void>(async ({ signal }) => {
    const began = performance.now();
    const onUpdate = (update: Significance): void => {
      if (update.samples < LEAST_SAMPLES) return;
      soFar.value = update;
      if (performance.now() - began > 1000 * MOST_SECONDS) task.cancel();
    };
    onUpdate(
      await network.significance(motif.text, {
        samples: SAMPLES,
        seed: 1,
        induced: induced.peek(),
        workers: 1,
        signal,
        onUpdate,
      }),
    );
  }, []);
  const isByType = (network.data.edgeType ?? network.data.vertexType) !== undefined;
  const [tested] = soFar.value?.motifs ?? [];
  const other = tested?.suggestedModel;
  // Where neither the network nor chance has any, the reason for that says it all.
  if (tested?.count === 0n && tested.mean === 0) return null;
  return (
    <p class="chance" data-testid="chance" aria-busy={task.status.value === "running"}>
      {task.error.value && (
        <span class="hint">
          No random networks to compare with: {inMenuWords(task.error.value)}
        </span>
      )}
      {!tested && !task.error.value && (
        <span class="hint patient">Comparing with random networks…</span>
      )}
      {tested?.fixed && (
        <>
          <span class="hint">The degrees fix this count, so chance gives just the same.</span>{" "}
          {other && (
            <button type="button" class="link hint" onClick={() => testCurrentMotif(other)}>
              Test with “{MODELS[other].name}”
            </button>
          )}
        </>
      )}
      {tested && !tested.fixed && (
        <>
          against <strong>{rounded(tested.mean)}</strong> ± {rounded(tested.sd)}{" "}
          <HelpTerm term="null model">by chance</HelpTerm>{" "}
          <button
            type="button"
            class="link hint"
            title={`With ${soFar.value?.keeps}. Opens the Significance tab.`}
            onClick={() => testCurrentMotif("degree")}
          >
            in{" "}
            {counted(
              soFar.value?.samples ?? 0,
              isByType ? "typed random network" : "random network",
            )}
            {soFar.value?.mixed === false && ", not well mixed"}
          </button>
        </>
      )}
    </p>
  );
}
