// The triad census: all 16 classes in the usual order, also those that are absent or not connected.
import type { JSX } from "preact";
import type { TriadCount } from "../../engine/index.js";
import { toCsv } from "../../shared/files/csv.js";
import { SaveButton } from "../../shared/files/save-button.js";
import { TRIADS, triadGraph } from "../../shared/graph/triads.js";
import type { Point } from "../../shared/pictures/motif-layout.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { chooseMotif } from "../../shared/state/motif.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { HelpTerm } from "../../shared/ui/help-term.js";

const CORNERS: Point[] = [
  [-1, 0.85],
  [0, -0.85],
  [1, 0.85],
];

export function Triads({ triads }: { triads: readonly TriadCount[] }): JSX.Element {
  const csv = (): string =>
    toCsv(
      ["triad", "count"],
      triads.map(({ triad, count }) => [triad, count]),
    );
  return (
    <section aria-labelledby="triads-heading">
      <div class="row spread">
        <h2 id="triads-heading">
          <HelpTerm term="triad census">Triad census</HelpTerm>
        </h2>
        <SaveButton what="the triad census" name="triad-census.csv" content={csv} />
      </div>
      <ol class="census-triads" aria-labelledby="triads-heading">
        {triads.map(({ triad, count }) => {
          const text = TRIADS.find(([, name]) => name === triad)?.[0];
          const tile = (
            <>
              <MotifPicture motif={triadGraph(triad)} points={CORNERS} size={32} label="" />
              <span class="census-note">{triad}</span> <BigNumber value={count} maxDigits={6} />
            </>
          );
          return (
            <li key={triad} class={count === 0n ? "muted" : undefined}>
              {text ? (
                <button type="button" class="census-tile" onClick={() => chooseMotif(text)}>
                  {tile}
                </button>
              ) : (
                <div class="census-tile" title="Not connected, and so no motif">
                  {tile}
                </div>
              )}
            </li>
          );
        })}
      </ol>
    </section>
  );
}
