// One motif's counts in the random networks, with its real count marked. Positions are offsets
// from the first bin, which stay exact however large the counts are.
import type { JSX } from "preact";
import type { MotifSignificance } from "../../engine/index.js";
import type { Frame, Saving } from "../../shared/charts/figure.js";
import { Plot, Ticks } from "../../shared/charts/plot.js";
import { linearAxis, roundTicks, tickText } from "../../shared/charts/scale.js";
import { captionOf } from "../../shared/state/question.js";
import { grouped, readable } from "../../shared/ui/format.js";
import { fileName, type Test, warningsOf } from "./account.js";
import { nameInFull } from "./names.js";
import { probabilityText, VERDICTS, verdictOf, zText } from "./verdict.js";

/** A real count further than this many histogram widths away is drawn beyond a break. */
const FAR = 2;
/** How far beyond the histogram it then stands, in histogram widths. */
const BREAK_SHARE = 0.35;
const TICK_PITCH = 75;
/** From here on a tick shows four digits, which must still tell it from its neighbours. */
const ROUNDED_FROM = 1_000_000n;

/** The stretch of offsets that the plot shows, and where the real count stands in it. */
function rangeOf({ histogram, count }: MotifSignificance) {
  const span = Number(histogram.width) * histogram.bins.length;
  const real = Number(count - histogram.from) + 0.5;
  const isFar = real < -FAR * span || real > (FAR + 1) * span;
  let mark = real;
  if (isFar) mark = real < 0 ? -BREAK_SHARE * span : (1 + BREAK_SHARE) * span;
  const [low, high] = [Math.min(0, mark), Math.max(span, mark)];
  const margin = Math.max(1, (high - low) * 0.04);
  return { span, isFar, mark, low: low - margin, high: high + margin };
}

function savingOf(test: Test, tested: MotifSignificance): Saving {
  const asked = { ...test.asked, motif: test.asked.motif ?? nameInFull(tested), size: undefined };
  const verdict = VERDICTS[verdictOf(tested, test.result.samples)].text;
  const among = test.asked.size ? `, among the motifs of ${test.asked.size} vertices` : "";
  return {
    name: fileName({ ...test, asked }, "null-counts"),
    caption: [
      ...captionOf(asked),
      `Real count ${grouped(tested.count)}, z ${zText(tested)}, q ${probabilityText(tested.q)}${among}: ${verdict}`,
    ],
    warnings: warningsOf(test),
  };
}

export function Histogram(props: { test: Test; tested: MotifSignificance }): JSX.Element {
  const { test, tested } = props;
  const { from, bins } = tested.histogram;
  const binWidth = Number(tested.histogram.width);
  const { span, isFar, mark, low, high } = rangeOf(tested);
  // Large counts that lie close together are shown by how far they are from the first bin.
  const origin = from >= ROUNDED_FROM && Number(from) > 50 * span ? from : 0n;
  const start = Number(from - origin);
  const copies = test.result.induced ? "Instances" : "Copies";
  const networks = test.result.model === "against" ? "Given networks" : "Random networks";

  function draw(frame: Frame): JSX.Element {
    const x = (offset: number): number =>
      frame.left + ((offset - low) / (high - low)) * (frame.right - frame.left);
    const [first, last] = isFar ? [0, span - 1] : [low - 0.5, high - 0.5];
    const wanted = Math.max(1, (x(last) - x(first)) / TICK_PITCH);
    const values = roundTicks(Math.max(-Number(origin), start + first), start + last, wanted, 1);
    const ticks = values.map((value) => [x(value - start + 0.5), tickText(value)] as const);
    if (ticks.length < 2 && isFar) ticks.push([x(mark), tickText(Number(tested.count - origin))]);
    const barWidth = x(binWidth) - x(0);
    const bars = bins.map(
      (bin, at) => `M${x((at + 0.5) * binWidth)} ${frame.bottom}V${frame.y(bin)}`,
    );
    const breakAt = x((mark + (mark < 0 ? 0 : span)) / 2);
    const isOnRight = x(mark) > (frame.left + frame.right) / 2;
    return (
      <>
        <path
          d={bars.join("")}
          stroke="var(--edge)"
          stroke-width={barWidth > 4 ? barWidth - 1 : barWidth}
        />
        <Ticks frame={frame} ticks={ticks} />
        {isFar && (
          <path d={`M${breakAt - 5} ${frame.bottom + 5}l5 -10m0 10l5 -10`} stroke="var(--muted)" />
        )}
        <path
          d={`M${x(mark)} ${frame.bottom}V${frame.top - 4}`}
          stroke="var(--text)"
          stroke-width={1.5}
          stroke-dasharray="4 3"
        />
        <text
          class="plot-title"
          x={x(mark) + (isOnRight ? -6 : 6)}
          y={frame.top + 5}
          text-anchor={isOnRight ? "end" : "start"}
        >
          Real: {readable(tested.count)}
        </text>
      </>
    );
  }

  return (
    <Plot
      title={`${networks}, by their count`}
      height={166}
      xTitle={origin > 0n ? `${copies}, less ${grouped(origin)}` : `${copies} in a network`}
      yTitle="Networks"
      saving={savingOf(test, tested)}
      axis={linearAxis([Math.ceil(1.15 * Math.max(...bins))])}
      below={16}
    >
      {draw}
    </Plot>
  );
}
