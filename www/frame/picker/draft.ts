// Keeps an unfinished drawing of a motif through reloads and links.
import {
  hasFields,
  isBoolean,
  isInteger,
  isList,
  isPair,
  isString,
  optional,
  orNull,
  saved,
} from "../../shared/state/saved.js";
import { MAX_MOTIF_VERTICES } from "./gallery.js";
import type { EdgeKind, Sketch } from "./sketch.js";

/** The board, which may be unfinished, and the motif that was being counted beside it. */
interface Draft extends Sketch {
  motif: string;
}

const isNearBoard = (value: unknown): value is number =>
  typeof value === "number" && Math.abs(value) <= 2;

const isKind = hasFields<EdgeKind>({ directed: optional(isBoolean), type: optional(isString) });

function isDraft(value: unknown): value is Draft {
  const { motif, points, edges, types }: Record<string, unknown> = Object(value);
  if (!isList(isPair(isNearBoard, isNearBoard), 0, MAX_MOTIF_VERTICES)(points)) return false;
  const isVertex = isInteger(0, points.length - 1);
  const isEdge = (edge: unknown): boolean =>
    Array.isArray(edge) && isList(isVertex, 2)(edge.slice(0, 2)) && optional(isKind)(edge[2]);
  const hasTypes = optional(isList(orNull(isString), points.length))(types);
  return isString(motif) && Array.isArray(edges) && edges.every(isEdge) && hasTypes;
}

export const draft = saved("picker.draft", null, orNull(isDraft));
