// The classes of triad in a directed network.
import type { SmallGraph } from "./motif-text.js";

/** The connected triads, in the order of the triad census. */
export const TRIADS: (readonly [text: string, name: string])[] = [
  ["b->a,b->c", "021D"],
  ["a->b,c->b", "021U"],
  ["a->b,b->c", "021C"],
  ["a<->b,c->b", "111D"],
  ["a<->b,b->c", "111U"],
  ["a->b,b->c,a->c", "030T"],
  ["a->b,b->c,c->a", "030C"],
  ["a<->b,b<->c", "201"],
  ["b->a,b->c,a<->c", "120D"],
  ["a->b,c->b,a<->c", "120U"],
  ["a->b,b->c,a<->c", "120C"],
  ["a->b,b<->c,a<->c", "210"],
  ["a<->b,b<->c,a<->c", "300"],
];

const ARROWS = new Map(
  [["", "003"], ["a->c", "012"], ["a<->c", "102"], ...TRIADS].map(([text, name]) => [name, text]),
);

/** Any of the 16 triads by its name. The first three are not connected, and so are no motifs. */
export function triadGraph(name: string): SmallGraph {
  const pairs = [...(ARROWS.get(name) ?? "").matchAll(/(\w)(<?)->(\w)/g)].map(
    ([, a, mutual, b]) => ({ from: "abc".indexOf(a), to: "abc".indexOf(b), mutual }),
  );
  return {
    vertices: 3,
    edges: pairs.map(({ from, to }) => [from, to]),
    links: pairs.flatMap(({ from, to, mutual }) => [
      { from, to, directed: true },
      ...(mutual ? [{ from: to, to: from, directed: true }] : []),
    ]),
  };
}
