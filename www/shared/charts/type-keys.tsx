// The keys to the marks that stand for types in the pictures of motifs.
import { Dot, Line } from "../pictures/marks.js";
import { query } from "../state/query.js";
import type { Key } from "./figure.js";

const LONGEST_KEY = 40;

/** A user's text, cut to the length of a key. */
export function clipped(text: string): string {
  const letters = [...text];
  return letters.length > LONGEST_KEY ? `${letters.slice(0, LONGEST_KEY).join("")}…` : text;
}

export function typeKeys(): Key[] {
  const { marks, info } = query();
  const stroke = { directed: info.directed ?? false, mutual: false, lane: 0 };
  const ends = [
    { x: -10, y: 0, radius: 0 },
    { x: 11, y: 0, radius: 0 },
  ] as const;
  const keys: Key[] = [];
  for (const [type = "", mark] of marks.edge) {
    keys.push([
      <Line key={type} {...{ stroke, ends, mark }} width={1.7} head={8} />,
      clipped(type),
    ]);
  }
  for (const [type = "", outline] of marks.vertex) {
    const dot = <Dot key={type} x={6} y={0} radius={4} outline={outline} fill="var(--muted)" />;
    keys.push([dot, clipped(type)]);
  }
  return keys;
}
