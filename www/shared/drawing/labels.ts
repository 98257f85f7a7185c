// Chooses which vertices to name, and paints each name where it covers least.
import { shortName } from "../graph/short-names.js";
import { sidesOf } from "../layout/client.js";
import { TURN } from "../layout/graph.js";
import { type Pen, type TextLook, textWidth } from "./pen.js";
import type { Lit, Scene } from "./scene.js";
import { dotScale, screenX, screenY, type View } from "./view.js";

type Rectangle = [left: number, top: number, right: number, bottom: number];

/** With more vertices than this in view, only the hubs are named, until the reader zooms in. */
const NAME_ALL_UP_TO = 60;
const HUBS = 7;
const MOST_NAMES = 150;
const LONGEST = 20;
const ROW_SLANT = 75;
const DIRECTIONS = Array.from({ length: 8 }, (_, step) => (step * TURN) / 8);

export function displayName({ open }: Scene, vertex: number): string {
  const { names, labels } = open.network.data;
  return labels?.[vertex] || names[vertex];
}

function shortDisplayName(scene: Scene, vertex: number): string {
  const { names, labels } = scene.open.network.data;
  return shortName(displayName(scene, vertex), labels?.[vertex] ? labels : names, LONGEST);
}

/** Beside two rows, names stand on a slant above the upper one and below the lower. */
function paintRowLabels(
  pen: Pen,
  scene: Scene,
  view: View,
  vertices: Iterable<number>,
  look: TextLook,
): void {
  const side = sidesOf(scene.open.network.data);
  const taken: number[][] = [[], []];
  for (const vertex of vertices) {
    const x = screenX(view, scene.x[vertex]);
    if (taken[side[vertex]].some((other) => Math.abs(other - x) < 1.15 * look.size)) continue;
    taken[side[vertex]].push(x);
    const outwards = side[vertex] === 0 ? -1 : 1;
    const gap = 1.3 * scene.radius[vertex] * dotScale(view) + 5;
    const y = screenY(view, scene.y[vertex]) + outwards * gap;
    pen.text(shortDisplayName(scene, vertex), x, y, { ...look, angle: outwards * ROW_SLANT });
  }
}

function overlaps(a: Rectangle, b: Rectangle): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

/** Names as many vertices as read well, each on the side that is freest of edges and vertices. */
export function paintLabels(
  pen: Pen,
  scene: Scene,
  view: View,
  marked: Lit | undefined,
  size: number,
): void {
  const { neighbours, palette } = scene;
  const lit = marked?.withoutDimming ? undefined : marked;
  const scale = dotScale(view);
  const disc = (vertex: number): Rectangle => {
    const [x, y] = [screenX(view, scene.x[vertex]), screenY(view, scene.y[vertex])];
    const radius = Math.max(2, scene.radius[vertex] * scale);
    return [x - radius, y - radius, x + radius, y + radius];
  };
  const inView = (
    lit?.vertices.toSorted((a, b) => neighbours[b].length - neighbours[a].length) ?? scene.bySize
  ).filter(
    (vertex) =>
      !scene.isFaded(vertex) &&
      Math.abs(scene.x[vertex] - view.x) * view.scale < view.width / 2 &&
      Math.abs(scene.y[vertex] - view.y) * view.scale < view.height / 2,
  );
  const room = Math.min(1, (view.width * view.height) / (size * 50) ** 2);
  const nameAll = inView.length <= NAME_ALL_UP_TO * room;
  const typical = neighbours[inView[inView.length >> 1]]?.length ?? 0;
  // The closer the view, the more vertices are named, the best connected first.
  const closeness = Math.max(1, view.zoom);
  const isHub = (vertex: number): boolean =>
    (!lit || lit.centres !== undefined) && neighbours[vertex].length >= Math.max(5, 2 * typical);
  const hubs = inView.slice(0, Math.ceil(HUBS * room)).filter(isHub);
  const more =
    closeness < 1.5 ? [] : inView.slice(0, Math.min(MOST_NAMES, HUBS * closeness ** 2) * room);
  const named = new Set([...(marked?.named ?? []), ...(nameAll ? inView : [...hubs, ...more])]);
  if (scene.kind === "rows" && scene.open.info.components === 1) {
    const look = {
      size,
      weight: 450,
      color: palette.text,
      font: palette.font,
      halo: palette.canvas,
    };
    paintRowLabels(
      pen,
      scene,
      view,
      inView.length <= NAME_ALL_UP_TO ? new Set([...named, ...inView]) : named,
      look,
    );
    return;
  }
  const discs = inView.slice(0, 400).map(disc);
  const taken: Rectangle[] = [];

  for (const vertex of named) {
    const text = shortDisplayName(scene, vertex);
    const major =
      (nameAll ? scene.isRoot(vertex) : hubs.includes(vertex)) || marked?.named.includes(vertex);
    const look: TextLook = {
      size,
      weight: major ? 620 : 450,
      color: major ? palette.text : palette.muted,
      font: palette.font,
      halo: palette.canvas,
    };
    const halfWidth = textWidth(text, look) / 2;
    const halfHeight = size * 0.55;
    const [left, top, right] = disc(vertex);
    const radius = (right - left) / 2;
    const edges = neighbours[vertex]
      .slice(0, 200)
      .map((next) => Math.atan2(scene.y[next] - scene.y[vertex], scene.x[next] - scene.x[vertex]));
    let best: { box: Rectangle; cost: number } | undefined;
    for (const angle of DIRECTIONS) {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const x = left + radius + cos * (radius + 4) + Math.round(cos) * halfWidth;
      const y = top + radius + sin * (radius + 3) + Math.round(sin) * halfHeight;
      const box: Rectangle = [x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight];
      if (box[0] < 0 || box[1] < 0 || box[2] > view.width || box[3] > view.height) continue;
      if (taken.some((other) => overlaps(box, other))) continue;
      const covered = discs.filter((other) => overlaps(box, other)).length;
      if (covered > 0 && !major) continue;
      const crossing = edges.reduce(
        (total, edge) => total + (1 + Math.cos(edge - angle)) ** 4 / 16,
        0,
      );
      const cost = covered + (2 * crossing) / Math.max(1, edges.length);
      if (!best || cost < best.cost) best = { box, cost };
    }
    if (!best) continue;
    const { box } = best;
    taken.push([box[0] - 3, box[1], box[2] + 3, box[3]]);
    pen.text(text, box[0], box[1] + halfHeight, look);
  }
}
