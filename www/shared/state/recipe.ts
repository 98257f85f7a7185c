// How the network that is counted comes from the one that was opened.
import type { NetworkData, ReadOptions, ReadReport } from "../../engine/index.js";
import { type Column, edgeColumns } from "../graph/attributes.js";
import { type Condition, OPERATORS } from "../graph/conditions.js";
import type { Change, EdgeChoice, Edit } from "../graph/edits.js";
import type { Narrowing } from "../graph/narrowing.js";
import { isActivating, isRepressing } from "../graph/type-marks.js";
import {
  hasFields,
  isBoolean,
  isInteger,
  isList,
  isNumber,
  isOneOf,
  isPair,
  isRecord,
  isString,
  optional,
} from "./saved.js";

/** A bundled or generated network: its id and the values of its sliders. */
export interface ExampleChoice {
  id: string;
  values: Record<string, number>;
}

/** One way to read a file. The file is kept, so that it can be read another way. */
export interface Reading {
  file: File;
  options: ReadOptions;
  vertexTable?: File;
  /** It is text from the clipboard, and no file on the user's disk. */
  isPasted?: boolean;
}

/** A network as it was opened, with all that its file holds. It never changes. */
export interface Original {
  title: string;
  data: NetworkData;
  example?: ExampleChoice;
  /** How its file was read, and with what outcome, if that was during this visit. */
  reading?: Reading;
  report?: ReadReport;
  /** What the reader of the file changed. */
  warnings: string[];
}

/** Each job has its own column, so that no choice undoes another. */
export interface Choices {
  directed?: boolean;
  reverse?: boolean;
  vertexType?: string;
  /** The edges' types are the values of one column, or else the signs of one. */
  edgeType?: string;
  signOf?: string;
  /** The column that `sumWeights` adds up. */
  weight?: string;
  sumWeights?: boolean;
  countRows?: boolean;
}

/** Edits come first, then the choices, then the narrowing. */
export interface Recipe {
  edits: Edit[];
  /** How many of the edits the layout takes in. Later ones move no vertex. */
  settled: number;
  /** The edits are put aside, to show the original. */
  aside: boolean;
  choices: Choices;
  narrowing: Narrowing;
}

export const AS_IT_IS: Recipe = { edits: [], settled: 0, aside: false, choices: {}, narrowing: {} };

/** The engine takes no more types than this. */
const MOST_TYPES = 255;
/** A column of numbers with more values than this is a measure, not a set of types. */
const MOST_NUMBERED_TYPES = 12;

/** The attributes that could serve as types. */
export function typeCandidates(columns: readonly Column[]): Column[] {
  return columns.filter(({ values, codes, kind }) => {
    const most = kind === "number" ? MOST_NUMBERED_TYPES : MOST_TYPES;
    return (
      values.length > 1 &&
      values.length <= most &&
      values.length < Math.max(codes.length, MOST_NUMBERED_TYPES)
    );
  });
}

/** The edge attribute that says in words which edges activate and which repress. */
export function signsOf(data: NetworkData): Column | undefined {
  return typeCandidates(edgeColumns(data)).find(({ values }) => {
    const words = values.filter((value) => /^(?!positive|negative)\p{L}/iu.test(value));
    return words.some(isActivating) && words.some(isRepressing);
  });
}

/** Directed where the file says so, or says who activates or represses whom. */
export function firstRecipe({ data, report }: Original): Recipe {
  // What one of our own exports leaves out was off when it was counted.
  const isOpen = !report?.statesChoices;
  const seemsDirected = report && (report.directed || (!report.undirected && signsOf(data)));
  const directed = data.directed || (isOpen && seemsDirected);
  const { edgeType, vertexType = isOpen ? data.modes : undefined } = data;
  return { ...AS_IT_IS, choices: { directed: directed ? true : undefined, edgeType, vertexType } };
}

const isId = isInteger(0, 2 ** 32);
const isValue = isPair(isString, isString);
const isValues = isList(isValue, 0, Infinity);
const isTexts = optional(isList(isString, 0, Infinity));
const isEdge = hasFields<EdgeChoice>({
  from: isId,
  to: isId,
  directed: isBoolean,
  type: optional(isValue),
  rows: optional(isList(isId, 0, Infinity)),
});

const isCondition = hasFields<Condition>({
  column: isString,
  operator: isOneOf(...OPERATORS),
  value: isString,
});

function isChange(change: unknown): change is Change {
  if (!isRecord(change)) return false;
  const { name, at, vertex, from, to, edge, values } = change;
  const isPlace = Array.isArray(at) && isString(at[0]) && isList(isNumber, 2)(at.slice(1));
  const checks: Record<Change["do"], boolean> = {
    add: isString(name) && (at === undefined || isPlace),
    remove: isId(vertex),
    rename: isId(vertex) && isString(name),
    describe: isId(vertex) && isValues(values),
    join: isId(from) && isId(to) && isValues(values),
    part: isEdge(edge),
    reverse: isEdge(edge),
    relabel: isEdge(edge) && isValues(values),
  };
  return checks[change.do as Change["do"]] === true;
}

export const isRecipe = hasFields<Recipe>({
  edits: isList(isList(isChange, 1, Infinity), 0, Infinity),
  settled: isId,
  aside: isBoolean,
  choices: hasFields<Choices>({
    directed: optional(isBoolean),
    edgeType: optional(isString),
    vertexType: optional(isString),
    weight: optional(isString),
    signOf: optional(isString),
    countRows: optional(isBoolean),
    reverse: optional(isBoolean),
    sumWeights: optional(isBoolean),
  }),
  narrowing: hasFields<Narrowing>({
    conditions: optional(isList(isCondition, 0, Infinity)),
    withoutVertexTypes: isTexts,
    withoutEdgeTypes: isTexts,
    around: optional(isPair(isId, isId)),
    core: optional(isId),
    largestComponent: optional(isBoolean),
  }),
});
