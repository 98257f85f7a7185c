import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { pixelsPerRem, useSize } from "../ui/use-size.js";
import "./charts.css";
import { SaveFigure } from "./save-figure.js";
import type { Axis } from "./scale.js";

/** The plotting area. Its unit is a sixteenth of a rem, so plots grow with the text. */
export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** Screen pixels in one unit. */
  zoom: number;
  y(value: number): number;
}

export interface PlotLook {
  title: string;
  height: number;
  legend?: readonly (readonly [color: string, text: string])[];
  xTitle?: string;
  /** The name of the saved file; without it the plot cannot be saved. */
  saveAs?: string;
}

interface PlotProps extends PlotLook {
  axis: Axis;
  /** The room between the plotting area and the title of the x axis. */
  below: number;
  children(frame: Frame): ComponentChildren;
  /** HTML laid over the plot. */
  overlay?(frame: Frame): ComponentChildren;
}

const LETTER_WIDTH = 6.1;
const LINE = 16;

const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text: string): number {
  if (!ruler) return text.length * LETTER_WIDTH;
  ruler.font = `10.5px ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}

/** Text in which what follows "^" is an exponent. */
function Raised({ text }: { text: string }): JSX.Element {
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

/** A titled plot with a y axis. Title and legend are part of the SVG, so they are saved with it. */
export function Plot(props: PlotProps): JSX.Element {
  const { title, height, legend = [], xTitle, saveAs, axis, below } = props;
  const box = useRef<HTMLElement>(null);
  const figure = useRef<SVGSVGElement>(null);
  const zoom = pixelsPerRem() / 16;
  const width = useSize(box).width / zoom;
  const { labels } = axis;
  const keyWidths = legend.map(([, text]) => 20 + textWidth(text));
  const legendWidth = keyWidths.reduce((a, b) => a + b, 0);
  const legendWraps = legend.length > 0 && textWidth(title) * 1.25 + legendWidth + 52 > width;
  const legendLeft = legendWraps ? 14 : width - legendWidth - (saveAs ? 26 : 0);
  const top = 34 + (legendWraps ? LINE : 0);
  const fullHeight = height + (legendWraps ? LINE : 0);
  const bottom = fullHeight - below - (xTitle ? LINE : 0) - 4;
  const frame: Frame = {
    left: 16 + LETTER_WIDTH * Math.max(2, ...labels.map(({ length }) => length)),
    right: width - 12,
    top,
    bottom,
    zoom,
    y: (value) => bottom - axis.place(value) * (bottom - top),
  };
  const drawable = frame.right > frame.left;
  return (
    <figure class="plot" ref={box}>
      <svg
        ref={figure}
        role="img"
        aria-label={title}
        viewBox={`0 0 ${width} ${fullHeight}`}
        style={{ height: `${fullHeight / 16}rem` }}
      >
        <text class="plot-title" x={10} y={20}>
          {title}
        </text>
        {legend.map(([color, text], index) => {
          const x = keyWidths.slice(0, index).reduce((a, b) => a + b, legendLeft);
          return (
            <g key={text} transform={`translate(${x} ${top - 14})`}>
              <circle cy={-3.7} r={4} fill={color} />
              <text x={8}>{text}</text>
            </g>
          );
        })}
        {axis.ticks.map((tick, index) => (
          <g key={tick} transform={`translate(0 ${frame.y(tick)})`}>
            <path d={`M${frame.left} 0H${frame.right}`} stroke="var(--line)" />
            <text x={frame.left - 6} y={3.5} text-anchor="end">
              <Raised text={labels[index]} />
            </text>
          </g>
        ))}
        <path d={`M${frame.left} ${frame.y(0)}H${frame.right}`} stroke="var(--edge)" />
        {drawable && props.children(frame)}
        {xTitle && (
          <text x={(frame.left + frame.right) / 2} y={fullHeight - 7} text-anchor="middle">
            {xTitle}
          </text>
        )}
      </svg>
      {drawable && props.overlay?.(frame)}
      {saveAs && <SaveFigure figure={figure} title={title} name={saveAs} />}
    </figure>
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
      {ticks.map(([x, text]) => (
        <g key={x} transform={`translate(${x} ${frame.bottom})`}>
          <path d="M0 0v3" stroke="var(--edge)" />
          <text y={14} text-anchor={x + text.length * 3 > frame.right + 10 ? "end" : "middle"}>
            <Raised text={text} />
          </text>
        </g>
      ))}
    </>
  );
}
