import type { JSX } from "preact";
import type { CountResult } from "../../engine/index.js";
import { rootsCsv } from "../../shared/files/roots.js";
import { SaveButton } from "../../shared/files/save-button.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { counting, method, total } from "../../shared/state/count.js";
import { type Motif, motif, motifTitle } from "../../shared/state/motif.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { copyText } from "../../shared/ui/clipboard.js";
import { Segmented } from "../../shared/ui/controls.js";
import { counted, duration, grouped, readable } from "../../shared/ui/format.js";
import { Icon } from "../../shared/ui/icon.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { InstancesControl } from "../instances/instances.js";
import { Regions } from "./regions.js";
import "./count.css";
import { RootsTable } from "./roots-table.js";

function Headline({ shown }: { shown: Motif }): JSX.Element {
  const value = total.value;
  return (
    <div class="headline">
      <div class="headline-picture">
        <MotifPicture motif={shown} size={68} />
      </div>
      <div aria-live="polite" aria-atomic="true">
        <p class="total" data-testid="total">
          {value === undefined ? <span class="muted patient">…</span> : <BigNumber value={value} />}
        </p>
        <p class="muted">
          {value === 1n ? "instance" : "instances"} of the <strong>{motifTitle(shown)}</strong>
        </p>
        {value !== undefined && readable(value) !== grouped(value) && (
          <button
            type="button"
            class="exact hint"
            title="Copy the exact count"
            onClick={() => void copyText(String(value), "Copied the exact count.")}
          >
            {grouped(value).replaceAll(",", ",\u200b")} <Icon name="copy" />
          </button>
        )}
      </div>
    </div>
  );
}

function Roots({ result }: { result: CountResult }): JSX.Element {
  if (result.roots.length === 0) {
    return (
      <p class="roots-none hint">
        {method.value === "plain"
          ? "Plain search visits the instances one by one, so it has no multipliers to show."
          : "No instance reaches from the core into a tree, so no root has a multiplier."}
      </p>
    );
  }
  return (
    <section class="roots" aria-labelledby="roots-heading">
      <div class="row spread">
        <h2 id="roots-heading">Multipliers at {counted(result.roots.length, "root")}</h2>
        <SaveButton what="the roots" name="roots.csv" content={() => rootsCsv(result)} />
      </div>
      <RootsTable result={result} />
      <p class="hint">
        The multiplier counts the shape’s copies in the root’s tree. An instance that reaches into
        several trees shows under each.
      </p>
    </section>
  );
}

function Method({ result }: { result: CountResult | undefined }): JSX.Element {
  const progress = counting.progress.value;
  const steps = result?.steps ?? progress?.steps;
  return (
    <div class="method">
      <Segmented
        label="Method"
        value={method.value}
        options={[
          ["subtrees", "Subtree counting"],
          ["plain", "Plain Grochow–Kellis"],
        ]}
        onChange={(value) => {
          method.value = value;
        }}
      />
      <p class="hint">
        <span data-testid="steps">
          <BigNumber value={steps ?? 0} /> search step{steps === 1n ? "" : "s"}
        </span>
        {result && (
          <span data-testid="aborts">
            {" "}
            · <BigNumber value={result.corenessAborts} /> coreness abort
            {result.corenessAborts === 1n ? "" : "s"}
          </span>
        )}
        {progress && ` · ${duration(progress.seconds)}`}
      </p>
    </div>
  );
}

export function CountTab(): JSX.Element {
  const result = counting.result.value;
  return (
    <>
      {motif.value && <Headline shown={motif.value} />}
      <Regions result={result} />
      <InstancesControl />
      {result ? (
        <Roots result={result} />
      ) : (
        <div class="patient">
          <TaskStatus
            task={counting}
            label={total.value === undefined ? "Counting" : "Working out the roots"}
          />
        </div>
      )}
      <Method result={result} />
    </>
  );
}
