// How a view marks the drawing.
import { batch } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { highlight, type Marks, viewMarks } from "./marks.js";

/**
 * The one way for a view to mark the drawing. The marks last while the component is mounted, and
 * are made afresh when `inputs` change. `onLost` is called if the reader clears their highlight, or
 * another view takes it over.
 */
export function useMarks(
  make: () => Marks | undefined | false,
  inputs: readonly unknown[],
  onLost?: () => void,
): void {
  const own = useMemo(make, inputs);
  useEffect(() => {
    if (!own) return;
    batch(() => {
      viewMarks.value = [...viewMarks.peek(), own];
      if (own.highlight) highlight.value = own.highlight;
    });
    const stopWatching = highlight.subscribe((shown) => {
      if (own.highlight && shown !== own.highlight) onLost?.();
    });
    return () => {
      stopWatching();
      batch(() => {
        viewMarks.value = viewMarks.peek().filter((marks) => marks !== own);
        if (highlight.peek() === own.highlight) highlight.value = undefined;
      });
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
