// The significance profile, alone or beside that of a test that was kept.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Comparison, compare, type MotifSignificance } from "../../engine/index.js";
import { BarChart } from "../../shared/charts/bar-chart.js";
import { type Bar, DOT_COLOR, Ring } from "../../shared/charts/bars.js";
import type { Key, Saving } from "../../shared/charts/figure.js";
import { clipped, typeKeys } from "../../shared/charts/type-keys.js";
import { captionOf, describeNetwork, fileStem } from "../../shared/state/question.js";
import { useTask } from "../../shared/state/task.js";
import { fileName, type Test, warningsOf } from "./account.js";
import { type KeptTest, keep, kept, toKeep } from "./kept.js";
import { MODELS } from "./models.js";
import { probabilityText, Q_LIMIT, standsOut, VERDICTS, verdictOf, zText } from "./verdict.js";

const LEGEND = [
  [VERDICTS.over.color, `stands out (q ≤ ${Q_LIMIT})`],
  [VERDICTS.undecided.color, VERDICTS.undecided.text],
  [VERDICTS.corrected.color, VERDICTS.corrected.text],
] as const;

/** Why the two cannot stand side by side, if they cannot. */
function obstacle(own: KeptTest, other: KeptTest): string | undefined {
  if (own.k !== other.k) return `Test the motifs of ${other.k} vertices to compare.`;
  if (own.induced !== other.induced)
    return `Turn “Induced” ${other.induced ? "on" : "off"} to compare.`;
  const motifs = new Set(own.motifs.map(({ motif }) => motif));
  if (!other.motifs.some(({ motif }) => motifs.has(motif)))
    return "The two have no motif in common, so they cannot be compared. Choose the same directions and types.";
  return undefined;
}

function correlationText({ correlations }: Comparison): string | undefined {
  return correlations[0][1]?.toFixed(2).replace("-", "−");
}

function correlationSentence(comparison: Comparison): string {
  const correlation = correlationText(comparison);
  return correlation
    ? `The profiles’ correlation is ${correlation}.`
    : "These profiles are too short or too flat for a correlation.";
}

/** A bar for each motif of either test, with its row if this test has one. */
function barsOf({ result }: Test, comparison: Comparison | undefined) {
  const rowOf = new Map(result.motifs.map((row) => [row.motif, row]));
  const listed: { motif: string; title?: string; triad?: string; profiles?: (number | null)[] }[] =
    (comparison ?? result).motifs;
  const rows = listed.map(({ motif }) => rowOf.get(motif));
  const bars = listed.map(({ motif, title, triad, profiles }, index): Bar => {
    const row = rows[index];
    return {
      value: row?.profile ?? null,
      color: VERDICTS[row ? verdictOf(row, result.samples) : "chance"].color,
      motif,
      name: triad ?? title,
      featured: row && (standsOut(row) || row.undecided),
      dot: profiles?.[1],
    };
  });
  return { rows, bars };
}

function seriesKeys({ asked }: Test, other: KeptTest, comparison: Comparison): Key[] {
  const correlation = correlationText(comparison);
  const bar = <path d="M6 -5v10" stroke={VERDICTS.over.color} stroke-width={7} />;
  const dot = <circle cx={6} r={3.5} fill={DOT_COLOR} />;
  return [
    [bar, clipped(asked.network)],
    [dot, clipped(other.asked.network) + (correlation ? `, r = ${correlation}` : "")],
  ];
}

/** Each network is named with its own choices, its own model and its own warnings. */
function savingOfBoth(test: Test, other: KeptTest, comparison: Comparison): Saving {
  const series = (label: string, { asked }: Test | KeptTest): string =>
    `${label}: ${describeNetwork(asked)}, against ${asked.model}`;
  const [, subject] = captionOf(test.asked);
  return {
    name: fileName(test, `beside ${fileStem(other.asked)}`),
    caption: [
      series("Bars", test),
      series("Dots", other),
      subject,
      correlationSentence(comparison),
    ],
    warnings: [
      ...comparison.notes,
      ...warningsOf(test).map((warning) => `(bars) ${warning}`),
      ...other.warnings.map((warning) => `(dots) ${warning}`),
    ],
  };
}

export function Profile(props: {
  test: Test;
  selected: MotifSignificance;
  onPick(row: MotifSignificance): void;
}): JSX.Element {
  const { test, selected, onPick } = props;
  const { result, isRunning } = test;
  const own = useMemo(() => toKeep(test), [result, isRunning]);
  const other = kept.value;
  const isKept = useMemo(
    () => other !== null && JSON.stringify(own) === JSON.stringify(other),
    [own, other],
  );
  let hint = other && obstacle(own, other);
  if (isKept) hint = "Open another network, or choose another model, to compare.";
  const canCompare = other && !hint && !isRunning;
  const comparing = useTask(canCompare ? () => compare({ own, other }) : undefined, [
    canCompare && own,
    other,
  ]);
  const comparison = comparing.result.value;
  const { rows, bars } = useMemo(() => barsOf(test, comparison), [result, comparison]);

  const keys = other && comparison ? seriesKeys(test, other, comparison) : [];
  if (bars.some(({ value }) => value === null)) {
    keys.push([
      <Ring key="" x={6} y={0} radius={3.5} color={VERDICTS.chance.color} />,
      "no z-score",
    ]);
  }
  const saving =
    other && comparison
      ? savingOfBoth(test, other, comparison)
      : { name: fileName(test), caption: captionOf(test.asked), warnings: warningsOf(test) };
  function describe(index: number): string {
    const row = rows[index];
    if (!row) return "Only in the kept test";
    return [row.title, `z ${zText(row)}, q ${probabilityText(row.q)}`].filter(Boolean).join(": ");
  }
  return (
    <>
      <BarChart
        title="Significance profile"
        height={206}
        xTitle={`Motifs of ${result.k} vertices, the sparsest first`}
        yTitle="Normalised z-score"
        legend={LEGEND.filter(([color]) => bars.some((bar) => bar.color === color))}
        keys={[...keys, ...typeKeys()]}
        saving={saving}
        bars={bars}
        selected={rows.indexOf(selected)}
        describe={describe}
        onPick={(index) => onPick(rows[index] ?? selected)}
      />
      <div class="significance-status" data-testid="significance-comparison">
        <p class="hint">
          {other && `Kept: ${describeNetwork(other.asked)}, under “${MODELS[other.model].name}”. `}
          {hint}
          {comparing.error.value && `They cannot be compared: ${comparing.error.value}`}
          {comparison && (
            <>
              <strong>{correlationSentence(comparison)}</strong> {comparison.notes.join(" ")}
            </>
          )}
        </p>
        {!isKept && (
          <button
            type="button"
            class="button small"
            disabled={isRunning}
            onClick={() => keep(toKeep(test))}
          >
            {other ? "Keep this instead" : "Keep to compare"}
          </button>
        )}
        {other && (
          <button type="button" class="button small" onClick={() => keep(null)}>
            Forget
          </button>
        )}
      </div>
    </>
  );
}
