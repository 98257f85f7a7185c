// Sizes and widths from a column of numbers.
import type { NetworkData } from "../../engine/index.js";
import {
  type Column,
  edgeColumns,
  findAttribute,
  numbersOf,
  vertexColumns,
} from "../graph/attributes.js";
import { pairKey } from "../graph/links.js";
import type { Scale } from "../state/marks.js";

/** The names of the columns that hold numbers. */
export function numberColumns(columns: readonly Column[]): string[] {
  return columns.filter((column) => numbersOf(column)).map(({ name }) => name);
}

/** Each item's magnitude as a share of the largest, and the words for that in the legend. */
function shares(column: Column | undefined): { each: Float64Array; text: string } | undefined {
  const numbers = column && numbersOf(column);
  if (!numbers) return undefined;
  const values = Float64Array.from(column.codes, (code) => numbers[code] || 0);
  const most = values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  const unsigned = values.some((value) => value < 0) ? " without its sign" : "";
  const limit = most.toLocaleString("en-US", { maximumSignificantDigits: 6 });
  return {
    each: values.map((value) => Math.abs(value) / (most || 1)),
    text: `${column.name}${unsigned}, up to ${limit}`,
  };
}

export function sizesFrom(data: NetworkData, name: string | null): Scale | undefined {
  const found = shares(findAttribute(vertexColumns(data), name ?? undefined));
  return found && { weights: new Map(found.each.entries()), label: `Size: ${found.text}` };
}

/** A pair with several edges is as wide as its largest. */
export function widthsFrom(data: NetworkData, name: string | null): Scale | undefined {
  const found = shares(findAttribute(edgeColumns(data), name ?? undefined));
  if (!found) return undefined;
  const weights = new Map<number, number>();
  found.each.forEach((share, edge) => {
    const key = pairKey(data.edges[2 * edge], data.edges[2 * edge + 1]);
    weights.set(key, Math.max(share, weights.get(key) ?? 0));
  });
  return { weights, label: `Width: ${found.text}` };
}
