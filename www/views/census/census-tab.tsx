import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Census, MotifCount } from "../../engine/index.js";
import { BarChart } from "../../shared/charts/bar-chart.js";
import { corenessColor, corenessLegend } from "../../shared/charts/coreness.js";
import { toCsv } from "../../shared/files/csv.js";
import { toJson } from "../../shared/files/json.js";
import { SaveButton } from "../../shared/files/save-button.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { fromGraph6 } from "../../shared/pictures/small-graph.js";
import { bound } from "../../shared/state/bound.js";
import { counting, rememberTotals } from "../../shared/state/count.js";
import { chooseMotif, motifTitle } from "../../shared/state/motif.js";
import { LastingTask, query } from "../../shared/state/query.js";
import { isBoolean, isInteger, saved } from "../../shared/state/saved.js";
import { tab } from "../../shared/state/screen.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { Checkbox, Segmented } from "../../shared/ui/controls.js";
import { counted, duration, grouped, percent } from "../../shared/ui/format.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { Arrangement, arrange, arrangementKey, clearFilters } from "./arrangement.js";
import "./census.css";
import { LongRunWarning } from "../../shared/ui/long-run.js";
import { Gallery } from "./gallery.js";

const SIZES = [1, 2, 3, 4, 5, 6, 7, 8];

const size = saved("census.k", 5, isInteger(1, 8));
const regions = saved("census.regions", false, isBoolean);
const census = new LastingTask<Census>("The census");

const REGIONS = [
  ["inShell", "shell"],
  ["boundary", "boundary"],
  ["inCore", "core"],
] as const;

function chooseSize(k: number): void {
  size.value = k;
  clearFilters();
}

function censusCsv({ motifs }: Census): string {
  const regionFields = motifs[0]?.inShell === undefined ? [] : REGIONS.map(([field]) => field);
  return toCsv(
    ["graph6", "count", "edges", "coreness", ...regionFields, "motif"],
    motifs.map((motif) => [
      motif.graph6,
      motif.count,
      motif.edges,
      motif.coreness,
      ...regionFields.map((field) => motif[field]),
      fromGraph6(motif.graph6)
        .edges.map((edge) => edge.map((vertex) => "abcdefgh"[vertex]).join("-"))
        .join(","),
    ]),
  );
}

/** The current motif's line of the census, and the way to its table of roots. */
function Chosen({ found, total }: { found: MotifCount; total: bigint }): JSX.Element {
  return (
    <div class="card census-chosen" data-testid="census-chosen">
      <MotifPicture motif={found.graph6} size={40} />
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

function Found({ result }: { result: Census }): JSX.Element {
  const { k, total, motifs } = result;
  const shown = useMemo(() => arrange(motifs), [motifs, arrangementKey()]);
  const bars = useMemo(
    () =>
      shown.map(({ count, coreness, graph6 }) => ({
        value: Number(count),
        color: corenessColor(coreness),
        motif: graph6,
      })),
    [shown],
  );
  const currentGraph6 = query().motif.graph6;
  const isCurrent = ({ graph6 }: MotifCount): boolean => graph6 === currentGraph6;
  const selected = shown.findIndex(isCurrent);
  const chosen = motifs.find(isCurrent);
  const pick = (index: number): void => void chooseMotif(`g6:${shown[index].graph6}`);
  return (
    <>
      <div class="row spread">
        <p data-testid="census-summary">
          <strong>
            <BigNumber value={total} />
          </strong>{" "}
          {total === 1n ? "instance" : "instances"} of{" "}
          <strong>{counted(motifs.length, "motif")}</strong>{" "}
          <span class="hint">in {duration(census.progress.value?.seconds ?? 0)}</span>
        </p>
        <div class="row">
          <SaveButton
            what="the census"
            name={`census-${k}.csv`}
            content={() => censusCsv(result)}
          />
          <SaveButton what="the census" name={`census-${k}.json`} content={() => toJson(result)} />
        </div>
      </div>
      {shown.length > 0 && (
        <BarChart
          title="Instances of each motif, log scale"
          height={176}
          legend={corenessLegend(shown, ["tree", "coreness 2", "3 or more"])}
          saveAs={`census-${k}`}
          bars={bars}
          log
          selected={selected}
          describe={(index) => counted(shown[index].count, "instance")}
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
      {shown.length > 0 && <Gallery motifs={shown} selected={selected} onPick={pick} />}
      {chosen ? (
        <Chosen found={chosen} total={total} />
      ) : (
        <p class="card census-chosen muted">Choose a motif to make it the current one.</p>
      )}
    </>
  );
}

export function CensusTab(): JSX.Element {
  const { network } = query();
  const k = size.value;
  const options = { regions: regions.value };
  census.use(`${k} ${options.regions}`, async (run) => {
    const result = await network.census(k, { ...options, ...run });
    if (!run.signal.aborted) rememberTotals(network, result.motifs);
    return result;
  });
  const result = census.result.value;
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
        <Checkbox label="Split by region" {...bound(regions)} />
      </div>
      <TaskStatus task={census} label={`Counting every ${k}-vertex motif`} />
      {census.status.value === "running" && (
        <LongRunWarning
          progress={census.progress.value}
          command={`coremotif census FILE -k ${k}`}
          smaller={{ text: `Try ${k - 1} vertices instead`, choose: () => chooseSize(k - 1) }}
        />
      )}
      {result &&
        (result.motifs.length > 0 ? (
          <Found result={result} />
        ) : (
          <p class="muted">
            This network has no connected set of {counted(result.k, "vertex", "vertices")}, so every
            count is 0.
          </p>
        ))}
    </div>
  );
}
