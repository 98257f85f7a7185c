// The section on roles, which asks for them once it is open. `role-list.tsx` shows them.
import type { JSX } from "preact";
import type { CountResult, Roles } from "../../engine/index.js";
import { toCsv } from "../../shared/files/csv.js";
import { SaveButton } from "../../shared/files/save-button.js";
import { bound } from "../../shared/state/bound.js";
import { counting } from "../../shared/state/count.js";
import { spelled } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { isBoolean, orNull, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { lazy } from "../../shared/ui/lazy.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { csvName } from "./file-name.js";
import { FoldHeading } from "./fold-heading.js";

const RoleList = lazy(async () => (await import("./role-list.js")).RoleList);

/** Roles take about as long as the count, so after a slow count they wait to be asked for. */
const QUICK_SECONDS = 3;

/** Null until the reader opens or shuts the section. */
const opened = saved("roles.open", null, orNull(isBoolean));

function rolesCsv({ roles, induced }: Roles): string {
  const { network, motif } = query();
  const meaning = [spelled(motif), ...roles.map(({ name }) => name)];
  return toCsv(
    [
      "vertex",
      ...roles.map((_, role) => `role${role + 1}${induced ? "" : "_not_induced"}`),
      "motif",
      ...roles.map((_, role) => `name${role + 1}`),
    ],
    network.data.names.map((name, vertex) => [
      name,
      ...roles.map(({ counts }) => counts[vertex]),
      ...meaning,
    ]),
  );
}

export function RolesSection({ result }: { result: CountResult }): JSX.Element {
  const { network, motif, example } = query();
  // The first screen is about the table of roots.
  const isFirstScreen = example?.id === "figure1" && result.roots.length > 0;
  const isOpen =
    opened.value ?? (!isFirstScreen && (counting.progress.value?.seconds ?? 0) < QUICK_SECONDS);
  const task = useTask(
    isOpen ? (run) => network.roles(motif.text, { ...run, induced: result.induced }) : undefined,
    [result, isOpen],
  );
  const found = task.result.value;
  return (
    <section class="roles" aria-labelledby="roles-heading">
      <div class="row spread">
        <FoldHeading
          id="roles-heading"
          title="Leading vertices, by role"
          isOpen={isOpen}
          onChange={bound(opened).onChange}
        />
        {found && (
          <SaveButton what="the roles" name={csvName("roles")} content={() => rolesCsv(found)} />
        )}
      </div>
      {found ? (
        <RoleList found={found} />
      ) : (
        isOpen && (
          <div class="patient">
            <TaskStatus task={task} label="Finding the roles" />
          </div>
        )
      )}
    </section>
  );
}
