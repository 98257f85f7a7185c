// The Census view: the count of every motif of one size, as a chart and a gallery.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Census, CensusEstimate, MotifCount } from "../../engine/index.js";
import { BarChart } from "../../shared/charts/bar-chart.js";
import { corenessColor, corenessLegend } from "../../shared/charts/coreness.js";
import { typeKeys } from "../../shared/charts/type-keys.js";
import { toJson } from "../../shared/files/json.js";
import { SaveButton } from "../../shared/files/save-button.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { bound } from "../../shared/state/bound.js";
import { counting, induced, rememberTotals } from "../../shared/state/count.js";
import { InterimEstimate } from "../../shared/state/estimate.js";
import { motifTitle } from "../../shared/state/motif.js";
import { BackgroundTask, chooseEntry, entryKey, query } from "../../shared/state/query.js";
import { captionOf, fileNameOf, question } from "../../shared/state/question.js";
import { isBoolean, isInteger, saved } from "../../shared/state/saved.js";
import { tab } from "../../shared/state/screen.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { Checkbox, Segmented } from "../../shared/ui/controls.js";
import {
  copiesWord,
  counted,
  duration,
  grouped,
  percent,
  ratio,
  readable,
} from "../../shared/ui/format.js";
import { InducedSwitch } from "../../shared/ui/induced-switch.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import {
  Arrangement,
  arrange,
  arrangementKey,
  clearFilters,
  describeFilters,
  describeOrder,
} from "./arrangement.js";
import { censusCsv } from "./census-csv.js";
import { Estimated } from "./estimated.js";
import "./census.css";
import { LongRunWarning } from "../../shared/command/long-run.js";
import { Gallery } from "./gallery.js";
import { PositionTable } from "./positions.js";
import { Triads } from "./triads.js";

const SIZES = [1, 2, 3, 4, 5, 6, 7, 8];

const size = saved("census.k", 5, isInteger(1, 8));
const regions = saved("census.regions", false, isBoolean);
const byVertex = saved("census.roles", false, isBoolean);
const census = new BackgroundTask<Census>("The census");

const standIn = new InterimEstimate<CensusEstimate>();

const REGIONS = [
  ["inShell", "shell"],
  ["boundary", "boundary"],
  ["inCore", "core"],
] as const;

function chooseSize(k: number): void {
  size.value = k;
  clearFilters();
}

function RegionStrip({ motif }: { motif: MotifCount }): JSX.Element | null {
  const { count, inShell, boundary, inCore } = motif;
  if (inShell === undefined) return null;
  const parts = { shell: inShell, boundary: boundary ?? 0n, core: inCore ?? 0n };
  return (
    <span class="census-strip">
      {Object.entries(parts).map(([color, part]) => (
        <span
          key={color}
          hidden={part === 0n}
          style={{ flexGrow: 100 * ratio(part, count), background: `var(--${color})` }}
        />
      ))}
    </span>
  );
}

function Caption({ motif }: { motif: MotifCount }): JSX.Element {
  const name = motif.triad ?? motif.title ?? (motif.mfinderId && `id ${motif.mfinderId}`);
  return (
    <>
      <BigNumber value={motif.count} maxDigits={7} />
      <span class="census-note clipped">{name}</span>
      <RegionStrip motif={motif} />
    </>
  );
}

/** The current motif's line of the census, and the way to its table of roots. */
function Chosen({ found, total }: { found: MotifCount; total: bigint }): JSX.Element {
  return (
    <div class="card census-chosen" data-testid="census-chosen">
      <MotifPicture motif={entryKey(found)} size={40} />
      <div>
        <p>
          <strong>
            <BigNumber value={found.count} maxDigits={15} />
          </strong>{" "}
          <span class="muted">
            · {motifTitle(query().motif)} · {percent(found.count, total)} of all
          </span>
        </p>
        <p class="row hint">
          {REGIONS.map(([field, text]) => {
            const part = found[field] ?? counting.result.value?.[field];
            return (
              part !== undefined && (
                <span key={field} data-testid={`census-${field}`}>
                  <span class="swatch" style={{ background: `var(--${text})` }} />{" "}
                  <BigNumber value={part} maxDigits={6} /> {text}
                </span>
              )
            );
          })}
          {counting.status.value === "running" && <span>Working out its roots…</span>}
        </p>
      </div>
      <button
        type="button"
        class="button small"
        onClick={() => {
          tab.value = "count";
        }}
      >
        Roots
      </button>
    </div>
  );
}

