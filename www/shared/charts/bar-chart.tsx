// A chart whose bars can be picked, with the pointer or with the keys.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { MotifPicture } from "../pictures/motif-picture.js";
import { BarLabels, extraHeight, labelsHeight } from "./bar-labels.js";
import { type Bar, Bars, centre, Dots } from "./bars.js";
import type { Frame, PlotLook } from "./figure.js";
import { Plot } from "./plot.js";
import { linearAxis, logAxis } from "./scale.js";

type BarChartProps = PlotLook & {
  /** Keep it stable with useMemo: there may be many thousands. */
  bars: readonly Bar[];
  log?: boolean;
  /** An index, or -1. */
  selected: number;
  describe(index: number): string;
  onPick(index: number): void;
};

/** Points at a bar from above. It has no area in the plot, so it cannot be read as a value. */
function Marker({ frame, x, color }: { frame: Frame; x: number; color: string }): JSX.Element {
  return (
    <g data-marker transform={`translate(${x} ${frame.top})`}>
      <path d={`M0 0V${frame.bottom - frame.top}`} stroke={color} stroke-dasharray="1 3" />
      <path d="M0 -1l-4.5 -7h9z" fill={color} />
    </g>
  );
}

/** To a screen reader it is a slider. */
export function BarChart(props: BarChartProps): JSX.Element {
  const { bars, log, selected, describe, onPick, ...look } = props;
  const [pointed, setPointed] = useState(-1);
  const hovered = pointed < bars.length ? pointed : -1;
  const axis = useMemo(
    () => (log ? logAxis : linearAxis)(bars.flatMap(({ value, dot }) => [value ?? 0, dot ?? 0])),
    [bars],
  );
  const inRange = (index: number): number => Math.max(0, Math.min(bars.length - 1, index));

  function indexAt({ currentTarget, clientX }: MouseEvent): number {
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    return inRange(Math.floor(((clientX - left) / width) * bars.length));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const target = {
      ArrowRight: selected + 1,
      ArrowUp: selected + 1,
      ArrowLeft: selected - 1,
      ArrowDown: selected - 1,
      Home: 0,
      End: bars.length,
    }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    onPick(inRange(target));
  }

  function marker(frame: Frame, index: number, color: string): JSX.Element | null {
    if (index < 0 || frame.isSaved) return null;
    return <Marker frame={frame} x={centre(frame, bars.length, index)} color={color} />;
  }

  function overlay(frame: Frame): JSX.Element {
    const motif = bars[hovered]?.motif;
    return (
      <div
        class="plot-pointer"
        style={{ left: `${frame.left / 16}rem`, width: `${(frame.right - frame.left) / 16}rem` }}
        role="slider"
        tabIndex={0}
        aria-label={look.title}
        aria-valuemin={1}
        aria-valuemax={bars.length}
        aria-valuenow={Math.max(1, selected + 1)}
        aria-valuetext={selected < 0 ? "None chosen" : describe(selected)}
        onKeyDown={onKeyDown}
        onClick={(event) => onPick(indexAt(event))}
        onPointerMove={(event) => setPointed(indexAt(event))}
        onPointerLeave={() => setPointed(-1)}
      >
        {hovered >= 0 && (
          <div class={hovered < bars.length / 2 ? "plot-tip right" : "plot-tip"}>
            {motif && <MotifPicture motif={motif} size={44} label="" />}
            {describe(hovered)}
          </div>
        )}
      </div>
    );
  }

  return (
    <Plot
      {...look}
      axis={axis}
      below={labelsHeight(bars)}
      extra={(sides) => extraHeight(bars, sides)}
      overlay={overlay}
    >
      {(frame) => (
        <>
          {marker(frame, hovered, "var(--edge)")}
          {marker(frame, selected, "var(--accent)")}
          <Bars bars={bars} frame={frame} />
          <Dots bars={bars} frame={frame} />
          <BarLabels bars={bars} frame={frame} />
        </>
      )}
    </Plot>
  );
}
