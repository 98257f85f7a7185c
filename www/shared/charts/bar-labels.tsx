// What stands under the bars of a chart: the pictures and names of their motifs, or their numbers.
import type { JSX } from "preact";
import { MotifPicture } from "../pictures/motif-picture.js";
import { type Bar, centre, pitch, tallest } from "./bars.js";
import { type Frame, type Sides, Ticks } from "./figure.js";
import { roundTicks, tickText } from "./scale.js";
import { textWidth, wrapped } from "./text.js";

const SMALLEST_PICTURE = 19;
const LARGEST_PICTURE = 34;
const LEAST_PICTURES = 4;
const PICTURE_GAP = 8;
const NUMBERS_HEIGHT = 16;
const NUMBER_PITCH = 44;
const NAME_LINE = 12;
/** A picture with its bar's number, in the rows below a saved plot. */
const TILE = { width: 40, height: 48 };
const TILES_TOP = 22;
const MOST_TILES = 2000;

type Shown = { bars: readonly Bar[]; frame: Frame };

const hasPictures = (bars: readonly Bar[]): boolean => bars[0]?.motif !== undefined;

/** How many pictures stand in a row: one for each bar, if they fit. */
function slotsFor(bars: readonly Bar[], { left, right }: Sides): number {
  const fitting = Math.floor((right - left) / SMALLEST_PICTURE);
  return bars.length <= fitting ? bars.length : Math.floor(fitting * 0.6);
}

/** The indices of the tallest featured bars, in rising order. Others make up the `least`. */
function featured(bars: readonly Bar[], least: number, most: number): number[] {
  const rank = (index: number): number => Number(bars[index].featured ?? false);
  // A featured bar without a value stands out without limit.
  const height = (index: number): number =>
    Math.abs(bars[index].value ?? rank(index) * Number.MAX_VALUE);
  const ranked = [...bars.keys()].sort((a, b) => rank(b) - rank(a) || height(b) - height(a));
  const wanted = Math.max(least, bars.filter((bar) => bar.featured).length);
  return ranked.slice(0, Math.min(wanted, most)).sort((a, b) => a - b);
}

/** The bars whose pictures need rows of their own, which only a saved plot has. */
function tiled(bars: readonly Bar[], sides: Sides): number[] {
  const all = sides.isSaved ? featured(bars, 0, MOST_TILES) : [];
  return all.length > slotsFor(bars, sides) ? all : [];
}

function tilesInRow({ left, right }: Sides): number {
  return Math.max(1, Math.floor((right - left) / TILE.width));
}

/** Each bar's name as lines. There are none on the screen, or where some word would not fit. */
function linesOfNames(bars: readonly Bar[], sides: Sides): string[][] {
  const width = pitch(sides, bars.length) - 2;
  const fits = ({ name = "" }: Bar): boolean =>
    name.split(/ |(?<=-)/).every((word) => textWidth(word) <= width);
  if (!sides.isSaved || slotsFor(bars, sides) < bars.length || !bars.every(fits)) return [];
  return bars.map(({ name }) => (name ? wrapped(name, width) : []));
}

/** The room that the labels take on the screen. */
export function labelsHeight(bars: readonly Bar[]): number {
  return hasPictures(bars) ? LARGEST_PICTURE + PICTURE_GAP : NUMBERS_HEIGHT;
}

/** The further room that they take in a saved plot. */
export function extraHeight(bars: readonly Bar[], sides: Sides): number {
  const rows = Math.ceil(tiled(bars, sides).length / tilesInRow(sides));
  if (rows > 0) return TILES_TOP + rows * TILE.height - labelsHeight(bars);
  return NAME_LINE * Math.max(0, ...linesOfNames(bars, sides).map(({ length }) => length));
}

function Picture(props: { bar: Bar; frame: Frame; x: number; y: number; size: number }) {
  const { bar, frame, x, y, size } = props;
  return (
    <svg x={x - size / 2} y={y} width={size} height={size} role="none">
      <MotifPicture motif={bar.motif ?? ""} size={size / frame.zoom} label="" />
    </svg>
  );
}

function Tiles({ bars, frame }: Shown): JSX.Element {
  const columns = tilesInRow(frame);
  return (
    <>
      {tiled(bars, frame).map((index, at) => {
        const x = centre(frame, columns, at % columns);
        const y = frame.bottom + TILES_TOP + TILE.height * Math.floor(at / columns);
        return (
          <g key={index}>
            <Picture bar={bars[index]} {...{ frame, x, y }} size={LARGEST_PICTURE - 2} />
            <text x={x} y={y + LARGEST_PICTURE + PICTURE_GAP} text-anchor="middle">
              {index + 1}
            </text>
          </g>
        );
      })}
    </>
  );
}

/** Every bar's motif where there is room. Otherwise the featured, or the tallest of each stretch. */
function Pictures({ bars, frame }: Shown): JSX.Element {
  const slots = slotsFor(bars, frame);
  const mustChoose = slots < bars.length && bars.some((bar) => bar.featured);
  const shown = mustChoose ? featured(bars, LEAST_PICTURES, slots) : tallest(bars, slots, Math.abs);
  const step = pitch(frame, slots);
  const size = Math.min(LARGEST_PICTURE, step - 3);
  const y = frame.bottom + PICTURE_GAP;
  const names = linesOfNames(bars, frame);
  let previous = frame.left - step / 2;
  return (
    <>
      {shown.map((index, at) => {
        // Each picture stands as near to its bar as those before and after it allow.
        const ofBar = centre(frame, bars.length, index);
        const rightmost = frame.right - (shown.length - at - 0.5) * step;
        const x = Math.min(Math.max(ofBar, previous + step), rightmost);
        previous = x;
        return (
          <g key={at} data-tick="x">
            {slots < bars.length && (
              <path
                d={`M${ofBar} ${frame.bottom}v2L${x} ${y - 1}`}
                fill="none"
                stroke="var(--line-strong)"
              />
            )}
            <Picture bar={bars[index]} {...{ frame, x, y, size }} />
            {names[index]?.map((line, row) => (
              <text key={row} x={x} y={y + size + NAME_LINE * (row + 1) - 2} text-anchor="middle">
                {line}
              </text>
            ))}
          </g>
        );
      })}
    </>
  );
}

export function BarLabels({ bars, frame }: Shown): JSX.Element {
  if (hasPictures(bars) && tiled(bars, frame).length === 0)
    return <Pictures {...{ bars, frame }} />;
  const numbers = roundTicks(1, bars.length, (frame.right - frame.left) / NUMBER_PITCH, 1);
  return (
    <>
      <Ticks
        frame={frame}
        ticks={numbers.map((it) => [centre(frame, bars.length, it - 1), tickText(it)])}
      />
      <Tiles {...{ bars, frame }} />
    </>
  );
}
