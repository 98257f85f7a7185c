import { isInteger, isList, isPair, isString, orNull, saved } from "../../shared/state/saved.js";
import { MAX_MOTIF_VERTICES } from "./gallery.js";
import type { Sketch } from "./sketch.js";

/** The board, which may be unfinished, and the motif that was being counted beside it. */
interface Draft extends Sketch {
  motif: string;
}

const isNearBoard = (value: unknown): value is number =>
  typeof value === "number" && Math.abs(value) <= 2;

function isDraft(value: unknown): value is Draft {
  const { motif, points, edges }: Record<string, unknown> = Object(value);
  if (!isList(isPair(isNearBoard, isNearBoard), 0, MAX_MOTIF_VERTICES)(points)) return false;
  const isVertex = isInteger(0, points.length - 1);
  return isString(motif) && isList(isPair(isVertex, isVertex), 0, points.length ** 2)(edges);
}

export const draft = saved("picker.draft", null, orNull(isDraft));
