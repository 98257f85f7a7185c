import { useEffect, useMemo } from "preact/hooks";
import { type Highlight, highlight } from "./marks.js";

/**
 * Lights vertices in the drawing while the component is mounted, afresh when `inputs` change.
 * `onLost` is called if the reader clears the highlight or another view takes it over.
 */
export function useHighlight(
  make: () => Highlight | undefined,
  inputs: readonly unknown[],
  onLost: () => void,
): void {
  const own = useMemo(make, inputs);
  useEffect(() => {
    if (!own) return;
    highlight.value = own;
    const stopWatching = highlight.subscribe((shown) => {
      if (shown !== own) onLost();
    });
    return () => {
      stopWatching();
      if (highlight.peek() === own) highlight.value = undefined;
    };
  }, [own]);
}

/** The indices of the entries that pass `test`. */
export function verticesWhere(
  entries: ArrayLike<number>,
  test: (entry: number, vertex: number) => boolean,
): number[] {
  const vertices: number[] = [];
  for (let vertex = 0; vertex < entries.length; vertex++) {
    if (test(entries[vertex], vertex)) vertices.push(vertex);
  }
  return vertices;
}
