import type { JSX } from "preact";
import type { MotifCount } from "../../engine/index.js";
import { bound } from "../../shared/state/bound.js";
import { isInteger, isOneOf, orNull, saved } from "../../shared/state/saved.js";
import { Select } from "../../shared/ui/controls.js";

const sort = saved("census.sort", "most", isOneOf("most", "fewest", "edges", "coreness"));
const kind = saved("census.kind", "all", isOneOf("all", "trees", "cyclic"));
const edges = saved("census.edges", null, orNull(isInteger(0, 28)));
const coreness = saved("census.coreness", null, orNull(isInteger(0, 7)));

type Order = (a: MotifCount, b: MotifCount) => number;

const most: Order = (a, b) => Number(b.count > a.count) - Number(b.count < a.count);
const ORDERS: Record<typeof sort.value, Order> = {
  most,
  fewest: (a, b) => most(b, a),
  edges: (a, b) => a.edges - b.edges || most(a, b),
  coreness: (a, b) => a.coreness - b.coreness || most(a, b),
};

/** The motifs that pass the filters, in the chosen order. */
export function arrange(motifs: readonly MotifCount[]): MotifCount[] {
  const wanted = { kind: kind.value, edges: edges.value, coreness: coreness.value };
  return motifs
    .filter(
      (motif) =>
        wanted.kind !== (motif.coreness < 2 ? "cyclic" : "trees") &&
        motif.edges === (wanted.edges ?? motif.edges) &&
        motif.coreness === (wanted.coreness ?? motif.coreness),
    )
    .sort(ORDERS[sort.value]);
}

/** Changes whenever `arrange` would give another answer. */
export function arrangementKey(): string {
  return [sort.value, kind.value, edges.value, coreness.value].join();
}

export function clearFilters(): void {
  kind.value = "all";
  edges.value = null;
  coreness.value = null;
}

function NumberFilter(props: {
  label: string;
  state: typeof edges;
  values: readonly number[];
}): JSX.Element {
  const { label, state, values } = props;
  const choices = [...new Set(state.value === null ? values : [...values, state.value])];
  return (
    <Select<number | null>
      label={label}
      {...bound(state)}
      options={[[null, "Any"], ...choices.sort((a, b) => a - b).map((n) => [n, `${n}`] as const)]}
    />
  );
}

export function Arrangement({ motifs }: { motifs: readonly MotifCount[] }): JSX.Element {
  return (
    <div class="census-arrangement">
      <Select
        label="Sort by"
        {...bound(sort)}
        options={[
          ["most", "Most first"],
          ["fewest", "Rarest first"],
          ["edges", "Edges"],
          ["coreness", "Coreness"],
        ]}
      />
      <Select
        label="Kind"
        {...bound(kind)}
        options={[
          ["all", "Any"],
          ["trees", "Trees"],
          ["cyclic", "Cyclic"],
        ]}
      />
      <NumberFilter label="Edges" state={edges} values={motifs.map((motif) => motif.edges)} />
      <NumberFilter
        label="Coreness"
        state={coreness}
        values={motifs.map((motif) => motif.coreness)}
      />
    </div>
  );
}
