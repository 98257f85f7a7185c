// The few strokes that all painting is made of, and the pen that puts them on a canvas.
import type { Outline, Point } from "../graph/type-marks.js";
import { TURN } from "../layout/graph.js";

export interface TextLook {
  size: number;
  weight: number;
  color: string;
  font: string;
  /** An outline in the background's colour, to keep text legible over edges. */
  halo?: string;
  /** In degrees clockwise, about the left end of the line. */
  angle?: number;
}

export interface LineLook {
  color: string;
  width: number;
  alpha: number;
  /** In line widths. */
  dash?: readonly number[];
}

/** The few marks that a drawing is made of, in pixels. A canvas and an SVG file both take them. */
export interface Pen {
  line(from: Point, to: Point, look: LineLook): void;
  polygon(corners: Outline, color: string, alpha: number): void;
  disc(x: number, y: number, radius: number, color: string, alpha: number): void;
  /** `x` is the left end and `y` the middle of the line of text. */
  text(text: string, x: number, y: number, look: TextLook): void;
}

export const HALO_WIDTH = 3.5;
/** From the middle of a line of text down to its baseline, in em. */
export const BASELINE = 0.35;

let ruler: CanvasRenderingContext2D | undefined;

function cssFont({ weight, size, font }: TextLook): string {
  return `${weight} ${size}px ${font}`;
}

export function textWidth(text: string, look: TextLook): number {
  ruler ??= document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  ruler.font = cssFont(look);
  return ruler.measureText(text).width;
}

/** Sizes and clears the canvas, and gives a pen for it. */
export function canvasPen(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
  density: number,
): Pen {
  const across = Math.round(width * density);
  const down = Math.round(height * density);
  if (canvas.width !== across || canvas.height !== down)
    [canvas.width, canvas.height] = [across, down];
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.setTransform(density, 0, 0, density, 0, 0);
  context.clearRect(0, 0, width + 1, height + 1);
  context.lineJoin = "round";
  return {
    line([x1, y1], [x2, y2], { color, width: lineWidth, alpha, dash }) {
      context.globalAlpha = alpha;
      context.strokeStyle = color;
      context.lineWidth = lineWidth;
      context.beginPath();
      context.moveTo(x1, y1);
      context.lineTo(x2, y2);
      if (dash?.length) context.setLineDash(dash.map((length) => length * Math.max(1, lineWidth)));
      context.stroke();
      if (dash?.length) context.setLineDash([]);
    },
    polygon(corners, color, alpha) {
      context.globalAlpha = alpha;
      context.fillStyle = color;
      context.beginPath();
      for (const [x, y] of corners) context.lineTo(x, y);
      context.fill();
    },
    disc(x, y, radius, color, alpha) {
      context.globalAlpha = alpha;
      context.fillStyle = color;
      context.beginPath();
      context.arc(x, y, radius, 0, TURN);
      context.fill();
    },
    text(text, x, y, look) {
      context.save();
      context.translate(x, y);
      context.rotate(((look.angle ?? 0) * TURN) / 360);
      context.globalAlpha = 1;
      context.font = cssFont(look);
      if (look.halo) {
        context.strokeStyle = look.halo;
        context.lineWidth = HALO_WIDTH;
        context.strokeText(text, 0, BASELINE * look.size);
      }
      context.fillStyle = look.color;
      context.fillText(text, 0, BASELINE * look.size);
      context.restore();
    },
  };
}
