import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Info, MotifSignificance, Significance } from "../../engine/index.js";
import { BarChart } from "../../shared/charts/bar-chart.js";
import { decimal } from "../../shared/charts/scale.js";
import { toCsv } from "../../shared/files/csv.js";
import { toJson } from "../../shared/files/json.js";
import { SaveButton } from "../../shared/files/save-button.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { chooseEntry, entryKey, query } from "../../shared/state/query.js";
import { isString, saved } from "../../shared/state/saved.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { type Column, savedOrder, Table } from "../../shared/ui/table.js";
import { Histogram } from "./histogram.js";
import { MODELS } from "./settings.js";
import { probabilityText, Q_LIMIT, strength, VERDICTS, verdictOf, zText } from "./verdict.js";

const inspected = saved("significance.motif", "", isString);
const order = savedOrder("significance.order", "z");

/** A number that fits a narrow column. */
function narrow(value: number): string {
  return value < 1e6 ? decimal(value) : value.toExponential(2).replace("+", "");
}

function probability(title: string, field: "pOver" | "pUnder" | "q", hint: string) {
  return {
    title,
    hint,
    width: "3.7rem",
    numeric: true,
    cell: (row) => probabilityText(row[field]),
    sortKey: (row) => row[field],
  } satisfies Column<MotifSignificance>;
}

const COLUMNS: Column<MotifSignificance>[] = [
  {
    title: "Motif",
    width: "3.3rem",
    cell: (row) => <MotifPicture motif={entryKey(row)} size={30} />,
  },
  {
    title: "Count",
    numeric: true,
    cell: ({ count }) => (
      <data class="number" value={`${count}`} title={grouped(count)}>
        {narrow(Number(count))}
      </data>
    ),
    sortKey: (row) => row.count,
  },
  { title: "Mean", numeric: true, cell: (row) => narrow(row.mean), sortKey: (row) => row.mean },
  { title: "SD", numeric: true, cell: (row) => narrow(row.sd), sortKey: (row) => row.sd },
  {
    title: "z",
    numeric: true,
    width: "4.6rem",
    cell: (row) => (verdictOf(row) === "chance" ? zText(row) : <strong>{zText(row)}</strong>),
    sortKey: strength,
  },
  probability("p over", "pOver", "How often chance gives at least this many"),
  probability("p under", "pUnder", "How often chance gives at most this many"),
  probability("q", "q", "The Benjamini-Hochberg q-value"),
];

function significanceCsv({ model, seed, samples, induced, motifs }: Significance): string {
  const fields = ["graph6", "count", "mean", "sd", "z", "pOver", "pUnder", "q", "profile"] as const;
  const names = (["motif", "triad", "mfinderId"] as const).filter((field) =>
    motifs.some((row) => entryKey(row) !== row.graph6 && row[field]),
  );
  return toCsv(
    [
      ...fields.map((field) => (field === "count" && !induced ? "count_not_induced" : field)),
      "model",
      "seed",
      "samples",
      ...names,
    ],
    motifs.map((row) => [
      ...fields.map((field) => row[field]),
      model,
      seed,
      samples,
      ...names.map((field) => row[field]),
    ]),
  );
}

/** What the random networks keep of directions and types. */
function alsoKept({ directed, twoMode, edgeTypes, vertexTypes }: Info): string {
  const kinds = [
    directed && "direction",
    (edgeTypes?.length || vertexTypes?.length || twoMode) && "type",
  ];
  const words = kinds.filter(Boolean).join(" and ");
  return words && ` (for each ${words})`;
}

