import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { CountResult, Roles } from "../../engine/index.js";
import { focusOn } from "../../shared/drawing/camera.js";
import { select } from "../../shared/drawing/gestures.js";
import { lit } from "../../shared/drawing/state.js";
import { toCsv } from "../../shared/files/csv.js";
import { SaveButton } from "../../shared/files/save-button.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { counting } from "../../shared/state/count.js";
import { instanceShown, selection, sizing } from "../../shared/state/marks.js";
import { motifTitle } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { isBoolean, isInteger, orNull, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { ratio } from "../../shared/ui/format.js";
import { Icon } from "../../shared/ui/icon.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { chooseScope } from "../instances/use-sample.js";

const LEADERS = 4;
/** Roles take about as long as the count, so after a slow count they wait to be asked for. */
const QUICK_SECONDS = 3;

/** Null until the reader opens or shuts the section. */
const opened = saved("roles.open", null, orNull(isBoolean));
const sizedBy = saved("roles.sized", null, orNull(isInteger(0, 31)));

/** The vertices with the largest counts, in one pass. */
function leaders(counts: ArrayLike<bigint>): number[] {
  const best: number[] = [];
  for (let vertex = 0; vertex < counts.length; vertex++) {
    if (counts[vertex] <= (counts[best[LEADERS - 1]] ?? 0n)) continue;
    best.splice(best.findLastIndex((other) => counts[other] >= counts[vertex]) + 1, 0, vertex);
    best.length = Math.min(best.length, LEADERS);
  }
  return best;
}

function rolesCsv({ roles, induced }: Roles, names: readonly string[]): string {
  return toCsv(
    ["vertex", ...roles.map((_, role) => `role${role + 1}${induced ? "" : "_not_induced"}`)],
    names.map((name, vertex) => [name, ...roles.map(({ counts }) => counts[vertex])]),
  );
}

function Selected({ roles, vertex }: { roles: Roles["roles"]; vertex: number }): JSX.Element {
  const { network, motif } = query();
  const name = network.data.names[vertex];
  const own = [...roles.entries()].filter(([, { counts }]) => counts[vertex] > 0n);
  const show = (): void =>
    batch(() => {
      chooseScope({ vertex: name });
      instanceShown.value = true;
    });
  return (
    <div class="roles-selected" data-testid="vertex-roles">
      <strong class="clipped">{name}</strong>
      {own.length === 0 && <span class="muted">has no part in any.</span>}
      {own.map(([role, { vertices, counts }]) => (
        <span key={role}>
          <MotifPicture motif={motif} size={26} role={vertices} label={`Role ${role + 1}`} />
          <BigNumber value={counts[vertex]} maxDigits={6} />
        </span>
      ))}
      {own.length > 0 && (
        <button
          type="button"
          class="button small"
          aria-label={`Show an instance with ${name}`}
          onClick={show}
        >
          Show
        </button>
      )}
    </div>
  );
}

function Found({ roles }: { roles: Roles["roles"] }): JSX.Element {
  const { network, motif } = query();
  const { names } = network.data;
  const leading = useMemo(() => roles.map(({ counts }) => leaders(counts)), [roles]);
  const sized = sizedBy.value ?? -1;
  const selected = selection.value ?? -1;
  useEffect(() => {
    if (!roles[sized]) return;
    const { counts } = roles[sized];
    const most = counts[leading[sized][0]] ?? 0n;
    sizing.value = {
      weights: new Map(Array.from(counts, (count, vertex) => [vertex, ratio(count, most)])),
      label: `Size: role ${sized + 1} in the ${motifTitle(motif)}`,
    };
    return () => {
      sizing.value = undefined;
    };
  }, [roles, sized]);
  return (
    <>
      <ol class="role-list" aria-label="Leading vertices in each role">
        {roles.map(({ vertices, counts }, role) => (
          <li key={role}>
            <button
              type="button"
              class="role-picture"
              aria-label={`Size the drawing by role ${role + 1}`}
              title={`Role ${role + 1}. Click to size the drawing by it.`}
              aria-pressed={role === sized}
              onClick={() => {
                sizedBy.value = role === sized ? null : role;
              }}
            >
              <MotifPicture motif={motif} size={34} role={vertices} label="" />
            </button>
            {leading[role].map((vertex) => (
              <button
                key={vertex}
                type="button"
                title={names[vertex]}
                aria-pressed={vertex === selected}
                onClick={() => {
                  select(vertex === selected ? undefined : vertex);
                  focusOn(lit.peek()?.vertices ?? []);
                }}
              >
                <span class="clipped">{names[vertex]}</span>{" "}
                <BigNumber value={counts[vertex]} maxDigits={6} />
              </button>
            ))}
          </li>
        ))}
      </ol>
      {selected in names ? (
        <Selected roles={roles} vertex={selected} />
      ) : (
        <p class="hint">Click a picture to size the drawing, or a vertex for its roles.</p>
      )}
    </>
  );
}

/** Which vertices the instances are on. */
export function RolesSection({ result }: { result: CountResult }): JSX.Element {
  const { network, motif, example } = query();
  // The first screen is about the table of roots.
  const isFirstScreen =
    example?.id === "figure1" && result.roots.length > 0 && selection.value === null;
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
        <h2 id="roles-heading">
          <button
            type="button"
            class="fold"
            aria-expanded={isOpen}
            onClick={() => {
              opened.value = !isOpen;
            }}
          >
            Leading vertices, by role <Icon name="chevron" />
          </button>
        </h2>
        {found && (
          <SaveButton
            what="the roles"
            name="roles.csv"
            content={() => rolesCsv(found, network.data.names)}
          />
        )}
      </div>
      {found ? (
        <Found roles={found.roles} />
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
