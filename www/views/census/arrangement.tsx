// The order and the filters of a census's motifs.
import type { JSX } from "preact";
import type { MotifCount } from "../../engine/index.js";
import { bound } from "../../shared/state/bound.js";
import { isInteger, isOneOf, orNull, saved } from "../../shared/state/saved.js";
import { Select } from "../../shared/ui/controls.js";
import { counted } from "../../shared/ui/format.js";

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

const ORDER_WORDS: Record<typeof sort.value, string> = {
  most: "the commonest first",
  fewest: "the rarest first",
  edges: "by their number of edges",
  coreness: "by coreness",
};

function passesFilters(motif: MotifCount): boolean {
  const ownKind = motif.coreness < 2 ? "trees" : "cyclic";
  if (kind.value !== "all" && kind.value !== ownKind) return false;
  if (edges.value !== null && edges.value !== motif.edges) return false;
  return coreness.value === null || coreness.value === motif.coreness;
}

/** The motifs that pass the filters, in the chosen order. */
export function arrange(motifs: readonly MotifCount[]): MotifCount[] {
  return motifs.filter(passesFilters).sort(ORDERS[sort.value]);
}

export function describeOrder(): string {
  return ORDER_WORDS[sort.value];
}

/** "only trees, 4 edges", or nothing if no filter is set. */
export function describeFilters(): string | undefined {
  const filters: string[] = [];
  if (kind.value !== "all") filters.push(kind.value);
  if (edges.value !== null) filters.push(counted(edges.value, "edge"));
  if (coreness.value !== null) filters.push(`coreness ${coreness.value}`);
  return filters.length > 0 ? `only ${filters.join(", ")}` : undefined;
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
