// The drawing as it is on screen, with its legend below, as SVG or PNG.
import { paintLabels } from "../../shared/drawing/labels.js";
import { paintGuides, paintLit, paintNetwork } from "../../shared/drawing/paint.js";
import { BASELINE, canvasPen, HALO_WIDTH, type Pen, textWidth } from "../../shared/drawing/pen.js";
import type { Lit, Scene } from "../../shared/drawing/scene.js";
import type { View } from "../../shared/drawing/view.js";
import { escapeXml } from "../../shared/files/xml.js";
import { grouped } from "../../shared/ui/format.js";

export interface Picture {
  scene: Scene;
  view: View;
  lit: Lit | undefined;
  named: boolean;
  /** Says what the vertices' sizes mean, when it is not their degree. */
  note?: string;
}

const TEXT = 13;
const LINE = 22;
const MARGIN = 20;
const PNG_WIDTH = 2400;

function paintDrawing(pen: Pen, { scene, view, lit, named }: Picture): void {
  paintGuides(pen, scene, view);
  paintNetwork(pen, scene, view, lit !== undefined);
  if (lit) paintLit(pen, scene, view, lit);
  if (named) paintLabels(pen, scene, view, lit, TEXT);
}

/** The legend, wrapped to the picture's width: the whole picture's height, and how to paint it. */
function planLegend({ scene, view, note }: Picture): { height: number; paint(pen: Pen): void } {
  const { text: color, font } = scene.palette;
  const look = { size: TEXT, weight: 450, color, font };
  let [x, y] = [MARGIN, view.height + LINE];
  const place = (text: string): { text: string; x: number; y: number } => {
    const width = textWidth(text, look) + 38;
    if (x > MARGIN && x + width > view.width) [x, y] = [MARGIN, y + LINE];
    x += width;
    return { text, x: x - width, y };
  };
  const entries = scene.legend.map((entry) => ({
    ...entry,
    ...place(`${entry.label}: ${grouped(entry.size)}`),
  }));
  const last = note === undefined ? undefined : place(note);
  return {
    height: y + LINE,
    paint(pen) {
      for (const entry of entries) {
        if (entry.ringed) pen.disc(entry.x + 5, entry.y, 5.5, color, 1);
        pen.disc(entry.x + 5, entry.y, entry.ringed ? 3.8 : 5.5, entry.color, 1);
        pen.text(entry.text, entry.x + 16, entry.y, look);
      }
      if (last) pen.text(last.text, last.x, last.y, look);
    },
  };
}

function svgPen(parts: string[]): Pen {
  const n = (value: number): number => Math.round(value * 100) / 100;
  const opacity = (alpha: number): string =>
    alpha < 1 ? ` opacity="${alpha.toPrecision(2)}"` : "";
  return {
    line(x1, y1, x2, y2, color, width, alpha) {
      parts.push(
        `<path d="M${n(x1)} ${n(y1)}L${n(x2)} ${n(y2)}" stroke="${color}" stroke-width="${n(width)}"${opacity(alpha)}/>`,
      );
    },
    disc(x, y, radius, color, alpha) {
      parts.push(
        `<circle cx="${n(x)}" cy="${n(y)}" r="${n(radius)}" fill="${color}"${opacity(alpha)}/>`,
      );
    },
    text(text, x, y, { size, weight, color, halo }) {
      const start = `<text x="${n(x)}" y="${n(y + BASELINE * size)}" font-size="${size}" font-weight="${Math.floor(weight / 100) * 100}"`;
      // Slide programs ignore paint-order, so the halo is an element of its own.
      if (halo)
        parts.push(
          `${start} fill="${halo}" stroke="${halo}" stroke-width="${HALO_WIDTH}" stroke-linejoin="round">${escapeXml(text)}</text>`,
        );
      parts.push(`${start} fill="${color}">${escapeXml(text)}</text>`);
    },
  };
}

export function toSvg(picture: Picture): string {
  const { scene, view } = picture;
  const legend = planLegend(picture);
  const size = `width="${view.width}" height="${legend.height}"`;
  const parts = [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${view.width} ${legend.height}" font-family="Inter, Helvetica, Arial, sans-serif">`,
    `<title>${escapeXml(scene.open.title)}</title>`,
    `<rect ${size} fill="${scene.palette.stage}"/>`,
    `<clipPath id="frame"><rect width="${view.width}" height="${view.height}"/></clipPath>`,
    '<g id="drawing" clip-path="url(#frame)">',
  ];
  paintDrawing(svgPen(parts), picture);
  parts.push("</g>", '<g id="legend">');
  legend.paint(svgPen(parts));
  parts.push("</g>", "</svg>", "");
  return parts.join("\n");
}

export function toPng(picture: Picture): Promise<Blob> {
  const { scene, view } = picture;
  const legend = planLegend(picture);
  const canvas = document.createElement("canvas");
  const pen = canvasPen(canvas, view.width, legend.height, PNG_WIDTH / view.width);
  const blank = (top: number, bottom: number): void => {
    const middle = (top + bottom) / 2;
    pen.line(0, middle, view.width, middle, scene.palette.stage, bottom - top, 1);
  };
  blank(0, legend.height + 1);
  paintDrawing(pen, picture);
  blank(view.height, legend.height + 1);
  legend.paint(pen);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("the browser made no image")),
    ),
  );
}
