// Carries a layout over to an edited network, so that an edit moves no other vertex.
import { neighbourLists, pairsOf } from "../graph/links.js";
import type { OpenNetwork } from "../state/network.js";
import { boxOf } from "./box.js";
import { type Layout, sum, TURN } from "./graph.js";

const GOLDEN_ANGLE = TURN * 0.381966;
const STEP = 5;
const CLEARANCE = 3.5;

/** Carries a layout over to the edited network: old vertices stay, and new ones go where they were put. */
export function keepPlaces(open: OpenNetwork, kind: string, layout: Layout): Layout {
  const { ids, layoutGraph, edited, structure, network } = open;
  if (layoutGraph.ids === ids) return layout;
  const before = new Map(layoutGraph.ids.map((id, vertex) => [id, vertex]));
  const [x, y] = [0, 1].map(() => new Float64Array(ids.length).fill(Number.NaN));
  let discsStillFit = true;
  ids.forEach((id, vertex) => {
    const old = before.get(id);
    const place = edited.places.get(id);
    if (old !== undefined) [x[vertex], y[vertex]] = [layout.x[old], layout.y[old]];
    else if (place?.[0] === kind) [x[vertex], y[vertex]] = [place[1], place[2]];
    const depth = (k = 0): number => Math.max(1, Math.min(3, k));
    discsStillFit &&=
      depth(structure.coreness[vertex]) === depth(layoutGraph.structure.coreness[old ?? -1]);
  });

  const unplaced = [...ids.keys()].filter((vertex) => Number.isNaN(x[vertex]));
  const neighbours = unplaced.length > 0 ? neighbourLists(ids.length, pairsOf(network.data)) : [];
  const box = boxOf(layout);
  for (const vertex of unplaced) {
    const placed = neighbours[vertex].filter((next) => !Number.isNaN(x[next]));
    const mean = (axis: Float64Array): number =>
      sum(placed.map((next) => axis[next])) / placed.length;
    [x[vertex], y[vertex]] = freeSpot(
      x,
      y,
      placed.length > 0 ? [mean(x), mean(y)] : [box.x, box.y],
    );
  }
  return { x, y, coreDiscs: discsStillFit ? layout.coreDiscs : [] };
}

/** The first spot on a spiral round a point that no vertex is near. */
export function freeSpot(
  x: Float64Array,
  y: Float64Array,
  [nearX, nearY]: [number, number],
): [number, number] {
  for (let turn = 0; ; turn++) {
    const reach = STEP * Math.sqrt(turn);
    const [atX, atY] = [
      nearX + reach * Math.cos(turn * GOLDEN_ANGLE),
      nearY + reach * Math.sin(turn * GOLDEN_ANGLE),
    ];
    if (!x.some((other, vertex) => Math.hypot(other - atX, y[vertex] - atY) < CLEARANCE))
      return [atX, atY];
  }
}
