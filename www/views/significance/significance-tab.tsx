// The Significance view. It runs the test that the controls ask for, and shows it as it grows.
import { batch, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { NullModel, Significance } from "../../engine/index.js";
import { shellWord } from "../../shared/command/command.js";
import { LongRunWarning } from "../../shared/command/long-run.js";
import { induced } from "../../shared/state/count.js";
import { closePreview, preview, showPreview } from "../../shared/state/network.js";
import { messageOf, reportError } from "../../shared/state/notices.js";
import { BackgroundTask, query } from "../../shared/state/query.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { InducedSwitch } from "../../shared/ui/induced-switch.js";
import { ProgressBar, TaskStatus } from "../../shared/ui/progress.js";
import { testOf } from "./account.js";
import { checkFiles, testAgainst } from "./against.js";
import { modelInUse, samples, seed, size } from "./choices.js";
import { inMenuWords, MODELS } from "./models.js";
import { FileList } from "./own-files.js";
import { checking, choice, filesFor, isCounted } from "./own-networks.js";
import { Results } from "./results.js";
import { Settings } from "./settings.js";
import "./significance.css";

const testing = new BackgroundTask<Significance | undefined>("The significance test");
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

/** The files that count, with a key that changes when they do. There are none until all are checked. */
function useOwnFiles(isWanted: boolean): { files: File[]; key: unknown } {
  const open = query();
  const chosen = isWanted ? filesFor(open) : [];
  const serial = chosen.length > 0 ? choice.value?.serial : undefined;
  checking.use(String(serial), (run) => checkFiles(open, chosen, run));
  const checked = checking.result.value ?? [];
  // For one render after a change, the result is still that of the earlier files.
  const files = chosen.filter((file, at) => checked[at]?.file === file && isCounted(checked[at]));
  return { files, key: [serial, files.map((file) => chosen.indexOf(file))] };
}

function commandFor(subject: number | string, model: NullModel): string {
  const words = ["coremotif significance FILE"];
  words.push(typeof subject === "number" ? `-k ${subject}` : `--motif ${shellWord(subject)}`);
  if (model === "against") {
    words.push("--against", "YOUR-NETWORKS/*");
  } else {
    const name = model.replace("Types", "-types");
    words.push(`--model=${name} --samples=${samples.value} --seed=${seed.value}`);
  }
  return words.join(" ");
}

function Done({ result }: { result: Significance }): JSX.Element {
  const wanted = stoppedShortOf.value;
  return (
    <p class="hint" role="status" data-testid="significance-status">
      {wanted === undefined ? "Done:" : "Stopped and kept:"}{" "}
      {counted(result.samples, result.model === "against" ? "network" : "sample")}.{" "}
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
  );
}

export function SignificanceTab(): JSX.Element {
  const open = query();
  const subject = size.value ?? open.motif.text;
  const options = {
    model: modelInUse(),
    seed: seed.value,
    samples: samples.value,
    induced: induced.value,
  };
  const isAgainstOwn = options.model === "against";
  const own = useOwnFiles(isAgainstOwn);
  const keyFor = (samples: number): string =>
    JSON.stringify([subject, { ...options, samples }, own.key]);
  testing.use(keyFor(options.samples), async (run) => {
    soFar.value = undefined;
    stoppedShortOf.value = undefined;
    if (isAgainstOwn) {
      if (own.files.length === 0) return undefined;
      return testAgainst(open, own.files, subject, { ...run, induced: options.induced });
    }
    const onUpdate = (update: Significance): void => {
      if (!run.signal.aborted) soFar.value = update;
    };
    return open.network.significance(subject, { ...options, ...run, onUpdate }).catch((error) => {
      throw new Error(inMenuWords(messageOf(error)));
    });
  });

  // What is kept equals a run of that many samples, so that number is what links must carry.
  const stopAndKeep = (partial: Significance): void =>
    batch(() => {
      testing.settle(keyFor(partial.samples));
      stoppedShortOf.value = options.samples;
      samples.value = partial.samples;
    });

  const isRunning = testing.status.value === "running";
  const partial = isRunning || testing.status.value === "cancelled" ? soFar.value : undefined;
  const result = testing.result.value ?? partial;
  return (
    <div class="stack significance">
      <Settings />
      <InducedSwitch />
      {isAgainstOwn && <FileList />}
      {!result && (
        <TaskStatus
          task={testing}
          label={`Counting in ${isAgainstOwn ? "your" : "the first random"} networks`}
        />
      )}
      {result && (
        <div class="significance-status">
          {isRunning ? (
            <ProgressBar
              label={`${grouped(result.samples)} of ${grouped(options.samples)}`}
              progress={{
                seconds: 0,
                ...testing.progress.value,
                fraction: result.samples / options.samples,
              }}
              cancelText="Stop and keep"
              onCancel={() => stopAndKeep(result)}
            />
          ) : (
            <Done result={result} />
          )}
          {!isAgainstOwn && <RandomNetworkButton result={result} />}
        </div>
      )}
      {isRunning && !result && (
        <LongRunWarning
          progress={testing.progress.value}
          command={commandFor(subject, options.model)}
        />
      )}
      {result && <Results test={testOf(result, isRunning ? options.samples : undefined)} />}
    </div>
  );
}
