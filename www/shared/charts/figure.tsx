// The SVG of a plot: its title, legend, axes and caption, around whatever the plot draws.
import type { ComponentChildren, JSX, Ref } from "preact";
import { pixelsPerRem } from "../ui/use-size.js";
import type { Axis } from "./scale.js";
import { LETTER_WIDTH, textWidth, wrapped } from "./text.js";

/** The plotting area. Its unit is a sixteenth of a rem, so plots grow with the text. */
export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** Screen pixels in one unit. */
  zoom: number;
  /** A saved plot also shows what has no room on the screen. */
  isSaved: boolean;
  y(value: number): number;
}

export type Sides = Pick<Frame, "left" | "right" | "isSaved">;

/** A symbol, drawn round the origin, and what it means. */
export type Key = readonly [symbol: ComponentChildren, text: string];

/** What a saved plot must say by itself, away from the screen. */
export interface Saving {
  /** The file's name, from `fileNameOf`. */
  name: string;
  /** What it shows, from `captionOf`. */
  caption: readonly string[];
  warnings?: readonly string[];
}

interface Look {
  title: string;
  height: number;
  legend?: readonly (readonly [color: string, text: string])[];
  keys?: readonly Key[];
}

/** A plot can be saved only if both of its axes have titles. */
export type PlotLook = Look &
  (
    | { saving: Saving; xTitle: string; yTitle: string }
    | { saving?: undefined; xTitle?: string; yTitle?: string }
  );

export type FigureProps = PlotLook & {
  axis: Axis;
  /** The room between the plotting area and the title of the x axis. */
  below: number;
  /** More such room, which makes the plot taller. */
  extra?(sides: Sides): number;
  children(frame: Frame): ComponentChildren;
};

const LINE = 16;
const CAPTION_LINE = 14;
const MARGIN = 10;
const SYMBOL_WIDTH = 26;
const KEY_GAP = 14;
const SAVE_BUTTON_WIDTH = 30;
/** A saved plot is shown in whatever font its reader has, which may be wider than ours. */
const CAPTION_SHARE = 0.92;

/** Where each key stands, in lines that are filled one after another. */
function placesOfKeys(keys: readonly Key[], width: number): { x: number; line: number }[] {
  const places = [];
  let [x, line] = [0, 0];
  for (const [, text] of keys) {
    const keyWidth = SYMBOL_WIDTH + textWidth(text);
    if (x > 0 && x + keyWidth > width) [x, line] = [0, line + 1];
    places.push({ x, line });
    x += keyWidth + KEY_GAP;
  }
  return places;
}

/** The legend stands to the right of the title, or under it where there is no room. */
function placeLegend({ title, legend = [], saving }: PlotLook, width: number, isSaved: boolean) {
  const widths = legend.map(([, text]) => 20 + textWidth(text));
  const total = widths.reduce((a, b) => a + b, 0);
  const hasOwnLine = legend.length > 0 && textWidth(title) * 1.25 + total + 52 > width;
  const buttonWidth = saving && !isSaved ? SAVE_BUTTON_WIDTH : 0;
  let x = hasOwnLine ? 14 : width - total - buttonWidth;
  const xs = [];
  for (const entryWidth of widths) {
    xs.push(x);
    x += entryWidth;
  }
  return { xs, height: hasOwnLine ? LINE : 0 };
}

/** Where everything stands in a figure of this width. */
export function layOut(props: FigureProps, width: number, isSaved: boolean) {
  const { xTitle, yTitle, keys = [], axis } = props;
  const legend = placeLegend(props, width, isSaved);
  const labelWidth = LETTER_WIDTH * Math.max(2, ...axis.labels.map(({ length }) => length));
  const sides = { left: 16 + (yTitle ? LINE : 0) + labelWidth, right: width - 12, isSaved };
  const top = 34 + legend.height;
  const bottom = props.height + legend.height - props.below - (xTitle ? LINE : 0) - 4;
  const y = (value: number): number => bottom - axis.place(value) * (bottom - top);
  const frame: Frame = { ...sides, top, bottom, zoom: pixelsPerRem() / 16, y };

  const keysTop = props.height + legend.height + (props.extra?.(sides) ?? 0);
  const keyPlaces = placesOfKeys(keys, width - 2 * MARGIN);
  const keyLines = (keyPlaces.at(-1)?.line ?? -1) + 1;
  const captionTop = keysTop + (keyLines > 0 ? 4 + LINE * keyLines : 0);
  const { caption = [], warnings = [] } = (isSaved && props.saving) || {};
  const paragraphs = [...caption, ...warnings.map((warning) => `Note: ${warning}`)];
  const lines = paragraphs.flatMap((it) => wrapped(it, CAPTION_SHARE * (width - 2 * MARGIN)));
  const height = captionTop + (lines.length > 0 ? CAPTION_LINE * lines.length + 14 : 0);
  return { width, height, frame, legendXs: legend.xs, keysTop, keyPlaces, captionTop, lines };
}

