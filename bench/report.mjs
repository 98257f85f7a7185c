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
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

/** @param {number} seconds */
export function time(seconds) {
  return seconds < 1 ? `${rounded(seconds * 1000)} ms` : `${rounded(seconds)} s`;
}

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * A peer's time, then our first and warm ones, each with its ratio.
 * @param {number} theirs
 * @param {{ first: number, warm: number }} ours
 * @param {boolean} [stopped] whether the peer was stopped at that time
 */
export function beside(theirs, { first, warm }, stopped) {
  const over = stopped ? "over " : "";
  const ours = [first, warm].flatMap((seconds) => [
    time(seconds),
    over + rounded(theirs / seconds),
  ]);
  return [over + time(theirs), ...ours];
}
