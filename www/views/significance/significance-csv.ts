// A test as a table. Columns keep their places from one release to the next, so new ones go last.
import type { MotifSignificance, Significance } from "../../engine/index.js";
import { type Cell, toCsv } from "../../shared/files/csv.js";
import { entryKey } from "../../shared/state/query.js";

type Column = [heading: string, cell: (row: MotifSignificance) => Cell];
type CellField = Exclude<keyof MotifSignificance, "histogram">;

export function significanceCsv(result: Significance): string {
  const { induced, motifs } = result;
  const ofMotif = (field: CellField): Column => [field, (row) => row[field]];
  const ofTest = (field: "model" | "seed" | "samples" | "switches" | "mixed"): Column => [
    field,
    () => result[field],
  ];
  // Without directions and types, graph6 says all that these would.
  const names = (["motif", "triad", "mfinderId"] as const).filter((field) =>
    motifs.some((row) => entryKey(row) !== row.graph6 && row[field]),
  );
  const columns: Column[] = [
    ofMotif("graph6"),
    [induced ? "count" : "count_not_induced", (row) => row.count],
    ...(["mean", "sd", "z", "pOver", "pUnder", "q", "profile"] as const).map(ofMotif),
    ...(["model", "seed", "samples"] as const).map(ofTest),
    ...([...names, "fixed", "undecided", "suggestedModel"] as const).map(ofMotif),
    ofTest("switches"),
    ofTest("mixed"),
    ofMotif("title"),
  ];
  return toCsv(
    columns.map(([heading]) => heading),
    motifs.map((row) => columns.map(([, cell]) => cell(row))),
  );
}
