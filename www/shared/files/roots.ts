// A count's roots as the rows of a table, and as CSV.
import type { CountResult, RootCount, ShapeCount } from "../../engine/index.js";
import { toCsv } from "./csv.js";

export interface RootRow extends ShapeCount {
  at: RootCount;
  total: bigint;
}

export const instancesOf = ({ multiplier, placements }: ShapeCount): bigint =>
  multiplier * placements;

/** One row for each shape at each root, the busiest root first and its busiest shape. */
export function rootRows({ roots, count }: CountResult): RootRow[] {
  return roots.flatMap((at) =>
    at.shapes
      .toSorted((a, b) => Number(instancesOf(b) - instancesOf(a)))
      .map((shape) => ({ ...shape, at, total: count })),
  );
}

export function rootsCsv(result: CountResult): string {
  return toCsv(
    ["root", "shape", "multiplier", "placements", "instances"],
    rootRows(result).map(({ at, shape, multiplier, placements }) => [
      at.root,
      shape,
      multiplier,
      placements,
      multiplier * placements,
    ]),
  );
}
