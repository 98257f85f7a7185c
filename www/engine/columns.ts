// The engine sends a census by columns; users get one object for each motif.

import type { Census, CensusColumns, MotifCount } from "./wasm/engine.js";

export function censusOf(columns: CensusColumns): Census {
  const { k, total, leaflessSets, graph6, count, edges, coreness } = columns;
  const width = graph6.length / count.length;
  const motifs: MotifCount[] = [];
  for (let at = 0; at < count.length; at++) {
    const motif: MotifCount = {
      graph6: graph6.slice(at * width, (at + 1) * width),
      count: count[at],
      edges: edges[at],
      coreness: coreness[at],
    };
    if (columns.inCore.length > 0) {
      motif.inShell = columns.inShell[at];
      motif.boundary = columns.boundary[at];
      motif.inCore = columns.inCore[at];
    }
    motifs.push(motif);
  }
  return { k, total, leaflessSets, motifs };
}
