// The table of instances, which can be searched and clicked.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { SaveButton } from "../../shared/files/save-button.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { induced, total } from "../../shared/state/count.js";
import { query } from "../../shared/state/query.js";
import { isList, isString, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { useMarks } from "../../shared/state/use-marks.js";
import { copiesWord, grouped, readable } from "../../shared/ui/format.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { type Column, savedOrder, Table } from "../../shared/ui/table.js";
import { VertexName } from "../../shared/ui/vertex-name.js";
import { drawnRows, fileName, firstRows, instancesCsv, MOST, type Rows } from "./rows.js";
import { chooseScope, numbersIn, type Scope, scopeText } from "./use-sample.js";

/** A search goes through all the instances where there are at most so many. */
const MOST_SEARCHED = 20_000_000n;

const search = saved("instances.search", "", isString);
const order = savedOrder("instances.order");
const picked = saved("instances.picked", [], isList(isString, 0, 32));

/** The names that a word spells in full: as typed, or else in another case or after the page's "#". */
function namesSpelled(word: string, names: ReadonlyMap<string, number>): string[] {
  if (names.has(word)) return [word];
  const lower = word.toLowerCase();
  return [...names.keys()].filter((name) => name.toLowerCase() === lower || `#${name}` === word);
}

/** Every word must be in some cell. One that is a vertex's name finds only that vertex. */
function matcher(text: string, names: ReadonlyMap<string, number>): (row: string[]) => boolean {
  const words = namesSpelled(text, names).length > 0 ? [text] : text.split(/[\s,]+/);
  const tests = words.map((word) => {
    const spelled = namesSpelled(word, names);
    if (spelled.length > 0) return (cell: string) => spelled.includes(cell);
    const lower = word.toLowerCase();
    return (cell: string) => cell.toLowerCase().includes(lower);
  });
  return (row) => tests.every((test) => row.some(test));
}

function columnsOf({ columns }: Rows): Column<string[]>[] {
  const { motif } = query();
  return columns.map((title, at) => ({
    title,
    width: "5.2rem",
    picture: at < motif.vertices && <MotifPicture motif={motif} size={28} role={[at]} label="" />,
    cell: (row) => (
      <span title={row[at]} class={at < motif.vertices ? undefined : "muted"}>
        {at < motif.vertices ? <VertexName name={row[at]} /> : row[at]}
      </span>
    ),
    sortKey: (row) => row[at],
  }));
}

export function InstanceTable({ scope }: { scope: Scope }): JSX.Element {
  const { network, motif } = query();
  const [where, text, numbers] = [scopeText(scope), search.value.trim(), numbersIn(network)];
  const first = useTask<Rows & { total?: bigint }>(
    (run) => (where ? drawnRows(run, scope, MOST) : firstRows(run, total.peek())),
    [network, motif.text, induced.value, where],
  );
  const held = first.result.value;
  const count = where ? held?.total : total.value;
  const goesOn = Boolean(
    text && held?.isAll === false && !where && count && count <= MOST_SEARCHED,
  );
  const further = useTask(
    goesOn ? (run) => firstRows(run, count, matcher(text, numbers)) : undefined,
    [first, goesOn, text],
  );
  const searched = further.result.value;
  const rows = useMemo(
    () => searched?.rows ?? held?.rows.filter(matcher(text, numbers)) ?? [],
    [held, searched, text],
  );
  const chosen = useMemo(
    () =>
      rows.find(
        (row) =>
          picked.value.length === motif.vertices &&
          picked.value.every((name, at) => name === row[at]),
      ),
    [rows, picked.value],
  );
  const names = chosen && picked.value;
  const pick = (row: string[] = []): void => {
    picked.value = row.slice(0, motif.vertices);
  };
  useMarks(
    () =>
      names && {
        highlight: {
          vertices: names.flatMap((name) => numbers.get(name) ?? []),
          label: names.join(", "),
          focus: true,
        },
      },
    [names],
    pick,
  );
  if (!held) {
    return (
      <div class="patient">
        <TaskStatus task={first} label="Listing instances" />
      </div>
    );
  }

  const all = held.isAll ? BigInt(held.rows.length) : count;
  const everything =
    `${all === undefined ? "the" : readable(all)} ${copiesWord(all, induced.value)} ${where}`.trim();
  const isWhole = held.isAll || searched !== undefined;
  const part = `${where ? "a uniform sample of" : "the first"} ${grouped(MOST)} of ${everything}`;
  const matches = `${searched?.isAll === false ? "The first " : ""}${grouped(rows.length)} found in `;
  const summary = (text ? matches : "") + (isWhole ? everything : part);
  const extent = [
    !isWhole && `${where ? "sample of" : "first"} ${MOST}`,
    searched?.isAll === false && `first ${MOST}`,
    text && `matching ${text}`,
  ];
  const [named] = namesSpelled(text, numbers);
  return (
    <div class="instance-table">
      <div class="row">
        <input
          type="search"
          aria-label="Search the instances"
          placeholder="Search by name or type"
          value={search.value}
          onInput={({ currentTarget }) => {
            search.value = currentTarget.value;
          }}
        />
        <SaveButton
          what="these rows"
          name={fileName(scope, extent.filter(Boolean).join(" "))}
          content={() => instancesCsv(rows, held.columns)}
        />
      </div>
      {rows.length > 0 && (
        <Table
          label="Instances"
          rows={rows}
          columns={columnsOf(held)}
          rowHeight={1.9}
          order={order}
          isSelected={(row) => row === chosen}
          onSelect={(row) => pick(row === chosen ? [] : row)}
        />
      )}
      <p class="hint" aria-live="polite" data-testid="instances-listed">
        {summary[0].toUpperCase() + summary.slice(1)}.{" "}
        {!isWhole && !goesOn && named !== undefined && scope.vertex !== named && (
          <button type="button" class="link" onClick={() => chooseScope({ vertex: named })}>
            Look among all with {named}
          </button>
        )}
      </p>
      <TaskStatus task={further} label="Searching the rest" />
    </div>
  );
}
