/** JSON as the command line prints it: counts are decimal strings. */
export function toJson(value: unknown): string {
  const exact = (_: string, field: unknown): unknown =>
    typeof field === "bigint" ? String(field) : field;
  return `${JSON.stringify(value, exact, 2)}\n`;
}
