// Draws the bars of a chart, and the dots of a second series. There may be many thousands.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Frame, Sides } from "./figure.js";

export interface Bar {
  /** Null where it is undefined, which is drawn as a ring. */
  value: number | null;
  color: string;
  /** The graph6 or text of a motif to draw under the bar. Bars without one are numbered from 1. */
  motif?: string;
  /** The motif's name, which a saved plot prints where it has room. */
  name?: string;
  /** Where not all pictures fit, those of such bars come first, and a saved plot has them all. */
  featured?: boolean;
  /** The value of a second series, which is drawn as a dot. */
  dot?: number | null;
}

export const DOT_COLOR = "var(--tint-4)";

const THINNEST_BAR = 1.5;

/** The distance between the centres of neighbours, when `count` things share the width. */
export function pitch({ left, right }: Sides, count: number): number {
  return (right - left) / count;
}

export function centre(sides: Sides, count: number, index: number): number {
  return sides.left + (index + 0.5) * pitch(sides, count);
}

/** Splits the bars into equal stretches, and gives the index of the tallest of each. */
export function tallest(
  bars: readonly Bar[],
  stretches: number,
  height: (value: number) => number,
): number[] {
  return Array.from({ length: stretches }, (_, stretch) => {
    const end = Math.floor(((stretch + 1) * bars.length) / stretches);
    let best = Math.floor((stretch * bars.length) / stretches);
    for (let next = best; next < end; next++) {
      if (height(bars[next].value ?? 0) > height(bars[best].value ?? 0)) best = next;
    }
    return best;
  });
}

/** One path for each colour. Of the bars in a stretch, only the highest and the lowest are drawn. */
function pathsOf(bars: readonly Bar[], stretches: number, frame: Frame): Map<string, string> {
  const highest = tallest(bars, stretches, (value) => value);
  const lowest = tallest(bars, stretches, (value) => -value);
  const paths = new Map<string, string>();
  for (let stretch = 0; stretch < stretches; stretch++) {
    const drawn = new Set([bars[highest[stretch]]]);
    if ((bars[lowest[stretch]].value ?? 0) < 0) drawn.add(bars[lowest[stretch]]);
    for (const { value, color } of drawn) {
      const line = `M${centre(frame, stretches, stretch)} ${frame.y(0)}V${frame.y(value ?? 0)}`;
      paths.set(color, (paths.get(color) ?? "") + line);
    }
  }
  return paths;
}

export function Ring(props: { x: number; y: number; radius: number; color: string }): JSX.Element {
  const { x, y, radius, color } = props;
  return <circle cx={x} cy={y} r={radius} fill="var(--card)" stroke={color} stroke-width={2} />;
}

export function Bars({ bars, frame }: { bars: readonly Bar[]; frame: Frame }): JSX.Element {
  const stretches = Math.min(bars.length, Math.ceil((frame.right - frame.left) / THINNEST_BAR));
  const step = pitch(frame, stretches);
  const paths = useMemo(
    () => [...pathsOf(bars, stretches, frame)],
    [bars, frame.left, frame.right, frame.top],
  );
  const haveGaps = step > 3;
  const width = haveGaps ? Math.min(step * 0.72, 30) : step * 1.2;
  const ring = { y: frame.y(0), radius: Math.min(4, step / 2) };
  return (
    <>
      {paths.map(([color, d]) => (
        <path key={color} d={d} stroke={color} stroke-width={width} />
      ))}
      {haveGaps &&
        bars.map(
          ({ value, color }, index) =>
            value === null && (
              <Ring key={index} x={centre(frame, stretches, index)} color={color} {...ring} />
            ),
        )}
    </>
  );
}

export function Dots({ bars, frame }: { bars: readonly Bar[]; frame: Frame }): JSX.Element {
  let path = "";
  for (const [index, { dot }] of bars.entries()) {
    if (typeof dot === "number")
      path += `M${centre(frame, bars.length, index)} ${frame.y(dot)}h0.01`;
  }
  const width = Math.max(2.5, Math.min(7, pitch(frame, bars.length)));
  return <path d={path} stroke={DOT_COLOR} stroke-width={width} stroke-linecap="round" />;
}
