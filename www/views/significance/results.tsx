// A finished or running test: its summary, profile, one motif in detail, and the table of all.
import type { JSX } from "preact";
import type { MotifSignificance } from "../../engine/index.js";
import { decimal } from "../../shared/charts/scale.js";
import { toJson } from "../../shared/files/json.js";
import { SaveButton } from "../../shared/files/save-button.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { chooseEntry, entryKey, query } from "../../shared/state/query.js";
import { isString, saved } from "../../shared/state/saved.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { copyText } from "../../shared/ui/clipboard.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { HelpTerm } from "../../shared/ui/help-term.js";
import { Icon } from "../../shared/ui/icon.js";
import { type Column, savedOrder, Table } from "../../shared/ui/table.js";
import { fileName, methodsText, type Test } from "./account.js";
import { Histogram } from "./histogram.js";
import { shortName } from "./names.js";
import { Profile } from "./profile.js";
import { significanceCsv } from "./significance-csv.js";
import { Summary } from "./summary.js";
import { probabilityText, standsOut, strength, VERDICTS, verdictOf, zText } from "./verdict.js";

const inspected = saved("significance.motif", "", isString);
const order = savedOrder("significance.order", "z");

/** A number that fits a narrow column. */
function compact(value: number): string {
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

function Named({ tested }: { tested: MotifSignificance }): JSX.Element {
  const name = shortName(tested);
  return (
    <span class="significance-name" title={name}>
      <MotifPicture motif={entryKey(tested)} size={30} />
      <span>{name.replace(/^triad /, "")}</span>
    </span>
  );
}

const COLUMNS: Column<MotifSignificance>[] = [
  {
    title: "Motif",
    width: "6.8rem",
    cell: (row) => <Named tested={row} />,
  },
  {
    title: "Count",
    numeric: true,
    cell: ({ count }) => (
      <data class="number" value={`${count}`} title={grouped(count)}>
        {compact(Number(count))}
      </data>
    ),
    sortKey: (row) => row.count,
  },
  { title: "Mean", numeric: true, cell: (row) => compact(row.mean), sortKey: (row) => row.mean },
  { title: "SD", numeric: true, cell: (row) => compact(row.sd), sortKey: (row) => row.sd },
  {
    title: "z",
    numeric: true,
    width: "4.4rem",
    cell(row) {
      if (row.fixed) return "fixed";
      return standsOut(row) ? <strong>{zText(row)}</strong> : zText(row);
    },
    sortKey: strength,
  },
  {
    ...probability("q", "q", "The Benjamini-Hochberg q-value; ? marks the undecided"),
    cell: (row) => (
      <span title={row.undecided ? "Undecided: it takes more samples" : undefined}>
        {row.undecided && <strong>? </strong>}
        {probabilityText(row.q)}
      </span>
    ),
  },
  {
    ...probability("p over", "pOver", "How often chance gives at least this many"),
    width: "3.3rem",
  },
  {
    ...probability("p under", "pUnder", "How often chance gives at most this many"),
    width: "3.9rem",
  },
];

function Detail({ test, tested }: { test: Test; tested: MotifSignificance }): JSX.Element {
  const { motif, triad, mfinderId, count, mean, sd, q } = tested;
  const names = [shortName(tested)];
  for (const other of [triad, mfinderId && `id ${mfinderId}`]) {
    if (other && !names[0].endsWith(other)) names.push(other);
  }
  return (
    <div class="significance-detail">
      <div class="card" data-testid="significance-detail">
        <MotifPicture motif={entryKey(tested)} size={48} />
        <p class="hint">{names.join(" · ")}</p>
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
          <HelpTerm term="z-score">z</HelpTerm> {zText(tested)} · q {probabilityText(q)}
          <br />
          {VERDICTS[verdictOf(tested, test.result.samples)].text}
        </p>
        {motif !== query().motif.motif && (
          <button type="button" class="link hint" onClick={() => chooseEntry(tested)}>
            Make it the current motif
          </button>
        )}
      </div>
      <Histogram test={test} tested={tested} />
    </div>
  );
}

export function Results({ test }: { test: Test }): JSX.Element {
  const { result } = test;
  const { samples, motifs } = result;
  if (motifs.length === 0) {
    return <p class="muted">No motif of this size occurs, here or in the random networks.</p>;
  }
  const tested =
    motifs.find((row) => entryKey(row) === inspected.value) ??
    motifs.reduce((best, row) => (strength(row) > strength(best) ? row : best));
  const inspect = (row: MotifSignificance): void => {
    inspected.value = entryKey(row);
  };
  const name = fileName(test);
  return (
    <>
      <Summary test={test} />
      {motifs.length > 1 && <Profile test={test} selected={tested} onPick={inspect} />}
      <Detail test={test} tested={tested} />
      <Table
        label="Significance of each motif"
        rows={motifs}
        columns={COLUMNS}
        order={order}
        isSelected={(row) => row === tested}
        onSelect={inspect}
      />
      <div class="significance-status">
        <p class="hint">
          With {counted(samples, "sample")}, p cannot fall below 1/{grouped(samples + 1)}.
        </p>
        <div class="row">
          <button
            type="button"
            class="button quiet small"
            aria-label="Copy the methods sentence"
            onClick={() => copyText(methodsText(test), "Methods sentence copied.")}
          >
            <Icon name="copy" /> Methods
          </button>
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