function Counts({ result }: { result: Census }): JSX.Element {
  const { k, total, motifs } = result;
  const shown = useMemo(() => arrange(motifs), [motifs, arrangementKey()]);
  const bars = useMemo(
    () =>
      shown.map((entry) => ({
        value: Number(entry.count),
        color: corenessColor(entry.coreness),
        motif: entryKey(entry),
        name: entry.triad ?? entry.title,
      })),
    [shown],
  );
  const currentMotif = query().motif.motif;
  const isCurrent = ({ motif }: MotifCount): boolean => motif === currentMotif;
  const asked = question({ size: k, induced: result.induced });
  const name = fileNameOf(asked, "census");
  // The tables hold every motif, but the plot holds only those that pass the filters.
  const plotted = { ...asked, extent: describeFilters() };
  const selected = shown.findIndex(isCurrent);
  const chosen = motifs.find(isCurrent);
  const pick = (index: number): void => void chooseEntry(shown[index]);
  function describe({ count, title }: MotifCount): string {
    const copies = `${readable(count)} ${copiesWord(count, result.induced)}`;
    return title ? `${copies} of the ${title}` : copies;
  }
  return (
    <>
      <div class="row spread">
        <p data-testid="census-summary">
          <strong>
            <BigNumber value={total} />
          </strong>{" "}
          {copiesWord(total, result.induced)} of <strong>{counted(motifs.length, "motif")}</strong>{" "}
          <span class="hint">in {duration(census.progress.value?.seconds ?? 0)}</span>
        </p>
        <div class="row">
          <SaveButton what="the census" name={`${name}.csv`} content={() => censusCsv(result)} />
          <SaveButton what="the census" name={`${name}.json`} content={() => toJson(result)} />
        </div>
      </div>
      {shown.length > 0 && (
        <BarChart
          title={`${result.induced ? "Instances" : "Copies, induced or not,"} of each motif, log scale`}
          height={188}
          xTitle={`Motifs of ${counted(k, "vertex", "vertices")}, ${describeOrder()}`}
          yTitle={result.induced ? "Instances" : "Copies"}
          keys={typeKeys()}
          legend={corenessLegend(shown, ["tree", "coreness 2", "3 or more"])}
          saving={{ name: fileNameOf(plotted, "census"), caption: captionOf(plotted) }}
          bars={bars}
          log
          selected={selected}
          describe={(index) => describe(shown[index])}
          onPick={pick}
        />
      )}
      <Arrangement motifs={motifs} />
      {shown.length < motifs.length && (
        <p class="hint" role="status">
          {grouped(shown.length)} of {counted(motifs.length, "motif")} shown.{" "}
          <button type="button" class="link" onClick={clearFilters}>
            Show all
          </button>
        </p>
      )}
      {shown.length > 0 && (
        <Gallery
          motifs={shown}
          order={shown}
          caption={(motif) => <Caption motif={motif} />}
          detail={({ edges, mfinderId }) =>
            counted(edges, "edge") + (mfinderId ? ` · mfinder id ${mfinderId}` : "")
          }
          selected={selected}
          onPick={pick}
        />
      )}
      {chosen ? (
        <Chosen found={chosen} total={total} />
      ) : (
        <p class="card census-chosen muted">Choose a motif to make it the current one.</p>
      )}
    </>
  );
}

function Outcome({ result }: { result: Census }): JSX.Element {
  if (result.motifs.length === 0) {
    return (
      <p class="muted">
        This network has no connected set of {counted(result.k, "vertex", "vertices")}, so every
        count is 0.
      </p>
    );
  }
  return byVertex.value ? <PositionTable k={result.k} /> : <Counts result={result} />;
}

export function CensusTab(): JSX.Element {
  const { network } = query();
  const k = size.value;
  const options = { regions: regions.value && induced.value, induced: induced.value };
  census.use(JSON.stringify([k, options]), async (run) => {
    const result = await standIn.during(
      run,
      () => network.census(k, { ...options, ...run }),
      (rough) => network.estimate(k, { induced: options.induced, ...rough }),
    );
    if (!run.signal.aborted) rememberTotals(network, result);
    return result;
  });
  const result = census.result.value;
  const estimate = census.status.value === "idle" ? undefined : standIn.latest.value;
  return (
    <div class="census">
      <div class="census-size">
        <span class="field-label">Vertices</span>
        <Segmented
          label="Vertices in a motif"
          value={k}
          options={SIZES.map((choice) => [choice, `${choice}`])}
          onChange={chooseSize}
        />
        {induced.value && !byVertex.value && (
          <Checkbox label="Split by region" {...bound(regions)} />
        )}
      </div>
      <div class="row spread census-options">
        <InducedSwitch />
        <Checkbox label="Roles by vertex" {...bound(byVertex)} />
      </div>
      <TaskStatus task={census} label={`Counting every ${k}-vertex motif`} />
      {census.status.value === "running" && (
        <LongRunWarning
          progress={census.progress.value}
          command={`coremotif census FILE -k ${k}${options.regions ? " --regions" : ""}`}
          smaller={{ text: `Try ${k - 1} vertices instead`, choose: () => chooseSize(k - 1) }}
        />
      )}
      {!result && estimate?.k === k && <Estimated estimate={estimate} />}
      {result?.triads && !byVertex.value && <Triads triads={result.triads} />}
      {result && <Outcome result={result} />}
    </div>
  );
}
