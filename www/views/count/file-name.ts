// What the tables about the current motif are saved as.
import { induced } from "../../shared/state/count.js";
import { motifTitle } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { fileNameOf, question } from "../../shared/state/question.js";

/** "roles-paw-not-induced.csv". */
export function csvName(what: string): string {
  const asked = question({ motif: motifTitle(query().motif), induced: induced.value });
  return `${fileNameOf(asked, what)}.csv`;
}
