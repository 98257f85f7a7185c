const COLORS = ["var(--shell)", "var(--core)", "var(--deep)"];

/** The drawing's colour for a coreness. */
export function corenessColor(coreness: number): string {
  return COLORS[Math.max(0, Math.min(COLORS.length, coreness) - 1)];
}

/** The keys for the colours that `items` use, given a text for coreness 1, 2, and 3 or more. */
export function corenessLegend(
  items: readonly { coreness: number }[],
  texts: readonly [string, string, string],
): [color: string, text: string][] {
  const used = new Set(items.map(({ coreness }) => corenessColor(coreness)));
  return COLORS.flatMap((color, index) => (used.has(color) ? [[color, texts[index]]] : []));
}
