import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { focusOn } from "../drawing/camera.js";
import { select } from "../drawing/gestures.js";
import { lit } from "../drawing/state.js";
import type { CountResult, RootCount, ShapeCount } from "../engine/index.js";
import { toCsv } from "../export/csv.js";
import { ShapePicture } from "../pictures/shape-picture.js";
import { selection } from "../state/marks.js";
import { current } from "../state/network.js";
import { BigNumber } from "../ui/big-number.js";
import { grouped, percent } from "../ui/format.js";
import { type Column, savedOrder, Table } from "../ui/table.js";

interface Row extends ShapeCount {
  at: RootCount;
  total: bigint;
}

const order = savedOrder("roots.order");

const instancesOf = ({ multiplier, placements }: ShapeCount): bigint => multiplier * placements;

function rowsOf({ roots, count }: CountResult): Row[] {
  return roots.flatMap((at) =>
    at.shapes
      .toSorted((a, b) => Number(instancesOf(b) - instancesOf(a)))
      .map((shape) => ({ ...shape, at, total: count })),
  );
}

function numbers(title: string, hint: string, value: (row: Row) => bigint): Column<Row> {
  return {
    title,
    width: "5.5rem",
    hint,
    numeric: true,
    sortKey: value,
    cell: (row) => <BigNumber value={value(row)} maxDigits={7} />,
  };
}

const COLUMNS: Column<Row>[] = [
  {
    title: "Root",
    sortKey: ({ at }) => at.root,
    cell: ({ at }, previous) =>
      previous?.at === at ? (
        <div class="muted clipped">{at.root}</div>
      ) : (
        <div title={`${at.root}: ${grouped(at.instances)} instances reach into its tree`}>
          <div class="root-name clipped">{at.root}</div>
          <div class="root-total clipped">
            Σ <BigNumber value={at.instances} maxDigits={7} />
          </div>
        </div>
      ),
  },
  {
    title: "Shape",
    width: "3.3rem",
    hint: "The part of the motif that hangs in this root’s tree",
    sortKey: ({ shape }) => shape.length,
    cell: ({ shape }) => <ShapePicture shape={shape} width={42} height={36} foldAbove={4} />,
  },
  numbers("Multiplier", "Copies of the shape in this root’s tree", (row) => row.multiplier),
  numbers(
    "Placements",
    "Ways to complete the motif once the shape is fixed here",
    (row) => row.placements,
  ),
  {
    title: "Share",
    width: "3.8rem",
    numeric: true,
    hint: "Multiplier × placements, as a share of the count",
    sortKey: instancesOf,
    cell: (row) => <span class="muted">{percent(instancesOf(row), row.total)}</span>,
  },
];

export function rootsCsv(result: CountResult): string {
  return toCsv(
    ["root", "shape", "multiplier", "placements", "instances"],
    rowsOf(result).map(({ at, shape, multiplier, placements }) => [
      at.root,
      shape,
      multiplier,
      placements,
      multiplier * placements,
    ]),
  );
}

/** One row for each shape at each root, the busiest root first and its busiest shape. */
export function RootsTable({ result }: { result: CountResult }): JSX.Element {
  const rows = useMemo(() => rowsOf(result), [result]);
  const vertex = selection.value;
  const root = vertex === null ? undefined : current.value?.structure.root[vertex];
  return (
    <Table
      label="Roots"
      rows={rows}
      columns={COLUMNS}
      order={order}
      rowHeight={2.75}
      isSelected={({ at }) => at.vertex === root}
      onSelect={({ at }) => {
        select(at.vertex === vertex ? undefined : at.vertex);
        focusOn(lit.peek()?.vertices ?? []);
      }}
    />
  );
}
