// Narrow's conditions on the edges' columns, and what becomes of repeated edges before them.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { load, type NetworkData } from "../../engine/index.js";
import {
  type Column,
  edgeColumns,
  findAttribute,
  isMissing,
  ROWS,
  tally,
  weightCandidates,
} from "../../shared/graph/attributes.js";
import {
  type Condition,
  OPERATORS,
  type Operator,
  operatorSign,
} from "../../shared/graph/conditions.js";
import type { OpenNetwork } from "../../shared/state/network.js";
import type { Choices } from "../../shared/state/recipe.js";
import { choose, narrowBy, recipe } from "../../shared/state/revise.js";
import { useTask } from "../../shared/state/task.js";
import { IconButton, Select } from "../../shared/ui/controls.js";
import { grouped } from "../../shared/ui/format.js";
import { HistogramSlider, histogramOf } from "./histogram.js";

const MOST_VALUES_LISTED = 500;

const OPERATOR_WORDS: Record<Operator, string> = {
  ">=": "at least",
  ">": "above",
  "<=": "at most",
  "<": "below",
  "=": "equal to",
  "!=": "other than",
};

/** Whether some pair, or with directions some arc, stands in several rows. */
function hasRepeats({ edges, names, mirrored }: NetworkData, directed?: boolean): boolean {
  const keys = new Float64Array(edges.length / 2).map((_, edge) => {
    const [from, to] = [edges[2 * edge], edges[2 * edge + 1]];
    return directed || mirrored || from < to ? from * names.length + to : to * names.length + from;
  });
  return keys.sort().some((key, at) => key === keys[at - 1]);
}

function RepeatedEdges({ data }: { data: NetworkData }): JSX.Element | null {
  const { directed, sumWeights, countRows, weight } = recipe.value.choices;
  const isOffered = useMemo(() => hasRepeats(data, directed), [data, directed]);
  if (!isOffered && !sumWeights && !countRows) return null;
  const apart: Choices = { sumWeights: undefined, countRows: undefined, weight: undefined };
  const ways = new Map<string, Choices>([["Take each on its own", apart]]);
  if (!data.edgeAttributes?.some(({ name }) => name.toLowerCase() === ROWS))
    ways.set(`Count them, as “${ROWS}”`, { ...apart, countRows: true });
  for (const { name } of weightCandidates(data, weight))
    ways.set(`Add up their ${name}`, { ...apart, sumWeights: true, weight: name });
  const isChosen = (way: Choices): boolean =>
    way.countRows === countRows && way.weight === (sumWeights ? weight : undefined);
  return (
    <Select
      label="Repeated edges"
      value={[...ways].find(([, way]) => isChosen(way))?.[0] ?? ""}
      options={[...ways.keys()].map((text) => [text, text])}
      onChange={(text) => choose(ways.get(text) ?? apart)}
    />
  );
}

/** The columns as conditions meet them: after repeated edges are merged, and before any is dropped. */
function useColumns({ edited, options, original, recipe }: OpenNetwork): Column[] {
  const { where: _, signOf: __, ...merging } = options;
  const isMerged = merging.sumWeights || merging.countRows;
  const inputs = [original, recipe.edits, recipe.aside, JSON.stringify(merging)];
  const merged = useTask(
    isMerged
      ? async ({ signal }) => {
          const network = await load(edited.data, { ...merging, signal });
          network.close();
          return network.data;
        }
      : undefined,
    inputs,
  ).result.value;
  return useMemo(() => edgeColumns(merged ?? edited.data), [merged, ...inputs]);
}

/** Where a condition on this column starts. One on numbers keeps every edge that has any. */
function startingCondition(column: Column): Condition {
  if (column.kind === "number")
    return { column: column.name, operator: ">=", value: String(histogramOf(column).least) };
  return { column: column.name, operator: "=", value: "" };
}

function ValueList(props: {
  column: Column;
  label: string;
  value: string;
  onChange(value: string): void;
}): JSX.Element {
  const { column, label, value, onChange } = props;
  const isPresent = (each: string): boolean =>
    column.kind === "text" ? each !== "" : !isMissing(each);
  const counts = useMemo(
    () => [...tally(column, "")].filter(([each]) => isPresent(each)),
    [column],
  );
  if (counts.length > MOST_VALUES_LISTED) {
    return (
      <input
        type="text"
        aria-label={label}
        placeholder={`one of ${grouped(counts.length)} values`}
        value={value}
        onChange={({ currentTarget }) => currentTarget.value && onChange(currentTarget.value)}
      />
    );
  }
  return (
    <select
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      {!counts.some(([each]) => each === value) && (
        <option value={value} disabled>
          {value || "Choose a value…"}
        </option>
      )}
      {counts.map(([each, edges]) => (
        <option key={each} value={each}>
          {each} ({grouped(edges)})
        </option>
      ))}
    </select>
  );
}

