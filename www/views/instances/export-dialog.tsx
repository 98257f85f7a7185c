import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { toCsv } from "../../shared/files/csv.js";
import { download } from "../../shared/files/download.js";
import { induced } from "../../shared/state/count.js";
import { motifTitle } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { useTask } from "../../shared/state/task.js";
import { Dialog, NumberField } from "../../shared/ui/controls.js";
import { grouped } from "../../shared/ui/format.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { type Scope, scopeText } from "./use-sample.js";

const MOST = 10_000;

export function ExportDialog(props: { scope: Scope; onClose(): void }): JSX.Element {
  const { scope, onClose } = props;
  const { network, motif } = query();
  const [limit, setLimit] = useState(1000);
  const [seed, setSeed] = useState(1);
  const task = useTask<void>(undefined, []);
  const save = (): Promise<void> =>
    task.run(async (run) => {
      const { instances } = await network.instances(motif.text, {
        ...scope,
        ...run,
        induced: induced.peek(),
        limit,
        seed,
      });
      const header = Array.from({ length: motif.vertices }, (_, index) => `vertex${index + 1}`);
      download(
        induced.peek() ? "instances.csv" : "copies-not-induced.csv",
        toCsv(header, instances),
      );
      onClose();
    });
  return (
    <Dialog title="Export instances" onClose={onClose}>
      <p>
        One row for each instance of the {`${motifTitle(motif)} ${scopeText(scope)}`.trim()}. If
        there are more than you ask for, you get a uniform sample without repeats, of{" "}
        {grouped(MOST)} at most.
      </p>
      <div class="row instances-export">
        <NumberField label="At most" value={limit} min={1} max={MOST} onChange={setLimit} />
        <NumberField label="Seed" value={seed} min={0} max={2 ** 32 - 1} onChange={setSeed} />
        <button type="button" class="button primary" onClick={save}>
          Save as CSV
        </button>
      </div>
      <TaskStatus task={task} label="Drawing instances" />
    </Dialog>
  );
}
