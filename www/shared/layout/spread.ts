import { sum, TURN } from "./graph.js";

/**
 * Puts arcs of the given widths on a circle, in order and without overlap, each as near to its
 * wanted angle as can be, and gives their middles. The widths must add up to at most a turn.
 * Arcs that collide merge into a block that sits at their mean (isotonic regression); three laps
 * are solved and the middle one is kept, which joins the circle's ends.
 */
export function spreadAround(wanted: readonly number[], widths: readonly number[]): number[] {
  const angles = wanted.map((angle) => angle - TURN * Math.floor(angle / TURN));
  const order = [...angles.keys()].sort((a, b) => angles[a] - angles[b]);
  const blocks: { arcs: number; weight: number; shift: number }[] = [];
  const packed: number[] = [];
  let used = 0;
  for (let lap = 0; lap < 3; lap++) {
    for (const arc of order) {
      const middle = used + widths[arc] / 2;
      used += widths[arc];
      packed.push(middle);
      const block = { arcs: 1, weight: widths[arc], shift: angles[arc] + lap * TURN - middle };
      for (let last = blocks.at(-1); last && last.shift > block.shift; last = blocks.at(-1)) {
        blocks.pop();
        block.arcs += last.arcs;
        block.shift += ((last.shift - block.shift) * last.weight) / (last.weight + block.weight);
        block.weight += last.weight;
      }
      blocks.push(block);
    }
  }
  const shifts = blocks.flatMap(({ arcs, shift }) => new Array<number>(arcs).fill(shift));
  const count = order.length;
  // Rounding, or a block longer than a lap, could still let the last arc run into the first.
  const latest = shifts[count] + Math.max(0, TURN - sum(widths));
  const middles = new Array<number>(count);
  order.forEach((arc, rank) => {
    middles[arc] = packed[count + rank] + Math.min(latest, shifts[count + rank]) - TURN;
  });
  return middles;
}
