export type Cell = string | number | bigint | boolean | null | undefined;

/** Spreadsheets run text that starts like this as a formula, even inside quotes. */
const FORMULA = /^(\s*[=+\-@]|[\t\r])/;

function field(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180 text. Pass numbers as numbers: text that looks like a formula gets a leading quote. */
export function toCsv(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  return [header, ...rows].map((row) => `${row.map(field).join(",")}\r\n`).join("");
}
