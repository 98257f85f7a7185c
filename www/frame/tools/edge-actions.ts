// What the editing tools do to edges. An edit changes only what was asked, or is refused with the reason.
import { signal } from "@preact/signals";
import {
  type Column,
  edgeColumns,
  findAttribute,
  isMissing,
  numberIn,
  ROWS,
  typeAt,
  UNTYPED,
  valueAt,
} from "../../shared/graph/attributes.js";
import { describeCondition, meets } from "../../shared/graph/conditions.js";
import type { Change, EdgeChoice, Values } from "../../shared/graph/edits.js";
import { type Link, linksOf } from "../../shared/graph/links.js";
import type { OpenNetwork } from "../../shared/state/network.js";
import type { Choices } from "../../shared/state/recipe.js";
import { editAndTell, fileColumns, misfit, refuse, typeColumn } from "./editing.js";

/** The type that new edges get; "" for none. */
export const newEdgeType = signal("");
/** What new edges get in the columns that are in use. */
export const newEdgeValues = signal<ReadonlyMap<string, string>>(new Map());

/** The columns that decide whether an edge counts, or give its sign. The types have their own field. */
export function columnsInUse({ edited, conditions, options }: OpenNetwork): Column[] {
  const used = [options.signOf, options.weight, ...conditions.map(({ column }) => column)];
  const columns = edgeColumns(edited.data);
  return columns.filter(({ name }) => used.includes(name) && name !== options.edgeType);
}

export function linksAt({ network }: OpenNetwork, vertex: number): Link[] {
  return linksOf(network.data).filter(({ from, to }) => from === vertex || to === vertex);
}

/** The ids of an edge's ends. Edits are made before the arrows are turned round. */
function endsOf({ options }: OpenNetwork, from: number, to: number): { from: number; to: number } {
  return options.reverse ? { from: to, to: from } : { from, to };
}

function signOf(cell: string): string {
  const number = numberIn(cell);
  if (number > 0) return "+";
  return number < 0 ? "-" : UNTYPED;
}

/** The rows of the edited network that are counted as this edge, and none that a condition hides. */
function rowsOf(open: OpenNetwork, link: Link): number[] {
  const { edited, ids, options, conditions } = open;
  const { from, to } = endsOf(open, ids[link.from], ids[link.to]);
  const columns = edgeColumns(edited.data);
  const [types, signs] = [options.edgeType, options.signOf].map((it) => findAttribute(columns, it));
  // Rows that are merged are filtered and signed as one.
  const isMerged = options.sumWeights || options.countRows;
  const isKept = (row: number): boolean =>
    conditions.every((condition) => {
      const column = findAttribute(columns, condition.column);
      return column && meets(condition, column.kind, valueAt(column, row));
    }) &&
    (!signs || signOf(valueAt(signs, row)) === link.type);
  const rows: number[] = [];
  for (let row = 0; row < edited.rowIds.length; row++) {
    const [a, b] = [0, 1].map((end) => edited.ids[edited.data.edges[2 * row + end]]);
    const isOnPair = (a === from && b === to) || (!link.directed && a === to && b === from);
    if (isOnPair && (!types || typeAt(types, row) === link.type) && (isMerged || isKept(row)))
      rows.push(row);
  }
  return rows;
}

function edgeChoice(open: OpenNetwork, link: Link, rows = rowsOf(open, link)): EdgeChoice {
  const { edgeType, signOf, where } = open.options;
  return {
    ...endsOf(open, open.ids[link.from], open.ids[link.to]),
    directed: link.directed,
    type: edgeType && link.type !== undefined ? [edgeType, link.type] : undefined,
    rows: signOf || where ? rows.map((row) => open.edited.rowIds[row]) : undefined,
  };
}

