// The folded section "How it was counted": the method and its steps.
import type { JSX } from "preact";
import type { CountResult } from "../../engine/index.js";
import { bound } from "../../shared/state/bound.js";
import { counting, method, methodInUse, suitsEquations } from "../../shared/state/count.js";
import { isBoolean, orNull, saved } from "../../shared/state/saved.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { Segmented } from "../../shared/ui/controls.js";
import { duration } from "../../shared/ui/format.js";
import { HelpTerm } from "../../shared/ui/help-term.js";
import { FoldHeading } from "./fold-heading.js";
import { Regions, spansRegions } from "./regions.js";

/** Null until the reader opens or shuts the section. It is then open if a method has been chosen. */
const opened = saved("method.open", null, orNull(isBoolean));

const METHODS = [
  ["auto", "Auto"],
  ["subtrees", "Subtrees"],
  ["equations", "Equations"],
  ["plain", "Plain Grochow–Kellis"],
] as const;

const UNSEARCHED: Partial<Record<CountResult["method"], string>> = {
  equations: "By the peeling equations",
  pivots: "By pivoting",
};

function Steps({ result }: { result: CountResult | undefined }): JSX.Element {
  const progress = counting.progress.value;
  const steps = result?.steps ?? progress?.steps;
  const unsearched = UNSEARCHED[result?.method ?? methodInUse.value];
  const isBySearch = !unsearched;
  return (
    <>
      <Segmented
        label="Method"
        value={methodInUse.value}
        options={METHODS.filter(([id]) => id !== "equations" || suitsEquations.value)}
        onChange={(value) => {
          method.value = value;
        }}
      />
      <p class="hint">
        {isBySearch ? (
          <span data-testid="steps">
            <BigNumber value={steps ?? 0} />{" "}
            <HelpTerm term="search step">search step{steps === 1n ? "" : "s"}</HelpTerm>
          </span>
        ) : (
          unsearched
        )}
        {result && isBySearch && (
          <span data-testid="aborts">
            {" "}
            · <BigNumber value={result.corenessAborts} />{" "}
            <HelpTerm term="coreness abort">
              coreness abort{result.corenessAborts === 1n ? "" : "s"}
            </HelpTerm>
          </span>
        )}
        {progress && ` · ${duration(progress.seconds)}`}
      </p>
    </>
  );
}

/** The method, its steps, and the regions where all instances lie in one. */
export function Method({ result }: { result: CountResult | undefined }): JSX.Element {
  const isOpen = opened.value ?? method.value !== "auto";
  return (
    <section class="method" aria-labelledby="method-heading">
      <FoldHeading
        id="method-heading"
        title="How it was counted"
        isOpen={isOpen}
        onChange={bound(opened).onChange}
      />
      <div class="method-details" hidden={!isOpen}>
        {result && !spansRegions(result) && <Regions result={result} />}
        <Steps result={result} />
      </div>
    </section>
  );
}
