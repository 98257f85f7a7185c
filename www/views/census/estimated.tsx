// What samples say of a census that is still being counted.
import type { JSX } from "preact";
import type { CensusEstimate } from "../../engine/index.js";
import { chooseEntry, query } from "../../shared/state/query.js";
import { counted, interval, roughly } from "../../shared/ui/format.js";
import { HelpTerm } from "../../shared/ui/help-term.js";
import { Gallery } from "./gallery.js";

type Entry = CensusEstimate["motifs"][number];

function Caption({ estimate, low, high, reliable }: Entry): JSX.Element {
  const margin = (100 * ((high ?? 0) - (low ?? 0))) / 2 / estimate;
  return (
    <>
      <span class="number">≈ {roughly(estimate)}</span>
      <span class="census-note">
        {reliable ? `± ${margin.toFixed(margin < 10 ? 1 : 0)}%` : "too few hits"}
      </span>
    </>
  );
}

export function Estimated({ estimate }: { estimate: CensusEstimate }): JSX.Element {
  const motifs = estimate.motifs.toSorted((a, b) => b.estimate - a.estimate);
  const chosen = query().motif.motif;
  return (
    <>
      <p class="hint" data-testid="census-estimate">
        <span class="badge">Estimates</span> for the {counted(motifs.length, "motif")} met so far,
        by <HelpTerm term="estimate">importance sampling</HelpTerm>, with 95% intervals. Rare ones
        may be missing.
      </p>
      <Gallery<Entry>
        motifs={motifs}
        order={estimate.k}
        caption={(entry) => <Caption {...entry} />}
        detail={interval}
        selected={motifs.findIndex(({ motif }) => motif === chosen)}
        onPick={(index) => chooseEntry(motifs[index])}
      />
    </>
  );
}
