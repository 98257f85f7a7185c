// Prints results as Markdown tables, a row as soon as it is known.

import { readFileSync, writeFileSync } from "node:fs";

/** Each table so far, by its title. @type {[string, string[]][]} */
const tables = [];

/** @param {(string | number | bigint)[]} cells */
export function row(...cells) {
  const texts = cells.map((cell) => (typeof cell === "string" ? cell : cell.toLocaleString("en")));
  const line = `| ${texts.join(" | ")} |`;
  tables.at(-1)?.[1].push(line);
  console.log(line);
}

/**
 * @param {string} title
 * @param {string[]} columns
 */
export function table(title, ...columns) {
  console.log(`\n### ${title}\n`);
  tables.push([title, []]);
  row(...columns);
  row(...columns.map(() => "---"));
}

/**
 * Puts each table in place of the first one under the heading that is its title.
 * @param {URL} page
 */
export function writeTables(page) {
  let text = readFileSync(page, "utf8");
  for (const [title, lines] of tables) {
    const heading = text.indexOf(`# ${title}\n`);
    if (heading < 0) console.error(`The page has no heading "${title}".`);
    else
      text =
        text.slice(0, heading) +
        text.slice(heading).replace(/(^\|.*\n)+/m, () => `${lines.join("\n")}\n`);
  }
  writeFileSync(page, text);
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
