// What the vertices' colours mean: coreness, or the values of an attribute.
import { type Column, numbersOf, tally, valueAt } from "../graph/attributes.js";
import { type Palette, rampColor } from "./palette.js";

export interface Coloring {
  classes: { label: string; color: string; term?: string }[];
  /** A place in `classes`. */
  classOf(vertex: number): number;
}

const BANDS = 5;
/** By coreness, up to 3. */
const USUAL_CLASSES = [
  { label: "isolated" },
  { label: "1-shell", term: "1-shell" },
  { label: "2-core only", term: "2-core" },
  { label: "3-core and deeper", term: "k-core" },
];

export function byCoreness(coreness: Uint32Array, everyShell: boolean, palette: Palette): Coloring {
  const shellOf = (k: number): number => (everyShell ? k : Math.max(1, Math.min(3, k)));
  const shells = [...new Set(coreness.map(shellOf))].sort((a, b) => a - b);
  const deep = shells.filter((k) => k >= 3);
  const colorOf = (k: number): string =>
    [palette.edge, palette.shell, palette.core][k] ??
    (deep.length === 1
      ? palette.deep
      : rampColor(palette.ramp, deep.indexOf(k) / (deep.length - 1)));
  return {
    classes: shells.map((k) => ({
      ...(everyShell && k > 0 ? { label: `${k}-shell` } : USUAL_CLASSES[k]),
      color: colorOf(k),
    })),
    classOf: (vertex) => shells.indexOf(shellOf(coreness[vertex])),
  };
}

/** Bands of about as many vertices each. */
function byNumber({ codes }: Column, numbers: number[], palette: Palette): Coloring {
  const sorted = Float64Array.from(codes, (code) => numbers[code])
    .filter(Number.isFinite)
    .sort();
  const starts = [
    ...new Set(
      Array.from(
        { length: BANDS },
        (_, band) => sorted[Math.floor((band * sorted.length) / BANDS)],
      ),
    ),
  ];
  const text = (value: number): string =>
    value?.toLocaleString("en-US", { maximumSignificantDigits: 6 });
  const classes = starts.map((start, band) => {
    const end = sorted.findLast((value) => value < (starts[band + 1] ?? Infinity)) ?? start;
    return {
      label: end === start ? text(start) : `${text(start)} to ${text(end)}`,
      color: rampColor(palette.ramp, band / Math.max(1, starts.length - 1)),
    };
  });
  return {
    classes: [...classes, { label: "no value", color: palette.edge }],
    classOf(vertex) {
      const band = starts.findLastIndex((start) => start <= numbers[codes[vertex]]);
      return band < 0 ? starts.length : band;
    },
  };
}

/** The commonest values each get a colour, and the rest share grey. Many numbers get a ramp. */
export function byAttribute(attribute: Column, palette: Palette): Coloring {
  const { tints, edge: grey } = palette;
  const values = [...tally(attribute, "").keys()].filter(Boolean);
  const numbers = values.length > tints.length && numbersOf(attribute);
  if (numbers) return byNumber(attribute, numbers, palette);
  const named = values.slice(0, tints.length);
  return {
    classes: [
      ...named.map((label, rank) => ({ label, color: tints[rank] })),
      { label: named.length < values.length ? "other" : "no value", color: grey },
    ],
    classOf(vertex) {
      const rank = named.indexOf(valueAt(attribute, vertex));
      return rank < 0 ? named.length : rank;
    },
  };
}
