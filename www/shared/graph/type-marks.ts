// How types are told apart without colour: vertices by outline, edges by dashes and heads.
import type { Stroke } from "./links.js";

export type Point = readonly [x: number, y: number];
export type Outline = readonly Point[];

export interface EdgeMark {
  /** The number of its colour, from 1 to `TINTS`. Without one it is grey. */
  tint?: number;
  /** In line widths. */
  dash: readonly number[];
  head: keyof typeof HEADS;
}

export interface TypeMarks {
  vertex: ReadonlyMap<string | undefined, Outline>;
  edge: ReadonlyMap<string | undefined, EdgeMark>;
}

export const TINTS = 8;
export const PLAIN_EDGE: EdgeMark = { dash: [], head: "arrow" };

function ring(corners: number, turn: number, radiusAt: (corner: number) => number): Outline {
  return Array.from({ length: corners }, (_, corner) => {
    const angle = (2 * Math.PI * (corner + turn)) / corners;
    return [radiusAt(corner) * Math.sin(angle), -radiusAt(corner) * Math.cos(angle)];
  });
}

/** Each about as large as a disc of radius 1. The disc itself stands for any type. */
const OUTLINES = [
  ring(4, 0.5, () => 1.25),
  ring(3, 0, () => 1.4),
  ring(4, 0, () => 1.25),
  ring(10, 0, (corner) => (corner % 2 ? 0.68 : 1.45)),
  ring(3, 0.5, () => 1.4),
  ring(12, 0.5, (corner) => (corner % 3 === 1 ? 0.58 : 1.25)),
  ring(5, 0, () => 1.15),
  ring(8, 1, (corner) => (corner % 2 ? 0.6 : 1.5)),
];

/** Half of each head: how far back from its tip, and how far aside. The line ends at the last. */
const HEADS = {
  arrow: [
    [0, 0],
    [1, 0.42],
    [0.8, 0],
  ],
  bar: [
    [0.08, 0.58],
    [0.34, 0.58],
    [0.34, 0],
  ],
  diamond: [
    [0, 0],
    [0.55, 0.4],
    [1.05, 0],
  ],
  box: [
    [0.08, 0.33],
    [0.74, 0.33],
    [0.74, 0],
  ],
} satisfies Record<string, Outline>;

const DASHES = [[], [4, 2.5], [1, 2], [7, 2, 1, 2], [2.5, 4], [10, 3], [1, 4], [4, 2, 1, 2, 1, 2]];

export function isActivating(type: string): boolean {
  return /^(activat|stimulat|up-?regulat|excitat|positive$|\+1?$)/i.test(type);
}

export function isRepressing(type: string): boolean {
  return /^(repress|inhibit|down-?regulat|negative$|[-−]1?$)/i.test(type);
}

/** Gives the first types their marks. With arrows, repression ends in a bar, as biologists draw it. */
export function typeMarks(
  vertexTypes: readonly string[],
  edgeTypes: readonly string[],
  directed: boolean,
): TypeMarks {
  const repressing = edgeTypes.find(isRepressing);
  const first = edgeTypes.find(isActivating) ?? edgeTypes.find((type) => type !== repressing);
  const ordered = [...new Set([first, repressing, ...edgeTypes])].filter(
    (type) => type !== undefined,
  );
  const edgeMark = (type: string, rank: number): EdgeMark =>
    directed && type === repressing
      ? { tint: 2, dash: [], head: "bar" }
      : {
          tint: rank + 1,
          dash: DASHES[rank],
          head: rank === 0 ? "arrow" : rank % 2 ? "box" : "diamond",
        };
  return {
    vertex: new Map(
      vertexTypes.slice(0, OUTLINES.length).map((type, rank) => [type, OUTLINES[rank]]),
    ),
    edge: new Map(ordered.slice(0, TINTS).map((type, rank) => [type, edgeMark(type, rank)])),
  };
}

export interface Disc {
  x: number;
  y: number;
  radius: number;
}

export function outlineAt(outline: Outline, { x, y, radius }: Disc): Outline {
  return outline.map(([dx, dy]) => [x + dx * radius, y + dy * radius]);
}

/** Where a stroke between two discs runs, with heads that are `size` long where there is room. */
export function strokeFigure(
  { directed, mutual, lane }: Pick<Stroke, "directed" | "mutual" | "lane">,
  { head }: EdgeMark,
  [from, to]: readonly [Disc, Disc],
  size: number,
): { start: Point; end: Point; heads: Outline[] } {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [ux, uy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const at = (along: number, aside = 0): Point => {
    const across = aside + lane * size * 0.75;
    return [from.x + ux * along - uy * across, from.y + uy * along + ux * across];
  };
  const free = length - from.radius - to.radius;
  const scale = Math.max(size / 2, Math.min(size, free * (mutual ? 0.45 : 0.75)));
  const half: Outline = HEADS[head];
  const headAt = (tip: number, back: number): Outline => [
    ...half.map(([along, aside]) => at(tip + back * along, scale * aside)),
    ...half.toReversed().map(([along, aside]) => at(tip + back * along, -scale * aside)),
  ];
  const neck = scale * half[half.length - 1][0];
  return {
    start: at(mutual ? from.radius + neck : 0),
    end: at(directed ? length - to.radius - neck : length),
    heads: [
      ...(directed ? [headAt(length - to.radius, -scale)] : []),
      ...(mutual ? [headAt(from.radius, scale)] : []),
    ],
  };
}
