// Paints a scene with any pen: the cores' discs, the network, and then what is marked.
import type { Stroke } from "../graph/links.js";
import { type Disc, type Outline, outlineAt, strokeFigure } from "../graph/type-marks.js";
import { mix } from "./palette.js";
import type { Pen } from "./pen.js";
import type { EdgeLook, Lit, Scene } from "./scene.js";
import { dotScale, edgeWidth, headSize, RING, screenX, screenY, type View } from "./view.js";

/** What is left of the rest of the network while something is lit. */
export const DIMMED = 0.25;

export function dims(lit: Lit | undefined): boolean {
  return lit !== undefined && !lit.withoutDimming;
}

export function paintCoreDiscs(pen: Pen, { coreDiscs, palette }: Scene, view: View): void {
  for (const { x, y, radius, k } of coreDiscs) {
    const color = mix(
      palette.canvas,
      k === 2 ? palette.core : palette.deep,
      k === 2 ? 0.065 : 0.09,
    );
    pen.disc(screenX(view, x), screenY(view, y), radius * view.scale, color, 1);
  }
}

/** Where a vertex is on the screen. */
function discOf(scene: Scene, view: View, vertex: number, { scale, least = 0 }: DotLook): Disc {
  return {
    x: screenX(view, scene.x[vertex]),
    y: screenY(view, scene.y[vertex]),
    radius: Math.max(least, scene.radius[vertex] * scale),
  };
}

function ringWidth(scene: Scene, vertex: number, scale: number): number {
  return scene.isRoot(vertex) && !scene.isFaded(vertex) ? RING * Math.min(scale, 2 + scale / 2) : 0;
}

/** Paints a line with its heads. The legend's keys are painted by this too. */
export function paintStroke(
  pen: Pen,
  stroke: Pick<Stroke, "directed" | "mutual" | "lane">,
  ends: readonly [Disc, Disc],
  { mark, color, alpha, thickness = 1 }: EdgeLook,
  size: { width: number; head: number },
): void {
  const { start, end, heads } = strokeFigure(stroke, mark, ends, size.head * Math.sqrt(thickness));
  pen.line(start, end, { color, alpha, width: size.width * thickness, dash: mark.dash });
  for (const head of heads) pen.polygon(head, color, Math.min(1, 1.5 * alpha));
}

export function paintDot(pen: Pen, disc: Disc, outline: Outline | undefined, color: string): void {
  if (outline) pen.polygon(outlineAt(outline, disc), color, 1);
  else pen.disc(disc.x, disc.y, disc.radius, color, 1);
}

/** `restyle` is told how many of the stroke's ends are in view. */
function paintEdges(
  pen: Pen,
  scene: Scene,
  view: View,
  strokes: Iterable<number>,
  dots: DotLook,
  width: number,
  restyle: (look: EdgeLook, endsInView: number) => EdgeLook,
): void {
  const size = { width, head: Math.max(headSize(view), 2 * (dots.least ?? 0)) };
  const rim = (vertex: number): Disc => {
    const disc = discOf(scene, view, vertex, dots);
    disc.radius =
      disc.radius * (scene.outlineOf(vertex) ? 1.2 : 1) + ringWidth(scene, vertex, dots.scale);
    return disc;
  };
  const inView = ({ x, y }: Disc): number =>
    Number(x >= 0 && y >= 0 && x <= view.width && y <= view.height);
  for (const at of strokes) {
    const stroke = scene.strokes[at];
    const a = rim(stroke.from);
    const b = rim(stroke.to);
    if (Math.max(a.x, b.x) < 0 || Math.min(a.x, b.x) > view.width) continue;
    if (Math.max(a.y, b.y) < 0 || Math.min(a.y, b.y) > view.height) continue;
    paintStroke(pen, stroke, [a, b], restyle(scene.edgeLook(at), inView(a) + inView(b)), size);
  }
}

interface DotLook {
  /** Pixels to a unit of radius, and the least radius in pixels. */
  scale: number;
  least?: number;
  tint?(color: string): string;
}

