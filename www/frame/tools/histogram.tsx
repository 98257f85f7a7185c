// The histogram of a column of numbers, with a slider for the bound of a condition.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Column, numbersOf } from "../../shared/graph/attributes.js";
import { type Condition, meets } from "../../shared/graph/conditions.js";

const MOST_BINS = 60;
const STOPS = 200;

interface Histogram {
  least: number;
  most: number;
  /** Between the slider's stops. */
  step: number;
  binWidth: number;
  /** For each of the column's values, its bin; NaN for a missing one. */
  binOf: number[];
  /** For each of the column's values, the edges that have it. */
  edges: number[];
}

export function histogramOf(column: Column): Histogram {
  const edges = new Array<number>(column.values.length).fill(0);
  for (const code of column.codes) edges[code]++;
  const numbers = numbersOf(column) ?? [];
  const used = Float64Array.from(numbers)
    .filter((number, code) => edges[code] > 0 && Number.isFinite(number))
    .sort();
  const [least, most] = [used[0] ?? 0, used.at(-1) ?? 0];
  const leastStep = used.every(Number.isInteger) ? 1 : 0;
  const step = Math.max(leastStep, 10 ** Math.floor(Math.log10((most - least || 1) / STOPS)));
  const binWidth = step * Math.max(1, Math.ceil((most - least) / step / MOST_BINS));
  const binOf = numbers.map((number) => Math.floor((number - least) / binWidth));
  return { least, most, step, binWidth, binOf, edges };
}

/** A slider for a condition's value, under the histogram of its column with what it keeps in colour. */
export function HistogramSlider(props: {
  column: Column;
  condition: Condition;
  label: string;
  onSlide(value: number): void;
}): JSX.Element {
  const { column, condition } = props;
  const { least, most, step, binWidth, binOf, edges } = useMemo(
    () => histogramOf(column),
    [column],
  );
  const bins = Array.from({ length: Math.floor((most - least) / binWidth) + 1 }, () => ({
    all: 0,
    kept: 0,
  }));
  for (const [code, value] of column.values.entries()) {
    const bin = bins[binOf[code]];
    if (!bin) continue;
    bin.all += edges[code];
    if (meets(condition, "number", value)) bin.kept += edges[code];
  }
  const span = most - least || 1;
  const tallest = Math.max(1, ...bins.map(({ all }) => all));
  const bar = (bin: number, count: number, fill: string): JSX.Element => {
    // Square roots, so that the few heavy edges show beside the many light ones.
    const height = Math.sqrt(count / tallest);
    const width = Math.min(0.05, (0.85 * binWidth) / span);
    const middle = Math.min(1, (bin * binWidth + (binWidth - step) / 2) / span);
    return <rect key={bin} x={middle - width / 2} y={1 - height} {...{ width, height, fill }} />;
  };
  return (
    <div class="condition-slider">
      <svg
        role="img"
        aria-label={`Histogram of ${column.name}, from ${least} to ${most}`}
        viewBox="0 0 1 1"
        preserveAspectRatio="none"
        overflow="visible"
      >
        <g>{bins.map(({ all }, bin) => bar(bin, all, "var(--line-strong)"))}</g>
        <g>{bins.map(({ kept }, bin) => bar(bin, kept, "var(--accent)"))}</g>
      </svg>
      <input
        type="range"
        aria-label={props.label}
        min={Number((Math.floor(least / step) * step).toPrecision(12))}
        max={Number((Math.ceil(most / step) * step).toPrecision(12))}
        step={step}
        value={condition.value}
        onInput={({ currentTarget }) => props.onSlide(currentTarget.valueAsNumber)}
      />
    </div>
  );
}
