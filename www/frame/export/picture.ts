// The drawing as it is on screen, with its legend below, as SVG or PNG.

import { paintLabels } from "../../shared/drawing/labels.js";
import {
  dims,
  paintCoreDiscs,
  paintDot,
  paintLit,
  paintNetwork,
  paintStroke,
} from "../../shared/drawing/paint.js";
import { BASELINE, canvasPen, HALO_WIDTH, type Pen, textWidth } from "../../shared/drawing/pen.js";
import type { Lit, Scene } from "../../shared/drawing/scene.js";
import type { View } from "../../shared/drawing/view.js";
import { escapeXml } from "../../shared/files/xml.js";
import type { Disc } from "../../shared/graph/type-marks.js";
import { grouped } from "../../shared/ui/format.js";

export interface Picture {
  scene: Scene;
  view: View;
  lit: Lit | undefined;
  named: boolean;
  /** Say what part of the network this is, and what sizes mean when it is not degree. */
  notes: string[];
}

const TEXT = 13;
const LINE = 22;
const MARGIN = 20;
/** How much wider the key to an edge is than a dot. */
const EDGE_KEY = 14;
const PNG_WIDTH = 2400;

function paintDrawing(pen: Pen, { scene, view, lit, named }: Picture): void {
  paintCoreDiscs(pen, scene, view);
  paintNetwork(pen, scene, view, dims(lit));
  if (lit) paintLit(pen, scene, view, lit);
  if (named) paintLabels(pen, scene, view, lit, TEXT);
}

/** The legend, wrapped to the picture's width: the whole picture's height, and how to paint it. */
function planLegend({ scene, view, notes }: Picture): { height: number; paint(pen: Pen): void } {
  const { text: color, font } = scene.palette;
  const look = { size: TEXT, weight: 450, color, font };
  let [x, y] = [MARGIN, view.height + LINE];
  const place = (text: string, key = 0): { text: string; x: number; y: number } => {
    const width = textWidth(text, look) + 38 + key;
    if (x > MARGIN && x + width > view.width) [x, y] = [MARGIN, y + LINE];
    x += width;
    return { text, x: x - width, y };
  };
  const entries = scene.legend.map((entry) => ({
    ...entry,
    ...place(`${entry.label}: ${grouped(entry.size)}`, entry.edge ? EDGE_KEY : 0),
  }));
  const placedNotes = notes.map((note) => place(note));
  return {
    height: y + LINE,
    paint(pen) {
      for (const { x, y, text, ringed, outline, edge, color: own } of entries) {
        const dot = (radius: number, along = 5): Disc => ({ x: x + along, y, radius });
        if (ringed) paintDot(pen, dot(5.5), undefined, color);
        if (edge) {
          const stroke = { directed: edge.directed, mutual: false, lane: 0 };
          paintStroke(
            pen,
            stroke,
            [dot(0, 0), dot(0, 10 + EDGE_KEY)],
            { mark: edge.mark, color: own, alpha: 1 },
            { width: 1.5, head: 8 },
          );
        } else paintDot(pen, dot(ringed ? 3.8 : outline ? 4.6 : 5.5), outline, own);
        pen.text(text, x + 16 + (edge ? EDGE_KEY : 0), y, look);
      }
      for (const { text, x, y } of placedNotes) pen.text(text, x, y, look);
    },
  };
}

function svgPen(parts: string[]): Pen {
  const n = (value: number): number => Math.round(value * 100) / 100;
  const opacity = (alpha: number): string =>
    alpha < 1 ? ` opacity="${alpha.toPrecision(2)}"` : "";
  return {
    line([x1, y1], [x2, y2], { color, width, alpha, dash = [] }) {
      const dashes = dash.map((length) => n(length * Math.max(1, width))).join(" ");
      parts.push(
        `<path d="M${n(x1)} ${n(y1)}L${n(x2)} ${n(y2)}" stroke="${color}" stroke-width="${n(width)}"${dashes && ` stroke-dasharray="${dashes}"`}${opacity(alpha)}/>`,
      );
    },
    polygon(corners, color, alpha) {
      const points = corners.map((corner) => corner.map(n)).join(" ");
      parts.push(`<polygon points="${points}" fill="${color}"${opacity(alpha)}/>`);
    },
    disc(x, y, radius, color, alpha) {
      parts.push(
        `<circle cx="${n(x)}" cy="${n(y)}" r="${n(radius)}" fill="${color}"${opacity(alpha)}/>`,
      );
    },
    text(text, x, y, { size, weight, color, halo, angle }) {
      const turn = angle ? ` transform="rotate(${angle} ${n(x)} ${n(y)})"` : "";
      const start = `<text x="${n(x)}" y="${n(y + BASELINE * size)}" font-size="${size}" font-weight="${Math.floor(weight / 100) * 100}"${turn}`;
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
    `<rect ${size} fill="${scene.palette.canvas}"/>`,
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
    pen.line([0, middle], [view.width, middle], {
      color: scene.palette.canvas,
      width: bottom - top,
      alpha: 1,
    });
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
