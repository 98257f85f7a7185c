// Each vertex's count in every role of all motifs of one size, as one table.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Position, Positions } from "../../engine/index.js";
import { toCsv } from "../../shared/files/csv.js";
import { SaveButton } from "../../shared/files/save-button.js";
import { asEdges } from "../../shared/pictures/as-edges.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { induced } from "../../shared/state/count.js";
import { BackgroundTask, query } from "../../shared/state/query.js";
import { fileNameOf, question } from "../../shared/state/question.js";
import { isInteger, saved } from "../../shared/state/saved.js";
import { Select } from "../../shared/ui/controls.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { HelpTerm } from "../../shared/ui/help-term.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { savedOrder } from "../../shared/ui/table.js";
import { countColumn, VertexTable } from "../count/vertex-table.js";

/** The most columns on show at once. */
const PAGE = 60;

const positions = new BackgroundTask<Positions>("The table of roles");
const page = saved("census.roles.page", 0, isInteger(0, 2 ** 31));
const order = savedOrder("census.roles.order");

const headingOf = ({ name, motif }: Position): string => `${name} in ${asEdges(motif)}`;

function Found({ result: { k, roles, induced } }: { result: Positions }): JSX.Element {
  const { names } = query().network.data;
  const pages = Array.from({ length: Math.ceil(roles.length / PAGE) }, (_, at) => at);
  const shown = page.value in pages ? page.value : 0;
  const rows = useMemo(() => [...names.keys()], [roles, shown]);
  const columns = useMemo(
    () =>
      roles.slice(shown * PAGE, (shown + 1) * PAGE).map((role) => ({
        ...countColumn(role.name, role.counts),
        id: headingOf(role),
        hint: role.title ? `${headingOf(role)}, the ${role.title}` : headingOf(role),
        width: "4.6rem",
        picture: (
          <MotifPicture
            motif={role.motif}
            size={32}
            role={role.vertices}
            label={asEdges(role.motif)}
          />
        ),
      })),
    [roles, shown],
  );
  const csv = (): string =>
    toCsv(
      ["vertex", ...roles.map(headingOf)],
      names.map((name, vertex) => [name, ...roles.map(({ counts }) => counts[vertex])]),
    );
  const motifs = new Set(roles.map(({ motif }) => motif));
  return (
    <>
      <div class="row spread">
        <p data-testid="positions-summary">
          <strong>
            <HelpTerm term="role">{counted(roles.length, "role")}</HelpTerm>
          </strong>{" "}
          in {counted(motifs.size, "motif")}
        </p>
        <SaveButton
          what="all roles"
          name={`${fileNameOf(question({ size: k, induced }), "roles")}.csv`}
          content={csv}
        />
      </div>
      {pages.length > 1 && (
        <Select
          label="Roles on show"
          value={shown}
          options={pages.map((at) => [
            at,
            `${grouped(at * PAGE + 1)} to ${grouped(Math.min(roles.length, (at + 1) * PAGE))}`,
          ])}
          onChange={(at) => {
            page.value = at;
          }}
        />
      )}
      <div class="census-positions">
        <VertexTable label="Roles by vertex" nameWidth="7rem" {...{ rows, columns, order }} />
      </div>
    </>
  );
}

export function PositionTable({ k }: { k: number }): JSX.Element {
  const { network } = query();
  const options = { induced: induced.value };
  positions.use(JSON.stringify([k, options]), (run) => network.roles(k, { ...options, ...run }));
  const result = positions.result.value;
  return result ? (
    <Found result={result} />
  ) : (
    <TaskStatus task={positions} label={`Finding the roles in every ${k}-vertex motif`} />
  );
}
