// Writes CSV in which no text can run as a formula.

export type Cell = string | number | bigint | boolean | null | undefined;

/** Spreadsheets run text that starts like this as a formula, even inside quotes. */
const FORMULA = /^(\s*'*[=+\-@]|[\t\r])/;
export const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** A number is harmless, and so is a bare sign. */
function isFormula(text: string): boolean {
  return FORMULA.test(text) && /[\p{L}\p{N}]/u.test(text) && !NUMBER.test(text);
}

function field(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = isFormula(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]|^[\s#%/]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180 text. What looks like a formula gets an apostrophe, which the readers take off. */
export function toCsv(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  return [header, ...rows].map((row) => `${row.map(field).join(",")}\r\n`).join("");
}

/** What Excel would show wrongly of a table, if anything. CSV has no way to say that digits are text. */
export function excelWarning(csv: string): string | undefined {
  const padded = /(?:^|,)(0\d+)(?=[,\r])/m.exec(csv)?.[1];
  const harms: string[] = [];
  if (padded) harms.push(`shows ${padded} as ${Number(padded)}`);
  if (/(?:^|,)[1-9]\d{15,}(?=[,\r])/m.test(csv)) harms.push("rounds numbers past 15 digits");
  if (harms.length === 0) return undefined;
  return `The table is saved exactly, but Excel ${harms.join(" and ")}. There, use Data, From Text/CSV, and take such columns as text.`;
}
