// A plot on the screen: a figure that fills its box, with a button to save it.
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { pixelsPerRem, useSize } from "../ui/use-size.js";
import "./charts.css";
import { Figure, type FigureProps, type Frame, layOut } from "./figure.js";
import { SaveFigure } from "./save-figure.js";

export { Ticks } from "./figure.js";

type PlotProps = FigureProps & {
  /** HTML that is laid over the plot. */
  overlay?(frame: Frame): ComponentChildren;
};

export function Plot(props: PlotProps): JSX.Element {
  const box = useRef<HTMLElement>(null);
  const layout = layOut(props, (16 * useSize(box).width) / pixelsPerRem(), false);
  const { frame } = layout;
  return (
    <figure class="plot" ref={box}>
      <Figure plot={props} layout={layout} />
      {frame.right > frame.left && props.overlay?.(frame)}
      {props.saving && <SaveFigure plot={props} name={props.saving.name} />}
    </figure>
  );
}
