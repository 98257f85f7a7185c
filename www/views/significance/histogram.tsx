import type { JSX } from "preact";
import type { MotifSignificance } from "../../engine/index.js";
import { Plot, Ticks } from "../../shared/charts/plot.js";
import { linearAxis, roundTicks, tickText } from "../../shared/charts/scale.js";
import { readable } from "../../shared/ui/format.js";

/** A real count further than this many histogram widths away is drawn beyond a break. */
const FAR = 2;
const BREAK_SHARE = 0.35;

/** The counts in the random networks, with the real count marked. */
export function Histogram({ tested }: { tested: MotifSignificance }): JSX.Element {
  const { from, bins } = tested.histogram;
  // Positions are offsets from the first bin, which stay exact however large the counts are.
  const binWidth = Number(tested.histogram.width);
  const span = binWidth * bins.length;
  const real = Number(tested.count - from) + 0.5;
  const far = real < -FAR * span || real > (FAR + 1) * span;
  const beyond = real < 0 ? -BREAK_SHARE * span : (1 + BREAK_SHARE) * span;
  const mark = far ? beyond : real;
  const margin = Math.max(1, (Math.max(span, mark) - Math.min(0, mark)) * 0.04);
  const [low, high] = [Math.min(0, mark) - margin, Math.max(span, mark) + margin];
  return (
    <Plot
      title="Random networks, by their count"
      height={150}
      saveAs="null-counts"
      axis={linearAxis([1.15 * Math.max(...bins)].map(Math.ceil))}
      below={16}
    >
      {(frame) => {
        const x = (offset: number): number =>
          frame.left + ((offset - low) / (high - low)) * (frame.right - frame.left);
        const [first, last] = far ? [0, span - 1] : [low, high - 1];
        const start = Number(from);
        const wanted = Math.max(1.5, (x(last) - x(first)) / 75);
        const ticks = roundTicks(Math.max(0, start + first), start + last, wanted, 1);
        const distinct =
          new Set(ticks.map((tick) => tickText(tick))).size === ticks.length && start < 2 ** 53;
        const barWidth = x(binWidth) - x(0);
        const leftward = x(mark) > (frame.left + frame.right) / 2;
        return (
          <>
            <path
              d={bins
                .map((bin, at) => `M${x((at + 0.5) * binWidth)} ${frame.bottom}V${frame.y(bin)}`)
                .join("")}
              stroke="var(--edge)"
              stroke-width={barWidth > 4 ? barWidth - 1 : barWidth}
            />
            <Ticks
              frame={frame}
              ticks={
                distinct && ticks.length > 0
                  ? ticks.map((tick) => [x(tick - start + 0.5), tickText(tick)])
                  : [[x(0.5), tickText(start)]]
              }
            />
            {far && (
              <path
                d={`M${x((mark + (real < 0 ? 0 : span)) / 2) - 5} ${frame.bottom + 5}l5 -10m0 10l5 -10`}
                stroke="var(--muted)"
              />
            )}
            <path
              d={`M${x(mark)} ${frame.bottom}V${frame.top - 4}`}
              stroke="var(--text)"
              stroke-width={2}
            />
            <text
              class="plot-title"
              x={x(mark) + (leftward ? -6 : 6)}
              y={frame.top + 5}
              text-anchor={leftward ? "end" : "start"}
            >
              Real: {readable(tested.count)}
            </text>
          </>
        );
      }}
    </Plot>
  );
}
