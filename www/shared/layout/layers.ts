// Vertices in horizontal layers, ordered to cut crossings: the method of Sugiyama, Tagawa and Toda,
// with straight edges. The libraries for it (dagre, d3-dag) add a dummy vertex wherever an edge
// passes a layer, which is too slow for a connectome, and they never wrap a long layer.
import { neighbourLists } from "../graph/links.js";
import { stressLayout } from "../graph/stress.js";
import { type Component, type Layout, sum } from "./graph.js";
import { layersOf } from "./levels.js";
import { spreadAlong } from "./spread.js";

const SWEEPS = 12;
/** Swapping neighbours compares their edges in pairs, so it is kept to components with this many. */
const SWAP_UP_TO_EDGES = 1500;
/** The free space beside a vertex, and between the lines of a wrapped layer. */
const PADDING = 1.8;
/** A row of a two-mode network wraps only past this many units, so that its names can be read. */
const LONGEST_ROW = 520;

/** A start that has far-apart vertices at opposite ends: the long axis of a stress layout. */
function longAxis(neighbours: number[][]): Float64Array {
  const { x, y } = stressLayout(neighbours);
  const angle =
    Math.atan2(
      sum(x.map((own, at) => 2 * own * y[at])),
      sum(x.map((own, at) => own ** 2 - y[at] ** 2)),
    ) / 2;
  return x.map((own, at) => own * Math.cos(angle) + y[at] * Math.sin(angle));
}

/** The mean place of a vertex's neighbours, or its own place if it has none. */
function barycentre(vertex: number, neighbours: number[][], x: Float64Array): number {
  const list = neighbours[vertex];
  return list.length > 0 ? sum(list.map((next) => x[next])) / list.length : x[vertex];
}

/** Sorts each layer from left to right, and gives each vertex's place from 0 to 1. */
function orderLayers(layers: number[][], neighbours: number[][]): Float64Array {
  const x = longAxis(neighbours);
  const number = (layer: number[]): void =>
    layer.forEach((vertex, rank) => {
      x[vertex] = (rank + 0.5) / layer.length;
    });
  for (const layer of layers) number(layer.sort((a, b) => x[a] - x[b]));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const layer of sweep % 2 ? layers.toReversed() : layers) {
      const wanted = new Map(layer.map((vertex) => [vertex, barycentre(vertex, neighbours, x)]));
      number(layer.sort((a, b) => Number(wanted.get(a)) - Number(wanted.get(b))));
    }
  }
  if (sum(neighbours.map(({ length }) => length)) > 2 * SWAP_UP_TO_EDGES) return x;

  const crossingsSaved = (left: number, right: number): number =>
    sum(neighbours[left].map((a) => sum(neighbours[right].map((b) => Math.sign(x[a] - x[b])))));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const layer of layers) {
      for (let at = 1; at < layer.length; at++) {
        if (crossingsSaved(layer[at - 1], layer[at]) > 0)
          [layer[at - 1], layer[at]] = [layer[at], layer[at - 1]];
      }
      number(layer);
    }
  }
  return x;
}

/** `frame` gives the picture's size, from the length of the longest layer and of all together. */
function placeLayers(
  { neighbours, radius }: Component,
  layerOf: readonly number[],
  frame: (longest: number, total: number) => { width: number; height: number },
): Layout {
  const grouped: number[][] = [];
  layerOf.forEach((layer, vertex) => {
    grouped[layer] ??= [];
    grouped[layer].push(vertex);
  });
  const layers = grouped.filter(Boolean);
  const room = (vertex: number): number => 2 * radius[vertex] + PADDING;
  const lengths = layers.map((layer) => sum(layer.map(room)));
  const { width, height } = frame(
    lengths.reduce((a, b) => Math.max(a, b)),
    sum(lengths),
  );
  const x = orderLayers(layers, neighbours).map((share) => share * width);
  const y = new Float64Array(x.length);
  const gap = Math.max(7, Math.min(0.4 * width, height / Math.max(1, layers.length - 1)));

  let top = 0;
  layers.forEach((layer, depth) => {
    const lines = Math.ceil(lengths[depth] / width - 1e-9);
    const pitch = layer.reduce((most, vertex) => Math.max(most, room(vertex)), 0);
    // A layer with room to spare moves towards its neighbours, which keeps its edges short.
    const pull = Math.max(0, 0.75 - lengths[depth] / width);
    for (let line = 0; line < lines; line++) {
      const own = layer.filter((_, rank) => rank % lines === line);
      const wanted = own.map((it) => x[it] + pull * (barycentre(it, neighbours, x) - x[it]));
      spreadAlong(wanted, own.map(room)).forEach((place, at) => {
        x[own[at]] = place;
        y[own[at]] = top + line * pitch;
      });
    }
    top += (lines - 1) * pitch + Math.max(gap, pitch);
  });
  return { x, y, coreDiscs: [] };
}

/** Sources on top. `arcs` holds the two ends of each arrow, in the network's own numbers. */
export function directedLayers(arcs: Uint32Array, size: number): (component: Component) => Layout {
  const allTargets = neighbourLists(size, []);
  for (let at = 0; at < arcs.length; at += 2) allTargets[arcs[at]].push(arcs[at + 1]);
  return (component) => {
    const local = new Map(component.members.map((vertex, at) => [vertex, at]));
    const targets = component.members.map((vertex) => [
      ...new Set(allTargets[vertex].map((to) => local.get(to) as number)),
    ]);
    return placeLayers(component, layersOf(targets), (longest, total) => {
      const width = Math.min(1.6 * longest, Math.max(60, 5.2 * Math.sqrt(total)));
      return { width, height: 0.75 * width };
    });
  };
}

/** One row for each mode. `side` is 0 for the vertices of the upper row, and otherwise 1. */
export function twoRows(side: Uint8Array): (component: Component) => Layout {
  return (component) =>
    placeLayers(
      component,
      component.members.map((vertex) => side[vertex]),
      (longest, total) => {
        const width = Math.min(1.1 * longest, Math.max(LONGEST_ROW, 7 * Math.sqrt(total)));
        return { width, height: 0.4 * width };
      },
    );
}
