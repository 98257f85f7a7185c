// The library has types only for its whole loop, and not for the parts that its own worker uses.

declare module "graphology-layout-forceatlas2/defaults.js" {
  const settings: import("graphology-layout-forceatlas2").ForceAtlas2Settings;
  export default settings;
}

declare module "graphology-layout-forceatlas2/helpers.js" {
  type Graph = import("graphology").default;
  export function graphToByteArrays(
    graph: Graph,
    weightOf: () => number,
  ): { nodes: Float32Array; edges: Float32Array };
  export function collectLayoutChanges(
    graph: Graph,
    nodes: Float32Array,
  ): Record<string, { x: number; y: number }>;
}

declare module "graphology-layout-forceatlas2/iterate.js" {
  export default function iterate(
    settings: import("graphology-layout-forceatlas2").ForceAtlas2Settings,
    nodes: Float32Array,
    edges: Float32Array,
  ): void;
}
