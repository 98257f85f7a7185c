// The motif's picture and its count, or an estimate while the count is under way.
import type { JSX } from "preact";
import type { Estimate } from "../../engine/index.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { countEstimate, induced, total } from "../../shared/state/count.js";
import { motifTitle } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { copyText } from "../../shared/ui/clipboard.js";
import { copiesWord, grouped, interval, readable, roughly } from "../../shared/ui/format.js";
import { HelpTerm } from "../../shared/ui/help-term.js";
import { Icon } from "../../shared/ui/icon.js";

function EstimatedCount({ estimate, hits }: Estimate): JSX.Element {
  return <span class="muted">{Number(hits) > 0 ? `≈ ${roughly(estimate)}` : "…"}</span>;
}

export function Headline(): JSX.Element {
  const { motif } = query();
  const value = total.value;
  const estimate = value === undefined ? countEstimate.latest.value : undefined;
  const numbers = [
    motif.triad && motif.name && `triad ${motif.triad}`,
    motif.mfinderId && `mfinder id ${motif.mfinderId}`,
  ].filter(Boolean);
  return (
    <div class="headline">
      <div class="headline-picture" title={motif.text}>
        <MotifPicture motif={motif} size={60} />
      </div>
      <div aria-live={estimate ? "off" : "polite"} aria-atomic="true">
        <p class="total" data-testid="total">
          {value !== undefined && <BigNumber value={value} />}
          {value === undefined &&
            (estimate ? <EstimatedCount {...estimate} /> : <span class="muted patient">…</span>)}
        </p>
        <p class="muted">
          <HelpTerm term="instance">{copiesWord(value, induced.value)}</HelpTerm> of the{" "}
          <strong>{motifTitle(motif)}</strong>
          {!induced.value && ", induced or not"}
        </p>
        {estimate && (
          <p class="hint" data-testid="estimate">
            <span class="badge" title="By importance sampling">
              Estimate
            </span>{" "}
            {interval(estimate)}
          </p>
        )}
        {numbers.length > 0 && motif.vertices <= 6 && <p class="hint">{numbers.join(" · ")}</p>}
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