function ConditionRow(props: {
  columns: Column[];
  condition: Condition;
  /** Gets a condition that has its value. `isSliding` while a slider moves. */
  onChange(condition: Condition, isSliding?: boolean): void;
  /** Gets one that is still to be given a value. */
  onStart(condition: Condition): void;
  onRemove?(): void;
}): JSX.Element | null {
  const { columns, condition, onChange, onStart, onRemove } = props;
  const { operator, value } = condition;
  const column = findAttribute(columns, condition.column);
  if (!column) return null;
  const label = `${column.name} ${OPERATOR_WORDS[operator]}`;
  const operators: readonly Operator[] = column.kind === "number" ? OPERATORS : ["=", "!="];
  const setValue = (next: string | number, isSliding?: boolean): void =>
    onChange({ ...condition, value: String(next) }, isSliding);
  return (
    <fieldset class="condition" aria-label={`Condition on ${column.name}`}>
      <select
        aria-label="Column"
        value={column.name}
        onChange={(event) => onStart(startingCondition(columns[event.currentTarget.selectedIndex]))}
      >
        {columns.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <select
        aria-label="Comparison"
        class="condition-operator"
        value={operator}
        onChange={({ currentTarget }) => {
          const next = { ...condition, operator: operators[currentTarget.selectedIndex] };
          (onRemove ? onChange : onStart)(next);
        }}
      >
        {operators.map((each) => (
          <option key={each} value={each}>
            {operatorSign(each)}
          </option>
        ))}
      </select>
      {column.kind === "number" ? (
        <>
          <input
            type="number"
            step="any"
            aria-label={label}
            value={value}
            onChange={({ currentTarget }) => {
              if (Number.isFinite(currentTarget.valueAsNumber))
                setValue(currentTarget.valueAsNumber);
              else currentTarget.value = value;
            }}
          />
          <HistogramSlider
            {...{ column, condition }}
            label={`Bound on ${column.name}`}
            onSlide={(next) => setValue(next, true)}
          />
        </>
      ) : (
        <ValueList {...{ column, label, value }} onChange={setValue} />
      )}
      <IconButton
        icon="close"
        label={`Remove the condition on ${column.name}`}
        disabled={!onRemove}
        onClick={() => onRemove?.()}
      />
    </fieldset>
  );
}

/** The last row may be a draft, which narrows nothing until its value is set. */
export function Conditions({ open }: { open: OpenNetwork }): JSX.Element | null {
  const columns = useColumns(open);
  const { conditions = [] } = recipe.value.narrowing;
  const [chosenDraft, setDraft] = useState<Condition>();
  const firstDraft = useMemo(() => {
    const weight = open.options.countRows ? ROWS : open.options.weight;
    const likeliest = weightCandidates(open.edited.data).map(({ name }) => name);
    const isFree = (name?: string): boolean => conditions.every(({ column }) => column !== name);
    const [column] = [weight, ...likeliest.filter(isFree)].flatMap(
      (it) => findAttribute(columns, it) ?? [],
    );
    return columns.length > 0 ? startingCondition(column ?? columns[0]) : undefined;
  }, [columns, conditions.length]);
  let draft = chosenDraft && findAttribute(columns, chosenDraft.column) ? chosenDraft : undefined;
  if (conditions.length === 0) draft ??= firstDraft;
  const set = (next: Condition[], gesture?: string): void =>
    void narrowBy({ conditions: next.length > 0 ? next : undefined }, gesture);
  return (
    <>
      <RepeatedEdges data={open.edited.data} />
      {columns.length > 0 && (
        <fieldset class="conditions">
          <legend class="field-label">Keep the edges with</legend>
          {[...conditions, ...(draft ? [draft] : [])].map((condition, at) => (
            <ConditionRow
              key={at}
              {...{ columns, condition }}
              onChange={(next, isSliding) => {
                if (at === conditions.length) setDraft(undefined);
                set(conditions.toSpliced(at, 1, next), isSliding ? `condition ${at}` : undefined);
              }}
              onStart={(next) => {
                setDraft(next);
                if (at < conditions.length) set(conditions.toSpliced(at, 1));
              }}
              onRemove={at < conditions.length ? () => set(conditions.toSpliced(at, 1)) : undefined}
            />
          ))}
          {!draft && (
            <button type="button" class="link" onClick={() => setDraft(firstDraft)}>
              Add a condition
            </button>
          )}
        </fieldset>
      )}
    </>
  );
}