/** The change that joins two vertices, given by their ids; undefined if it was refused. */
export function joining(
  open: OpenNetwork,
  from: number,
  to: number,
): { change: Change; choices: Choices } | undefined {
  const type = open.options.signOf ? "" : newEdgeType.peek();
  const edgeType = typeColumn(open, "edgeType");
  const values: Values = type ? [[edgeType, type]] : [];
  for (const { name } of columnsInUse(open)) {
    const value = newEdgeValues.peek().get(name);
    if (value) values.push([name, value]);
  }
  const columns = edgeColumns(open.chosen);
  const cells = new Map(open.options.countRows ? [...values, [ROWS, "1"]] : values);
  for (const condition of open.conditions) {
    const { column } = condition;
    const kind = findAttribute(columns, column)?.kind ?? "text";
    if (meets(condition, kind, cells.get(column) ?? "")) continue;
    const field = column === edgeType ? "Type" : column;
    const isGiven = column !== ROWS || !open.options.countRows;
    const remedy = isGiven ? `Fill in “${field} of new edges”, or remove` : "Remove";
    refuse(`A new edge would not meet ${describeCondition(condition)}. ${remedy} that condition.`);
    return undefined;
  }
  const change: Change = { do: "join", ...endsOf(open, from, to), values };
  return { change, choices: type ? { edgeType } : {} };
}

export function changeEdge(
  open: OpenNetwork,
  link: Link,
  how: "part" | "reverse",
): Promise<boolean> {
  return editAndTell([{ do: how, edge: edgeChoice(open, link) }]);
}

/** Removes the edge that would be added, if it is there already. */
export async function toggleEdge(open: OpenNetwork, from: number, to: number): Promise<boolean> {
  const wanted = open.options.signOf ? "" : newEdgeType.peek();
  const present = linksAt(open, from).filter(
    (link) =>
      (link.to === to || (!link.directed && link.from === to)) && (!wanted || link.type === wanted),
  );
  if (present.length > 0)
    return editAndTell(present.map((link) => ({ do: "part", edge: edgeChoice(open, link) })));
  const joined = joining(open, open.ids[from], open.ids[to]);
  return joined !== undefined && editAndTell([joined.change], joined.choices);
}

/** What the edge has in a column, as it is counted. */
export function edgeValue({ network: { data } }: OpenNetwork, link: Link, name: string): string {
  const edge = linksOf(data).findIndex(
    ({ from, to, type }) => from === link.from && to === link.to && type === link.type,
  );
  const column = findAttribute(data.edgeAttributes, name);
  return column ? valueAt(column, edge) : "";
}

export async function setEdgeValue(
  open: OpenNetwork,
  link: Link,
  name: string,
  value: string,
  choices?: Choices,
): Promise<boolean> {
  const rows = rowsOf(open, link);
  if (open.options.sumWeights && name === open.options.weight && rows.length > 1)
    return refuse(`This edge’s ${name} is the sum of ${rows.length} rows, so it cannot be set.`);
  const problem = misfit(findAttribute(fileColumns(open, "edgeType"), name), value);
  if (problem) return refuse(problem);
  const edge = edgeChoice(open, link, rows);
  return editAndTell([{ do: "relabel", edge, values: [[name, value]] }], choices);
}

function negated(cell: string): string {
  return /^[-−]/.test(cell) ? cell.slice(1) : `-${cell.replace(/^\+/, "")}`;
}

/** Where the type is a number's sign, the number keeps its size and changes only its sign. */
async function setSign(
  open: OpenNetwork,
  link: Link,
  name: string,
  type: string,
): Promise<boolean> {
  if (!["+", "-", "−"].includes(type))
    return refuse(`The edges’ types are the signs of ${name}, so they are + or -.`);
  if (link.type === UNTYPED)
    return refuse(`This edge’s ${name} has no sign to change. Fill in “Edge’s ${name}” instead.`);
  if ((type === "+") === (link.type === "+")) return false;
  const column = findAttribute(open.edited.data.edgeAttributes, name);
  const changes: Change[] = [];
  for (const row of rowsOf(open, link)) {
    const cell = column ? valueAt(column, row) : "";
    if (isMissing(cell) || numberIn(cell) === 0) continue;
    const edge = edgeChoice(open, link, [row]);
    changes.push({ do: "relabel", edge, values: [[name, negated(cell)]] });
  }
  return editAndTell(changes);
}

export function setEdgeType(open: OpenNetwork, link: Link, type: string): Promise<boolean> {
  if (open.options.signOf) return setSign(open, link, open.options.signOf, type);
  const edgeType = typeColumn(open, "edgeType");
  return setEdgeValue(open, link, edgeType, type, { edgeType });
}