function Summary({ result }: { result: Significance }): JSX.Element {
  const { motifs, samples, model } = result;
  const verdicts = motifs.map(verdictOf);
  const tally = (wanted: string, among = ""): string => {
    const found = verdicts.filter((verdict) => verdict === wanted).length;
    return `${found === 0 ? "none" : grouped(found)}${among} ${found > 1 ? "are" : "is"}`;
  };
  return (
    <p data-testid="significance-summary">
      Against {counted(samples, "random network")} with {MODELS[model].keeps}
      {alsoKept(query().info)},{!result.induced && " counting copies whether induced or not,"}{" "}
      {motifs.length === 1 ? (
        <>
          this motif is <strong>{VERDICTS[verdicts[0]].text}</strong>
          {verdicts[0] !== "chance" && " than chance would have it"}.
        </>
      ) : (
        <>
          <strong>{tally("over", ` of ${counted(motifs.length, "motif")}`)} more common</strong>{" "}
          than chance would have it and <strong>{tally("under")} rarer</strong> (q&nbsp;≤&nbsp;
          {Q_LIMIT}
          ).
        </>
      )}{" "}
      <span class="muted">
        {verdicts.every((verdict) => verdict === "chance")
          ? "That does not show that the network is random, only that these samples cannot tell its counts from the model’s."
          : `That does not show that a motif has a function. ${MODELS[model].caveat}`}
      </span>
    </p>
  );
}

function Detail({ tested }: { tested: MotifSignificance }): JSX.Element {
  const { motif, triad, mfinderId, count, mean, sd, q } = tested;
  return (
    <div class="significance-detail">
      <div class="card" data-testid="significance-detail">
        <MotifPicture motif={entryKey(tested)} size={48} />
        {mfinderId && (
          <p class="hint clipped">
            {triad && `${triad} · `}id {mfinderId}
          </p>
        )}
        <p>
          <strong>
            <BigNumber value={count} maxDigits={7} />
          </strong>{" "}
          here
          <br />
          <span class="hint">
            {decimal(mean)} ± {decimal(sd)} by chance
          </span>
        </p>
        <p class="hint" title={sd === 0 ? "Every random network has the same count" : undefined}>
          z {zText(tested)} · q {probabilityText(q)}
        </p>
        {motif !== query().motif.motif && (
          <button type="button" class="link hint" onClick={() => chooseEntry(tested)}>
            Make it the current motif
          </button>
        )}
      </div>
      <Histogram tested={tested} />
    </div>
  );
}

export function Results({ result }: { result: Significance }): JSX.Element {
  const { k, model, seed, samples, motifs } = result;
  const bars = useMemo(
    () =>
      motifs.map((row) => ({
        value: row.profile,
        color: VERDICTS[verdictOf(row)].color,
        motif: entryKey(row),
      })),
    [motifs],
  );
  if (motifs.length === 0) {
    return <p class="muted">No motif of this size occurs, here or in the random networks.</p>;
  }
  const tested =
    motifs.find((row) => entryKey(row) === inspected.value) ??
    motifs.reduce((best, row) => (strength(row) > strength(best) ? row : best));
  const inspect = (row: MotifSignificance): void => {
    inspected.value = entryKey(row);
  };
  const name = `significance-${k}-${model}-seed-${seed}-samples-${samples}${result.induced ? "" : "-not-induced"}`;
  const provenance = `${MODELS[model].name} · ${counted(samples, "sample")} · seed ${seed}${result.induced ? "" : " · induced or not"}`;
  return (
    <>
      <Summary result={result} />
      {motifs.length > 1 && (
        <BarChart
          title="Significance profile"
          height={206}
          xTitle={provenance}
          legend={[
            [VERDICTS.over.color, `stands out (q ≤ ${Q_LIMIT})`],
            [VERDICTS.chance.color, VERDICTS.chance.text],
          ]}
          saveAs={name}
          bars={bars}
          selected={motifs.indexOf(tested)}
          describe={(index) => `z ${zText(motifs[index])}, q ${probabilityText(motifs[index].q)}`}
          onPick={(index) => inspect(motifs[index])}
        />
      )}
      <Detail tested={tested} />
      <Table
        label="Significance of each motif"
        rows={motifs}
        columns={COLUMNS}
        order={order}
        isSelected={(row) => row === tested}
        onSelect={inspect}
      />
      <div class="row spread">
        <p class="hint">
          With {counted(samples, "sample")}, p cannot fall below 1/{grouped(samples + 1)}.
        </p>
        <div class="row">
          <SaveButton
            what="the results"
            name={`${name}.csv`}
            content={() => significanceCsv(result)}
          />
          <SaveButton what="the results" name={`${name}.json`} content={() => toJson(result)} />
        </div>
      </div>
    </>
  );
}
