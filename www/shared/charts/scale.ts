// Axes, and the numbers on them.
import { readable } from "../ui/format.js";

export interface Axis {
  ticks: number[];
  labels: string[];
  /** Where a value lies, from 0 at the axis's start to 1 at its end. */
  place(value: number): number;
}

/** The least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is at least `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/**
 * About `wanted` round numbers from `min` to `max`, at least `smallestStep` apart. One tick gives
 * no scale, so there are at least two wherever two fit.
 */
export function roundTicks(min: number, max: number, wanted: number, smallestStep = 0): number[] {
  const roughStep = (max - min) / wanted;
  const step = roundStep(Math.max(roughStep, smallestStep, Number.MIN_VALUE));
  const first = Math.ceil(min / step);
  const length = Math.max(0, Math.floor(max / step) - first + 1);
  // With five wanted, the range is at least two steps long.
  if (length < 2 && wanted < 5) return roundTicks(min, max, wanted + 1, smallestStep);
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(15)));
}

/** An axis that holds 0 and all of `values`. */
export function linearAxis(values: readonly number[]): Axis {
  const min = values.reduce((a, b) => Math.min(a, b), 0) * 1.05;
  let max = values.reduce((a, b) => Math.max(a, b), 0) * 1.05;
  if (min === max) max = 1;
  const smallestStep = values.every(Number.isInteger) ? 1 : 0;
  const ticks = roundTicks(min, max, min < 0 ? 7 : 5, smallestStep);
  return {
    ticks,
    labels: ticks.map((tick) => tickText(tick)),
    place: (value) => (value - min) / (max - min),
  };
}

/** An axis for counts. It starts below 1, so that a count of 1 still has a bar. */
export function logAxis(values: readonly number[]): Axis {
  const top = Math.log10(values.reduce((a, b) => Math.max(a, b), 10)) * 1.04;
  const bottom = -top / 10;
  const step = Math.ceil(top / 5);
  const ticks = Array.from({ length: Math.floor(top / step) + 1 }, (_, at) =>
    Number(`1e${at * step}`),
  );
  return {
    ticks,
    labels: ticks.map((tick) => tickText(tick, top < 4 ? Infinity : 100)),
    place: (value) => (value > 0 ? (Math.log10(value) - bottom) / (top - bottom) : 0),
  };
}

/** A number in few characters, for an axis: "0.5", "2,000", "10^6", "2.5×10^9". */
export function tickText(value: number, powersFrom = 1e6): string {
  if (Math.abs(value) < powersFrom) return value.toLocaleString("en-US").replace("-", "−");
  const [mantissa, power] = value.toExponential(3).split("e+");
  return Number(mantissa) === 1 ? `10^${power}` : `${Number(mantissa)}×10^${power}`;
}

/** A mean or a deviation, to about three significant digits. */
export function decimal(value: number): string {
  const size = Math.abs(value);
  if (size >= 100) return readable(Math.round(value), 6);
  const digits = size < 1 ? { maximumSignificantDigits: 2 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString("en-US", digits).replace("-", "−");
}
