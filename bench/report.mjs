// Prints results as Markdown tables, a row as soon as it is known.

/** @param {(string | number | bigint)[]} cells */
export function row(...cells) {
  console.log(
    `| ${cells.map((cell) => (typeof cell === "string" ? cell : cell.toLocaleString("en"))).join(" | ")} |`,
  );
}

/**
 * @param {string} title
 * @param {string[]} columns
 */
export function table(title, ...columns) {
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => "---"));
}

/** @param {number} value */
export function rounded(value) {
  return value.toLocaleString("en", { maximumSignificantDigits: value < 10 ? 2 : 3 });
}

/** @param {number} seconds */
export function time(seconds) {
  return seconds < 1 ? `${rounded(seconds * 1000)} ms` : `${rounded(seconds)} s`;
}

/**
 * A ratio's target, and whether it was met.
 * @param {number} ratio
 * @param {number | undefined} least
 */
export function verdict(ratio, least) {
  return least === undefined ? "" : `${rounded(least)}: ${ratio >= least ? "met" : "MISSED"}`;
}
