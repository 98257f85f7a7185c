// The legend of a plot whose colours stand for coreness.
import { CORENESS_COLORS, corenessColor } from "../pictures/small-graph.js";

export { corenessColor };

/** The keys for the colours that `items` use, given a text for coreness 1, 2, and 3 or more. */
export function corenessLegend(
  items: readonly { coreness: number }[],
  texts: readonly [string, string, string],
): [color: string, text: string][] {
  const used = new Set(items.map(({ coreness }) => corenessColor(coreness)));
  return CORENESS_COLORS.flatMap((color, index) =>
    used.has(color) ? [[color, texts[index]]] : [],
  );
}