function paintVertex(pen: Pen, scene: Scene, view: View, vertex: number, look: DotLook): void {
  const { tint = (color) => color } = look;
  const disc = discOf(scene, view, vertex, look);
  const { x, y, radius } = disc;
  if (x < -radius || y < -radius || x > view.width + radius || y > view.height + radius) return;
  const outline = scene.outlineOf(vertex);
  const ring = ringWidth(scene, vertex, look.scale) * (outline ? 1.3 : 1);
  if (ring > 0) paintDot(pen, { x, y, radius: radius + ring }, outline, tint(scene.palette.text));
  paintDot(pen, disc, outline, tint(scene.color[vertex]));
}

export function paintNetwork(pen: Pen, scene: Scene, view: View, dimmed: boolean): void {
  // Zooming in thins the ink out. The edges that can be followed get it back; those that only pass do not.
  const closeness = Math.max(1, view.zoom);
  const gains = [1 / Math.sqrt(closeness), closeness ** 0.45, closeness ** 1.3];
  paintEdges(
    pen,
    scene,
    view,
    scene.strokes.keys(),
    { scale: dotScale(view) },
    edgeWidth(view),
    (look, endsInView) => {
      look.alpha = Math.min(0.75, look.alpha * gains[endsInView]) * (dimmed ? DIMMED : 1);
      return look;
    },
  );
  const tints = new Map<string, string>();
  const tint = (color: string): string => {
    if (!tints.has(color)) tints.set(color, mix(scene.palette.canvas, color, DIMMED));
    return tints.get(color) as string;
  };
  const look = { scale: dotScale(view), tint: dimmed ? tint : undefined };
  for (let rank = scene.bySize.length - 1; rank >= 0; rank--) {
    paintVertex(pen, scene, view, scene.bySize[rank], look);
  }
}

/** A yellow band under these vertices and the edges among them, which are then painted anew. */
export function paintHalo(pen: Pen, scene: Scene, view: View, vertices: readonly number[]): void {
  const color = mix(scene.palette.canvas, scene.palette.boundary, 0.62);
  const look = { scale: dotScale(view), least: vertices.length <= 40 ? 3.5 : 1.2 };
  const reach = Math.min(7, 1.5 + 0.7 * look.scale + (vertices.length <= 40 ? 1 : 0));
  const members = new Set(vertices);
  for (const vertex of vertices) {
    const { x, y, radius } = discOf(scene, view, vertex, look);
    pen.disc(x, y, radius + ringWidth(scene, vertex, look.scale) + reach, color, 1);
    for (const next of scene.neighbours[vertex]) {
      if (next < vertex || !members.has(next)) continue;
      const end = discOf(scene, view, next, look);
      pen.line([x, y], [end.x, end.y], { color, width: 1.8 * reach, alpha: 1 });
    }
  }
  paintLit(pen, scene, view, { vertices, named: [] });
}

export function paintLit(pen: Pen, scene: Scene, view: View, lit: Lit): void {
  const { vertices, centres, named, withoutDimming } = lit;
  const members = new Set(vertices);
  const middles = centres ? new Set(centres) : members;
  const strokes: number[] = [];
  scene.strokes.forEach(({ from, to }, at) => {
    if ((middles.has(from) && members.has(to)) || (middles.has(to) && members.has(from)))
      strokes.push(at);
  });
  const width = edgeWidth(view) + Math.min(0.8, 32 / strokes.length);
  const alpha = Math.max(
    0.12,
    Math.min(0.85, (3.6 * Math.sqrt(Math.max(1, view.zoom))) / Math.sqrt(strokes.length)),
  );
  const look = { scale: dotScale(view), least: vertices.length <= 40 ? 3.5 : 1.2 };
  for (const vertex of withoutDimming ? named : []) {
    const { x, y, radius } = discOf(scene, view, vertex, look);
    pen.disc(x, y, 1.3 * radius + 8, scene.palette.text, 0.2);
  }
  paintEdges(pen, scene, view, strokes, look, width, ({ mark, color }) =>
    mark.tint
      ? { mark, color, alpha: Math.min(1, 1.6 * alpha) }
      : { mark, color: scene.palette.text, alpha },
  );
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
  let nearest = -1;
  let least = slack;
  for (let vertex = 0; vertex < scene.x.length; vertex++) {
    const dx = screenX(view, scene.x[vertex]) - x;
    const dy = screenY(view, scene.y[vertex]) - y;
    const gap = Math.sqrt(dx * dx + dy * dy) - scene.radius[vertex] * scale;
    if (gap < least) [nearest, least] = [vertex, gap];
  }
  return nearest < 0 ? undefined : nearest;
}
