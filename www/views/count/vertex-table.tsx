// Tables with a row for each vertex.
import type { JSX } from "preact";
import { visit } from "../../shared/drawing/gestures.js";
import { selection } from "../../shared/state/marks.js";
import { query } from "../../shared/state/query.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { type Column, type savedOrder, Table } from "../../shared/ui/table.js";
import { VertexName } from "../../shared/ui/vertex-name.js";

export function countColumn(title: string, counts: ArrayLike<bigint | number>): Column<number> {
  return {
    title,
    width: "5.5rem",
    numeric: true,
    cell: (vertex) =>
      counts[vertex] ? (
        <BigNumber value={counts[vertex]} maxDigits={7} />
      ) : (
        <span class="muted">0</span>
      ),
    sortKey: (vertex) => counts[vertex],
  };
}

/** A table with a row for each of these vertices. A click brings one into view. */
export function VertexTable(props: {
  label: string;
  rows: readonly number[];
  columns: readonly Column<number>[];
  order: ReturnType<typeof savedOrder>;
  nameWidth?: string;
}): JSX.Element {
  const { names } = query().network.data;
  const name: Column<number> = {
    title: "Vertex",
    width: props.nameWidth,
    cell: (vertex) => <VertexName name={names[vertex]} longest={16} />,
    sortKey: (vertex) => names[vertex],
  };
  const selected = selection.value;
  return (
    <Table
      {...props}
      columns={[name, ...props.columns]}
      rowHeight={1.9}
      isSelected={(vertex) => vertex === selected}
      onSelect={visit}
    />
  );
}
