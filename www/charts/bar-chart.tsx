import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { MotifPicture } from "../pictures/motif-picture.js";
import { type Frame, Plot, type PlotLook, Ticks } from "./plot.js";
import { linearAxis, logAxis, roundTicks, tickText } from "./scale.js";

export interface Bar {
  value: number;
  color: string;
  /** The graph6 of a motif to draw under the bar. Bars without one are numbered from 1. */
  motif?: string;
}

interface BarChartProps extends PlotLook {
  /** Keep it stable with useMemo: there may be many thousands. */
  bars: readonly Bar[];
  log?: boolean;
  /** An index, or -1. */
  selected: number;
  describe(index: number): string;
  onPick(index: number): void;
}

const SMALLEST_PICTURE = 19;
const LARGEST_PICTURE = 34;

const pitch = (frame: Frame, bars: number): number => (frame.right - frame.left) / bars;
const centre = (frame: Frame, bars: number, index: number): number =>
  frame.left + (index + 0.5) * pitch(frame, bars);

/** One path a colour, however many bars there are. */
function Bars({ bars, frame }: { bars: readonly Bar[]; frame: Frame }): JSX.Element {
  const step = pitch(frame, bars.length);
  const paths = useMemo(() => {
    const byColor = new Map<string, string>();
    bars.forEach(({ value, color }, index) => {
      const x = centre(frame, bars.length, index).toFixed(2);
      const line = `M${x} ${frame.y(0).toFixed(1)}V${frame.y(value).toFixed(1)}`;
      byColor.set(color, (byColor.get(color) ?? "") + line);
    });
    return [...byColor];
  }, [bars, frame.left, frame.right, frame.top]);
  const width = step > 3 ? Math.min(step * 0.72, 30) : Math.max(step, 0.6);
  return (
    <>
      {paths.map(([color, d]) => (
        <path key={color} d={d} stroke={color} stroke-width={width} />
      ))}
    </>
  );
}

/** Every bar's motif where there is room; otherwise that of the tallest bar of each stretch. */
function Pictures({ bars, frame }: { bars: readonly Bar[]; frame: Frame }): JSX.Element {
  const fitting = Math.floor((frame.right - frame.left) / SMALLEST_PICTURE);
  const slots = bars.length <= fitting ? bars.length : Math.floor(fitting * 0.6);
  const size = Math.min(LARGEST_PICTURE, pitch(frame, slots) - 3);
  return (
    <>
      {Array.from({ length: slots }, (_, slot) => {
        let index = Math.floor((slot * bars.length) / slots);
        for (let next = index; next < Math.floor(((slot + 1) * bars.length) / slots); next++) {
          if (Math.abs(bars[next].value) > Math.abs(bars[index].value)) index = next;
        }
        const x = centre(frame, slots, slot);
        return (
          <g key={slot}>
            {slots < bars.length && (
              <path
                d={`M${centre(frame, bars.length, index)} ${frame.bottom}v2L${x} ${frame.bottom + 7}`}
                fill="none"
                stroke="var(--line-strong)"
              />
            )}
            <svg x={x - size / 2} y={frame.bottom + 8} width={size} height={size} role="none">
              <MotifPicture motif={bars[index].motif ?? ""} size={size / frame.zoom} label="" />
            </svg>
          </g>
        );
      })}
    </>
  );
}

/** Bars that can be picked with the pointer or, as a slider, with the arrow keys. */
export function BarChart(props: BarChartProps): JSX.Element {
  const { bars, log, selected, describe, onPick, ...look } = props;
  const [pointed, setPointed] = useState(-1);
  const hovered = pointed < bars.length ? pointed : -1;
  const axis = useMemo(() => (log ? logAxis : linearAxis)(bars.map(({ value }) => value)), [bars]);
  const pictured = bars[0]?.motif !== undefined;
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

  function band(frame: Frame, index: number, fill: string): JSX.Element | false {
    const width = Math.max(3, Math.min(44, pitch(frame, bars.length)));
    const x = centre(frame, bars.length, index) - width / 2;
    const height = frame.bottom - frame.top + 4;
    return (
      index >= 0 && <rect data-screen-only {...{ x, width, height, fill }} y={frame.top - 4} />
    );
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
    <Plot {...look} axis={axis} below={pictured ? LARGEST_PICTURE + 8 : 16} overlay={overlay}>
      {(frame) => (
        <>
          {band(frame, hovered, "var(--sunken)")}
          {band(frame, selected, bars.length > 120 ? "var(--text)" : "var(--accent-soft)")}
          <Bars bars={bars} frame={frame} />
          {pictured ? (
            <Pictures bars={bars} frame={frame} />
          ) : (
            <Ticks
              frame={frame}
              ticks={roundTicks(1, bars.length, (frame.right - frame.left) / 44, 1).map((tick) => [
                centre(frame, bars.length, tick - 1),
                tickText(tick),
              ])}
            />
          )}
        </>
      )}
    </Plot>
  );
}
