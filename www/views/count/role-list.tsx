// The vertices that lead in each role of the motif.
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Roles } from "../../engine/index.js";
import { visit } from "../../shared/drawing/gestures.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { instanceShown, selection } from "../../shared/state/marks.js";
import { motifTitle, spelled } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { isInteger, orNull, saved } from "../../shared/state/saved.js";
import { tab } from "../../shared/state/screen.js";
import { useMarks } from "../../shared/state/use-marks.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { counted, percent, ratio, readable } from "../../shared/ui/format.js";
import { HelpTerm } from "../../shared/ui/help-term.js";
import { savedOrder } from "../../shared/ui/table.js";
import { VertexName } from "../../shared/ui/vertex-name.js";
import { chooseScope } from "../instances/use-sample.js";
import "./count.css";
import { countColumn, VertexTable } from "./vertex-table.js";

const LEADERS = 3;

const sizedBy = saved("roles.sized", null, orNull(isInteger(0, 31)));
const listed = saved("roles.listed", null, orNull(isInteger(0, 31)));
const order = savedOrder("roles.order", "Instances");

/** The vertices that play a role, the busiest first. */
function verticesInRole(counts: readonly bigint[]): number[] {
  return [...counts.keys()]
    .filter((vertex) => counts[vertex] > 0n)
    .sort((a, b) => Number(counts[b] - counts[a]));
}

/** One vertex's count in each role that it plays. */
export function VertexRoles({
  roles,
  vertex,
}: {
  roles: Roles["roles"];
  vertex: number;
}): JSX.Element {
  const { network, motif } = query();
  const name = network.data.names[vertex];
  const own = [...roles.entries()].filter(([, { counts }]) => counts[vertex] > 0n);
  const show = (): void =>
    batch(() => {
      chooseScope({ vertex: name });
      instanceShown.value = true;
      tab.value = "count";
    });
  return (
    <div class="roles-selected" data-testid="vertex-roles">
      <strong class="clipped">
        <VertexName name={name} />
      </strong>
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

export function RoleList({ found: { roles, count } }: { found: Roles }): JSX.Element {
  const { network, motif } = query();
  const { names } = network.data;
  const leading = useMemo(() => roles.map(({ counts }) => verticesInRole(counts)), [roles]);
  const sized = sizedBy.value ?? -1;
  const open = listed.value ?? -1;
  const selected = selection.value ?? -1;
  useMarks(() => {
    if (!roles[sized]) return undefined;
    const { counts } = roles[sized];
    const most = counts[leading[sized][0]] ?? 0n;
    return {
      sizes: {
        weights: new Map(Array.from(counts, (count, vertex) => [vertex, ratio(count, most)])),
        label: `Size: role ${sized + 1} (${roles[sized].name}) in the ${motifTitle(motif)}, up to ${readable(most)}`,
      },
    };
  }, [roles, sized]);
  return (
    <>
      <ol class="role-list" aria-label="Leading vertices in each role">
        {roles.map(({ vertices, counts, name }, role) => (
          <li key={role}>
            <button
              type="button"
              class="role-picture"
              aria-label={`Size the drawing by role ${role + 1}`}
              title={`Role ${role + 1}: ${name} in ${spelled(motif)}. Click to size the drawing by it.`}
              aria-pressed={role === sized}
              onClick={() => {
                sizedBy.value = role === sized ? null : role;
              }}
            >
              <MotifPicture motif={motif} size={34} role={vertices} label="" />
            </button>
            {leading[role].slice(0, LEADERS).map((vertex) => (
              <button
                key={vertex}
                type="button"
                title={names[vertex]}
                aria-pressed={vertex === selected}
                onClick={() => visit(vertex === selected ? undefined : vertex)}
              >
                <span class="clipped">
                  <VertexName name={names[vertex]} longest={9} />
                </span>{" "}
                <BigNumber value={counts[vertex]} maxDigits={6} />
              </button>
            ))}
            <button
              type="button"
              class="role-all"
              aria-label={`List all ${counted(leading[role].length, "vertex", "vertices")} in role ${role + 1}`}
              aria-expanded={role === open}
              onClick={() => {
                listed.value = role === open ? null : role;
              }}
            >
              all {readable(leading[role].length, 6)}
            </button>
          </li>
        ))}
      </ol>
      {open in roles && (
        <VertexTable
          key={open}
          label={`Vertices in role ${open + 1}`}
          rows={leading[open]}
          order={order}
          columns={[
            countColumn("Instances", roles[open].counts),
            {
              ...countColumn("Share", roles[open].counts),
              hint: "The share of all instances in which it plays this role",
              cell: (vertex) => percent(roles[open].counts[vertex], count),
            },
          ]}
        />
      )}
      {selected in names ? (
        <VertexRoles roles={roles} vertex={selected} />
      ) : (
        <p class="hint">
          Click a picture to size the drawing by that <HelpTerm term="role" />, or a vertex for its
          own.
        </p>
      )}
    </>
  );
}
