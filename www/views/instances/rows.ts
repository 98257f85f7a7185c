// Instances as rows, with a column for each vertex of the motif in the order of its text.

import { toCsv } from "../../shared/files/csv.js";
import { induced } from "../../shared/state/count.js";
import { motifTitle, spelled } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { fileNameOf, question } from "../../shared/state/question.js";
import type { TaskRun } from "../../shared/state/task.js";
import { ratio } from "../../shared/ui/format.js";
import { type Scope, scopeText } from "./use-sample.js";

/** The most rows in the table, and in a sample. */
export const MOST = 10_000;

export interface Rows {
  columns: string[];
  rows: string[][];
  /** Whether no more were to be had. */
  isAll: boolean;
}

/** Hands over every instance in batches, until `take` has had enough. Gives the columns. */
export async function listEach(
  { signal, onProgress }: TaskRun,
  total: bigint | undefined,
  take: (batch: string[][]) => boolean,
): Promise<string[]> {
  const { network, motif } = query();
  const list = network.listInstances(motif.text, { signal, induced: induced.peek(), types: true });
  const [columns, began] = [await list.columns(), performance.now()];
  let seen = 0n;
  for await (const batch of list.batches()) {
    if (!take(batch)) break;
    seen += BigInt(batch.length);
    onProgress({ fraction: ratio(seen, total ?? 0n), seconds: (performance.now() - began) / 1000 });
  }
  return columns;
}

/** The first instances that pass `test`. */
export async function firstRows(
  run: TaskRun,
  total: bigint | undefined,
  test: (row: string[]) => boolean = () => true,
): Promise<Rows> {
  const rows: string[][] = [];
  const columns = await listEach(run, total, (batch) => {
    for (const row of batch) if (test(row)) rows.push(row);
    return rows.length <= MOST;
  });
  return { columns, rows: rows.slice(0, MOST), isAll: rows.length <= MOST };
}

/** A uniform sample of the instances in a scope. */
export async function drawnRows(
  run: TaskRun,
  scope: Scope,
  limit: number,
  seed = 1,
): Promise<Rows & { total: bigint }> {
  const { network, motif } = query();
  const options = { ...scope, ...run, induced: induced.peek(), limit, seed, types: true };
  const { columns = [], rows = [], total } = await network.instances(motif.text, options);
  return { columns, rows, total, isAll: BigInt(rows.length) === total };
}

/** `extent` says which of the instances in the scope the file has, where it has not all. */
export function fileName(scope: Scope, extent?: string): string {
  const motif = motifTitle(query().motif);
  const asked = question({ motif, induced: induced.peek(), place: scopeText(scope), extent });
  return `${fileNameOf(asked, "instances")}.csv`;
}

/** Lines of CSV that each end in the motif, after a header if `columns` are given. */
export function instancesCsv(rows: readonly string[][], columns?: readonly string[]): string {
  const motif = spelled(query().motif);
  const lines = rows.map((row) => [...row, motif]);
  return columns ? toCsv([...columns, "motif"], lines) : toCsv(lines[0], lines.slice(1));
}
