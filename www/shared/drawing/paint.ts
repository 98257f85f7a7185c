import { mix } from "./palette.js";
import type { Pen } from "./pen.js";
import type { Lit, Scene } from "./scene.js";
import { dotScale, edgeWidth, RING, screenX, screenY, type View } from "./view.js";

/** What is left of the rest of the network while something is lit. */
export const DIMMED = 0.25;

export function paintGuides(pen: Pen, { guides, palette }: Scene, view: View): void {
  for (const { x, y, radius, k } of guides) {
    const color = mix(palette.stage, k === 2 ? palette.core : palette.deep, k === 2 ? 0.065 : 0.09);
    pen.disc(screenX(view, x), screenY(view, y), radius * view.scale, color, 1);
  }
}

function paintEdge(
  pen: Pen,
  { x, y }: Scene,
  view: View,
  a: number,
  b: number,
  color: string,
  width: number,
  alpha: number,
): void {
  const x1 = screenX(view, x[a]);
  const x2 = screenX(view, x[b]);
  const y1 = screenY(view, y[a]);
  const y2 = screenY(view, y[b]);
  if (Math.max(x1, x2) < 0 || Math.min(x1, x2) > view.width) return;
  if (Math.max(y1, y2) < 0 || Math.min(y1, y2) > view.height) return;
  pen.line(x1, y1, x2, y2, color, width, alpha);
}

interface DotLook {
  /** Pixels to a unit of radius, and the least radius in pixels. */
  scale: number;
  least?: number;
  tint?(color: string): string;
}

function paintVertex(pen: Pen, scene: Scene, view: View, vertex: number, look: DotLook): void {
  const { scale, least = 0, tint = (color) => color } = look;
  const x = screenX(view, scene.x[vertex]);
  const y = screenY(view, scene.y[vertex]);
  const radius = Math.max(least, scene.radius[vertex] * scale);
  if (x < -radius || y < -radius || x > view.width + radius || y > view.height + radius) return;
  if (scene.isRoot(vertex) && !scene.isGhost(vertex)) {
    pen.disc(x, y, radius + RING * Math.min(scale, 2 + scale / 2), tint(scene.palette.text), 1);
  }
  pen.disc(x, y, radius, tint(scene.color[vertex]), 1);
}

export function paintNetwork(pen: Pen, scene: Scene, view: View, dimmed: boolean): void {
  const { edges } = scene.open.network.data;
  const width = edgeWidth(view);
  for (let at = 0; at < edges.length; at += 2) {
    const { color, alpha } = scene.edgeLook(at / 2);
    paintEdge(
      pen,
      scene,
      view,
      edges[at],
      edges[at + 1],
      color,
      width,
      dimmed ? alpha * DIMMED : alpha,
    );
  }
  const tints = new Map<string, string>();
  const tint = (color: string): string => {
    if (!tints.has(color)) tints.set(color, mix(scene.palette.stage, color, DIMMED));
    return tints.get(color) as string;
  };
  const look = { scale: dotScale(view), tint: dimmed ? tint : undefined };
  for (let rank = scene.byDegree.length - 1; rank >= 0; rank--) {
    paintVertex(pen, scene, view, scene.byDegree[rank], look);
  }
}

export function paintLit(pen: Pen, scene: Scene, view: View, { vertices, centre }: Lit): void {
  const members = new Set(vertices);
  const edges = (centre === undefined ? vertices : [centre]).flatMap((a) =>
    scene.neighbours[a].filter((b) => members.has(b) && (a === centre || a < b)).map((b) => [a, b]),
  );
  const few = edges.length <= 40;
  const width = edgeWidth(view) + (few ? 0.8 : 0);
  const alpha = Math.max(0.12, Math.min(0.85, 3.6 / Math.sqrt(edges.length)));
  for (const [a, b] of edges) paintEdge(pen, scene, view, a, b, scene.palette.text, width, alpha);
  const look = { scale: dotScale(view), least: vertices.length <= 40 ? 3.5 : 1.2 };
  for (let at = vertices.length - 1; at >= 0; at--)
    paintVertex(pen, scene, view, vertices[at], look);
}

/** The vertex under a point of the screen, give or take `slack` pixels. */
export function vertexAt(
  scene: Scene,
  view: View,
  x: number,
  y: number,
  slack: number,
): number | undefined {
  const scale = dotScale(view);
  let [nearest, least] = [-1, slack];
  for (let vertex = 0; vertex < scene.x.length; vertex++) {
    const dx = screenX(view, scene.x[vertex]) - x;
    const dy = screenY(view, scene.y[vertex]) - y;
    const gap = Math.sqrt(dx * dx + dy * dy) - scene.radius[vertex] * scale;
    if (gap < least) [nearest, least] = [vertex, gap];
  }
  return nearest < 0 ? undefined : nearest;
}
