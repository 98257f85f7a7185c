import { batch, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Significance } from "../../engine/index.js";
import { induced } from "../../shared/state/count.js";
import { closePreview, preview, showPreview } from "../../shared/state/network.js";
import { reportError } from "../../shared/state/notices.js";
import { LastingTask, query } from "../../shared/state/query.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { InducedSwitch } from "../../shared/ui/induced-switch.js";
import { LongRunWarning, shellWord } from "../../shared/ui/long-run.js";
import { ProgressBar, TaskStatus } from "../../shared/ui/progress.js";
import { Results } from "./results.js";
import { MODELS, model, Settings, samples, seed, size } from "./settings.js";
import "./significance.css";

const testing = new LastingTask<Significance>("The significance test");
const soFar = signal<Significance | undefined>(undefined);
/** How many samples had been asked for when the run was stopped and kept. */
const stoppedShortOf = signal<number | undefined>(undefined);

/** Draws the very networks that the run samples, one after another. */
function RandomNetworkButton({ result }: { result: Significance }): JSX.Element {
  const { network } = query();
  const { model, seed } = result;
  const [next, setNext] = useState(0);
  useEffect(() => closePreview, [network, model, seed]);
  async function show(): Promise<void> {
    const sample = preview.peek() ? next % result.samples : 0;
    setNext(sample + 1);
    const title = `Random network ${sample + 1} (${MODELS[model].name}, seed ${seed})`;
    await showPreview(title, await network.randomized({ model, seed, sample }));
  }
  return (
    <button type="button" class="button small" onClick={() => show().catch(reportError)}>
      {preview.value ? "Look at another" : "Look at a random network"}
    </button>
  );
}

export function SignificanceTab(): JSX.Element {
  const { network, motif } = query();
  const subject = size.value ?? motif.text;
  const options = {
    model: model.value,
    seed: seed.value,
    samples: samples.value,
    induced: induced.value,
  };
  const keyFor = (samples: number): string => JSON.stringify([subject, { ...options, samples }]);
  testing.use(keyFor(options.samples), (run) => {
    soFar.value = undefined;
    stoppedShortOf.value = undefined;
    const onUpdate = (update: Significance): void => {
      if (!run.signal.aborted) soFar.value = update;
    };
    return network.significance(subject, { ...options, ...run, onUpdate });
  });

  // What is kept equals a run of that many samples, so that number is what links must carry.
  const keep = (kept: Significance): void =>
    batch(() => {
      testing.settle(keyFor(kept.samples));
      stoppedShortOf.value = options.samples;
      samples.value = kept.samples;
    });

  const status = testing.status.value;
  const partial = status === "running" || status === "cancelled" ? soFar.value : undefined;
  const result = testing.result.value ?? partial;
  const wanted = stoppedShortOf.value;
  const target = size.value === null ? `--motif ${shellWord(motif.text)}` : `-k ${size.value}`;
  return (
    <div class="stack significance">
      <Settings />
      <InducedSwitch />
      {!result && <TaskStatus task={testing} label="Counting in the first random networks" />}
      {result && (
        <div class="significance-status">
          {status === "running" ? (
            <ProgressBar
              label={`${grouped(result.samples)} of ${grouped(options.samples)}`}
              progress={{
                seconds: 0,
                ...testing.progress.value,
                fraction: result.samples / options.samples,
              }}
              cancelText="Stop and keep"
              onCancel={() => keep(result)}
            />
          ) : (
            <p class="hint" role="status" data-testid="significance-status">
              {wanted === undefined ? "Done:" : "Stopped and kept:"}{" "}
              {counted(result.samples, "sample")}.{" "}
              {wanted !== undefined && wanted > result.samples && (
                <button
                  type="button"
                  class="link"
                  onClick={() => {
                    samples.value = wanted;
                  }}
                >
                  Run all {grouped(wanted)}
                </button>
              )}
            </p>
          )}
          <RandomNetworkButton result={result} />
        </div>
      )}
      {status === "running" && !result && (
        <LongRunWarning
          progress={testing.progress.value}
          command={`coremotif significance FILE ${target}`}
        />
      )}
      {result && <Results result={result} />}
    </div>
  );
}