export function Figure(props: {
  plot: FigureProps;
  layout: ReturnType<typeof layOut>;
  svg?: Ref<SVGSVGElement>;
}): JSX.Element {
  const { title, legend = [], xTitle, yTitle, keys = [], axis, children } = props.plot;
  const { width, height, frame, legendXs, keysTop, keyPlaces, captionTop, lines } = props.layout;
  const { left, right, top, bottom } = frame;
  return (
    <svg
      ref={props.svg}
      role="img"
      aria-label={title}
      viewBox={`0 0 ${width} ${height}`}
      style={frame.isSaved ? undefined : { height: `${height / 16}rem` }}
    >
      <text class="plot-title" x={MARGIN} y={20}>
        {title}
      </text>
      {legend.map(([color, text], index) => (
        <g key={text} transform={`translate(${legendXs[index]} ${top - 14})`}>
          <circle cy={-3.7} r={4} fill={color} />
          <text x={8}>{text}</text>
        </g>
      ))}
      {axis.ticks.map((tick, index) => (
        <g key={tick} data-tick="y" transform={`translate(0 ${frame.y(tick)})`}>
          <path d={`M${left} 0H${right}`} stroke="var(--line)" />
          <text x={left - 6} y={3.5} text-anchor="end">
            <WithExponent text={axis.labels[index]} />
          </text>
        </g>
      ))}
      <path d={`M${left} ${frame.y(0)}H${right}`} stroke="var(--edge)" />
      {right > left && children(frame)}
      {xTitle && (
        <text x={(left + right) / 2} y={keysTop - 7} text-anchor="middle">
          {xTitle}
        </text>
      )}
      {yTitle && (
        <text transform={`translate(18 ${(top + bottom) / 2}) rotate(-90)`} text-anchor="middle">
          {yTitle}
        </text>
      )}
      {keys.map(([symbol, text], index) => {
        const { x, line } = keyPlaces[index];
        return (
          <g key={index} transform={`translate(${MARGIN + x} ${keysTop + LINE * line + 7})`}>
            <g transform="translate(10 0)">{symbol}</g>
            <text x={SYMBOL_WIDTH} y={3.7}>
              {text}
            </text>
          </g>
        );
      })}
      {lines.length > 0 && (
        <g data-caption>
          <path d={`M${MARGIN} ${captionTop + 2}H${width - MARGIN}`} stroke="var(--line)" />
          {lines.map((line, index) => (
            <text key={index} x={MARGIN} y={captionTop + 4 + CAPTION_LINE * (index + 1)}>
              {line}
            </text>
          ))}
        </g>
      )}
    </svg>
  );
}

/** Text in which what follows "^" is an exponent. */
function WithExponent({ text }: { text: string }): JSX.Element {
  const [base, exponent] = text.split("^");
  return (
    <>
      {base}
      {exponent && (
        <tspan dy={-4} font-size="0.75em">
          {exponent}
        </tspan>
      )}
    </>
  );
}

/** Labels under the x axis, each at its own x. */
export function Ticks(props: {
  frame: Frame;
  ticks: readonly (readonly [x: number, text: string])[];
}): JSX.Element {
  const { frame, ticks } = props;
  return (
    <>
      {ticks.map(([x, text]) => {
        const wouldOverflow = x + (text.length * LETTER_WIDTH) / 2 > frame.right + MARGIN;
        return (
          <g key={x} data-tick="x" transform={`translate(${x} ${frame.bottom})`}>
            <path d="M0 0v3" stroke="var(--edge)" />
            <text y={14} text-anchor={wouldOverflow ? "end" : "middle"}>
              <WithExponent text={text} />
            </text>
          </g>
        );
      })}
    </>
  );
}
