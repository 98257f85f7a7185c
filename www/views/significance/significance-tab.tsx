import { batch, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Significance } from "../../engine/index.js";
import { shellWord } from "../../shared/command/command.js";
import { LongRunWarning } from "../../shared/command/long-run.js";
import { induced } from "../../shared/state/count.js";
import { closePreview, preview, showPreview } from "../../shared/state/network.js";
import { messageOf, reportError } from "../../shared/state/notices.js";
import { LastingTask, query } from "../../shared/state/query.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { InducedSwitch } from "../../shared/ui/induced-switch.js";
import { ProgressBar, TaskStatus } from "../../shared/ui/progress.js";
import { testAgainst } from "./against.js";
import { modelInUse, samples, seed, size } from "./choices.js";
import { inMenuWords, MODELS } from "./models.js";
import { Results } from "./results.js";
import { ownFiles, Settings } from "./settings.js";
import "./significance.css";

const testing = new LastingTask<Significance | undefined>("The significance test");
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
    model: modelInUse(),
    seed: seed.value,
    samples: samples.value,
    induced: induced.value,
  };
  const own = options.model === "against" ? ownFiles.value : undefined;
  const keyFor = (samples: number): string =>
    JSON.stringify([subject, { ...options, samples }, own?.round]);
  testing.use(keyFor(options.samples), async (run) => {
    soFar.value = undefined;
    stoppedShortOf.value = undefined;
    if (own?.files.length === 0) return undefined;
    if (own) return testAgainst(query(), own.files, subject, { ...run, induced: options.induced });
    const onUpdate = (update: Significance): void => {
      if (!run.signal.aborted) soFar.value = update;
    };
    return network.significance(subject, { ...options, ...run, onUpdate }).catch((error) => {
      throw new Error(inMenuWords(messageOf(error)));
    });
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
      {own?.files.length === 0 && (
        <p class="muted">
          Choose networks that keep whatever matters to you, such as distances or groups. They are
          read with this one’s directions and types, and it takes 39 or more to find anything.
        </p>
      )}
      {!result && (
        <TaskStatus
          task={testing}
          label={own ? "Counting in your networks" : "Counting in the first random networks"}
        />
      )}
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
              {counted(result.samples, own ? "network" : "sample")}.{" "}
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
          {!own && <RandomNetworkButton result={result} />}
        </div>
      )}
      {status === "running" && !result && (
        <LongRunWarning
          progress={testing.progress.value}
          command={`coremotif significance FILE ${target}${options.model === "degree" ? "" : own ? " --against FILES" : ` --model ${options.model}`}`}
        />
      )}
      {result && <Results result={result} isRunning={status === "running"} />}
    </div>
  );
}
