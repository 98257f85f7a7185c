// Spaces items out along a line or round a circle, each as near to its wanted place as can be.
import { sum, TURN } from "./graph.js";

/**
 * Packs items of these widths end to end, and gives each one's middle there, with the shift that
 * brings it nearest to its wanted place. Items that collide merge into a block that sits at their
 * mean (isotonic regression).
 */
function pack(wanted: readonly number[], widths: readonly number[]) {
  const blocks: { items: number; weight: number; shift: number }[] = [];
  let used = 0;
  const packed = widths.map((width, at) => {
    const middle = used + width / 2;
    used += width;
    const block = { items: 1, weight: width, shift: wanted[at] - middle };
    for (let last = blocks.at(-1); last && last.shift > block.shift; last = blocks.at(-1)) {
      blocks.pop();
      block.items += last.items;
      block.shift += ((last.shift - block.shift) * last.weight) / (last.weight + block.weight);
      block.weight += last.weight;
    }
    blocks.push(block);
    return middle;
  });
  const shifts = blocks.flatMap(({ items, shift }) => new Array<number>(items).fill(shift));
  return { packed, shifts };
}

/** The middles of items on a line, in the given order and without overlap. */
export function spreadAlong(wanted: readonly number[], widths: readonly number[]): number[] {
  const { packed, shifts } = pack(wanted, widths);
  return packed.map((middle, at) => middle + shifts[at]);
}

/**
 * Puts arcs of the given widths on a circle, in order and without overlap, each as near to its
 * wanted angle as can be, and gives their middles. The widths must add up to at most a turn.
 * Three laps are solved and the middle one is kept, which joins the circle's ends.
 */
export function spreadAround(wanted: readonly number[], widths: readonly number[]): number[] {
  const angles = wanted.map((angle) => angle - TURN * Math.floor(angle / TURN));
  const order = [...angles.keys()].sort((a, b) => angles[a] - angles[b]);
  const laps = [0, 1, 2];
  const { packed, shifts } = pack(
    laps.flatMap((lap) => order.map((arc) => angles[arc] + lap * TURN)),
    laps.flatMap(() => order.map((arc) => widths[arc])),
  );
  const count = order.length;
  // Rounding, or a block longer than a lap, could still let the last arc run into the first.
  const latest = shifts[count] + Math.max(0, TURN - sum(widths));
  const middles = new Array<number>(count);
  order.forEach((arc, rank) => {
    middles[arc] = packed[count + rank] + Math.min(latest, shifts[count + rank]) - TURN;
  });
  return middles;
}
