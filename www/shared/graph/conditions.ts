// Conditions on the edges' columns, which the engine takes as the text of `where`.
import { type Column, isMissing, numberIn } from "./attributes.js";

export const OPERATORS = [">=", ">", "<=", "<", "=", "!="] as const;
export type Operator = (typeof OPERATORS)[number];

export interface Condition {
  column: string;
  operator: Operator;
  value: string;
}

const SIGNS: Partial<Record<Operator, string>> = { ">=": "≥", "<=": "≤", "!=": "≠" };

export function operatorSign(operator: Operator): string {
  return SIGNS[operator] ?? operator;
}

/** For people: "score ≥ 500". */
export function describeCondition({ column, operator, value }: Condition): string {
  return `${column} ${operatorSign(operator)} ${value}`;
}

/** A name or a value as the language of conditions takes it. */
export function conditionWord(text: string): string {
  return /^[\w.+-]+$/.test(text) ? text : `"${text.replace(/["\\]/g, "\\$&")}"`;
}

/** For the engine and the command line: "score >= 500 and origin = lab". */
export function conditionsText(conditions: readonly Condition[]): string {
  return conditions
    .map((it) => `${conditionWord(it.column)} ${it.operator} ${conditionWord(it.value)}`)
    .join(" and ");
}

/** Whether the engine keeps an edge with this cell. A missing value meets no condition. */
export function meets({ operator, value }: Condition, kind: Column["kind"], cell: string): boolean {
  if (kind === "text" ? cell === "" : isMissing(cell)) return false;
  const comparable = (text: string): string | number => {
    if (kind === "number") return numberIn(text);
    return kind === "boolean" ? text.toLowerCase() : text;
  };
  const [own, bound] = [comparable(cell), comparable(value)];
  const outcomes: Record<Operator, boolean> = {
    ">=": own >= bound,
    ">": own > bound,
    "<=": own <= bound,
    "<": own < bound,
    "=": own === bound,
    "!=": own !== bound,
  };
  return outcomes[operator];
}
