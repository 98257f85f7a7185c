// The dialog that saves all instances, or a uniform sample of them.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { flagsOf } from "../../shared/command/command.js";
import { OfferedCommand } from "../../shared/command/offered-command.js";
import { download } from "../../shared/files/download.js";
import { induced, total } from "../../shared/state/count.js";
import { motifTitle } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { type TaskRun, useTask } from "../../shared/state/task.js";
import { Dialog, NumberField } from "../../shared/ui/controls.js";
import { copiesWord, fileSize, grouped } from "../../shared/ui/format.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { drawnRows, fileName, firstRows, instancesCsv, listEach, MOST, type Rows } from "./rows.js";
import { type Scope, scopeText } from "./use-sample.js";

/** The file is made in memory. */
const MOST_BYTES = 200e6;

const REGION_FLAGS = { inShell: "in-shell", boundary: "boundary", inCore: "in-core" };

/** The size of a file with `count` rows like these. */
function bytesOf({ rows, columns }: Rows, count: bigint): number {
  return (new Blob([instancesCsv(rows, columns)]).size * Number(count)) / (rows.length || 1);
}

async function allAsCsv(run: TaskRun, count: bigint): Promise<string> {
  const parts: string[] = [];
  const columns = await listEach(run, count, (batch) => parts.push(instancesCsv(batch)) > 0);
  return instancesCsv([], columns) + parts.join("");
}

export function ExportDialog(props: { scope: Scope; onClose(): void }): JSX.Element {
  const { scope, onClose } = props;
  const { motif } = query();
  const [limit, setLimit] = useState(1000);
  const [seed, setSeed] = useState(1);
  const where = scopeText(scope);
  const sizing = useTask<Rows & { total?: bigint }>(
    (run) => (where ? drawnRows(run, scope, MOST) : firstRows(run, undefined)),
    [],
  );
  const first = sizing.result.value;
  const count = first?.isAll ? BigInt(first.rows.length) : where ? first?.total : total.value;
  const task = useTask<void>(undefined, []);
  const save = (make: (run: TaskRun) => Promise<{ csv: string; extent?: string }>): Promise<void> =>
    task.run(async (run) => {
      const { csv, extent } = await make(run);
      if (run.signal.aborted) return;
      download(fileName(scope, extent), csv);
      onClose();
    });
  const saveSample = (): Promise<void> =>
    save(async (run) => {
      const { rows, columns, isAll } = await drawnRows(run, scope, limit, seed);
      const extent = isAll ? undefined : `sample of ${rows.length}, seed ${seed}`;
      return { csv: instancesCsv(rows, columns), extent };
    });

  function whole(): JSX.Element {
    if (!first) return <TaskStatus task={sizing} label="Working out the size" />;
    if (count === undefined) return <p class="muted">All can be saved once they are counted.</p>;
    const bytes = bytesOf(first, count);
    const size = `${grouped(count)} ${copiesWord(count, induced.value)}, about ${fileSize(bytes)}`;
    if (!first.isAll && (where || bytes > MOST_BYTES)) {
      const region = scope.region && REGION_FLAGS[scope.region];
      const flags = flagsOf({ motif: motif.text, ...scope, region, all: true, csv: true });
      const command = `coremotif instances FILE ${flags.join(" ")}`;
      return (
        <>
          <p data-testid="export-size">
            <strong>Too many to save here: {size}.</strong> The page saves up to{" "}
            {where ? `${grouped(MOST)} from one place` : fileSize(MOST_BYTES)}. Take a sample, or
            stream them all with:
          </p>
          <OfferedCommand template={command} />
        </>
      );
    }
    const make = async (run: TaskRun): Promise<{ csv: string }> => ({
      csv: first.isAll ? instancesCsv(first.rows, first.columns) : await allAsCsv(run, count),
    });
    return (
      <div class="row spread">
        <strong data-testid="export-size">{size}</strong>
        <button type="button" class="button primary" onClick={() => save(make)}>
          Save all as CSV
        </button>
      </div>
    );
  }

  return (
    <Dialog title="Export instances" onClose={onClose}>
      <p>
        One row for each instance of the {`${motifTitle(motif)} ${where}`.trim()}, with a column for
        each of its vertices: {motif.vertexNames.join(", ")}.
      </p>
      {whole()}
      <div class="row instances-export">
        <NumberField label="Sample of" value={limit} min={1} max={MOST} onChange={setLimit} />
        <NumberField label="Seed" value={seed} min={0} max={2 ** 32 - 1} onChange={setSeed} />
        <button type="button" class="button" onClick={saveSample}>
          Save a uniform sample
        </button>
      </div>
      <TaskStatus task={task} label="Writing instances" />
    </Dialog>
  );
}
