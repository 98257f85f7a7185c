// A census as a table. Columns keep their places from one release to the next, so new ones go last.
import type { Census, MotifCount } from "../../engine/index.js";
import { toCsv } from "../../shared/files/csv.js";
import { asEdges } from "../../shared/pictures/as-edges.js";
import { entryKey } from "../../shared/state/query.js";

const REGIONS = ["inShell", "boundary", "inCore"] as const;
const NUMBERS = ["triad", "mfinderId"] as const;

export function censusCsv({ motifs, induced }: Census): string {
  const isPresent = (field: keyof MotifCount): boolean =>
    motifs.some((entry) => entry[field] !== undefined);
  const [regions, numbers] = [REGIONS.filter(isPresent), NUMBERS.filter(isPresent)];
  return toCsv(
    [
      "graph6",
      induced ? "count" : "count_not_induced",
      "edges",
      "coreness",
      ...regions,
      "motif",
      ...numbers,
      "title",
    ],
    motifs.map((entry) => [
      entry.graph6,
      entry.count,
      entry.edges,
      entry.coreness,
      ...regions.map((field) => entry[field]),
      asEdges(entryKey(entry)),
      ...numbers.map((field) => entry[field]),
      entry.title,
    ]),
  );
}
