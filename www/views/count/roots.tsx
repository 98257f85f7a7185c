// The table of shapes and multipliers at each root, whose rows mark the drawing.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { CountResult } from "../../engine/index.js";
import { visit } from "../../shared/drawing/gestures.js";
import { instancesOf, type RootRow, rootRows, rootsCsv } from "../../shared/files/roots.js";
import { SaveButton } from "../../shared/files/save-button.js";
import { Forest } from "../../shared/graph/forest.js";
import { branchLabels } from "../../shared/pictures/branch-labels.js";
import { shapeSize } from "../../shared/pictures/shape.js";
import { ShapePicture } from "../../shared/pictures/shape-picture.js";
import { method } from "../../shared/state/count.js";
import { highlight, selection } from "../../shared/state/marks.js";
import { query } from "../../shared/state/query.js";
import { useMarks } from "../../shared/state/use-marks.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { copiesWord, counted, readable } from "../../shared/ui/format.js";
import { HelpTerm } from "../../shared/ui/help-term.js";
import { type Column, savedOrder, Table } from "../../shared/ui/table.js";
import { nameText, VertexName } from "../../shared/ui/vertex-name.js";
import { onCopies } from "./copies.js";
import { csvName } from "./file-name.js";

const order = savedOrder("roots.order");

function numbers(title: string, hint: string, value: (row: RootRow) => bigint): Column<RootRow> {
  return {
    title,
    width: "5.3rem",
    hint,
    numeric: true,
    sortKey: value,
    cell: (row) => <BigNumber value={value(row)} maxDigits={7} />,
  };
}

function columnsFor({ induced }: CountResult): Column<RootRow>[] {
  return [
    {
      title: "Root",
      sortKey: ({ at }) => at.root,
      cell: ({ at }, previous) => (
        <div class={previous?.at === at ? "muted clipped" : "root-name clipped"} title={at.root}>
          <VertexName name={at.root} longest={7} />
        </div>
      ),
    },
    {
      title: "Shape",
      width: "3.3rem",
      hint: "The part of the motif that hangs in this root’s tree",
      sortKey: ({ shape }) => shapeSize(shape),
      cell: ({ shape, at }) => (
        <ShapePicture
          shape={shape}
          coreness={query().structure.coreness[at.vertex]}
          width={42}
          height={33}
          foldAbove={4}
        />
      ),
    },
    numbers("Multiplier", "Copies of the shape in this root’s tree", (row) => row.multiplier),
    numbers(
      "Placements",
      "Ways to complete the motif once the shape is fixed here",
      (row) => row.placements,
    ),
    {
      ...numbers(induced ? "Instances" : "Copies", "Multiplier × placements", instancesOf),
      id: "Share",
    },
  ];
}

/** What one row says, and how its root's total here relates to the one in Hubs. */
function RowNote({ row, result }: { row: RootRow; result: CountResult }): JSX.Element {
  const { at, multiplier } = row;
  const inTree = result.hubs?.find(({ vertex }) => vertex === at.vertex)?.instances ?? 0n;
  const below = inTree - at.instances;
  return (
    <>
      The tree of {nameText(at.root, 16)} has {counted(multiplier, "copy", "copies")} of this shape,
      in yellow. Its rows add up to {readable(at.instances)}{" "}
      {copiesWord(at.instances, result.induced)}
      {below > 0n
        ? `. Hubs adds the ${readable(below)} wholly below the root, and so has ${readable(inTree)}.`
        : "."}
    </>
  );
}

function RootsTable({ result }: { result: CountResult }): JSX.Element {
  const { network, structure, motif } = query();
  const rows = useMemo(() => rootRows(result), [result]);
  const [pointed, setPointed] = useState<RootRow>();
  const [clicked, setClicked] = useState<RootRow>();
  const vertex = selection.value;
  const root = vertex === null ? undefined : structure.root[vertex];
  const chosen = clicked?.at.vertex === vertex && !highlight.value ? clicked : undefined;
  const shown = [pointed, chosen].find((row) => row && rows.includes(row));
  const isInUse = shown !== undefined;
  const forest = useMemo(
    () => isInUse && new Forest(structure, branchLabels(network.data, structure, motif)),
    [result, isInUse],
  );
  useMarks(
    () =>
      shown &&
      forest && {
        pointed: shown === chosen ? undefined : forest.treeAt(shown.at.vertex),
        halo: onCopies(forest, shown.at.vertex, shown.shape, result.induced),
      },
    [shown, shown === chosen],
  );
  return (
    <>
      <Table
        label="Roots"
        rows={rows}
        columns={columnsFor(result)}
        order={order}
        isSelected={({ at }) => at.vertex === root}
        onPoint={setPointed}
        onSelect={(row) => {
          setClicked(row);
          visit(row === chosen ? undefined : row.at.vertex);
        }}
      />
      <p class="hint roots-note" data-testid="roots-note">
        {shown ? (
          <RowNote row={shown} result={result} />
        ) : (
          <>
            Point at a row to see its <HelpTerm term="shape" /> in the tree. An instance that
            reaches into several trees is in a row of each.
          </>
        )}
      </p>
    </>
  );
}

export function Roots({ result }: { result: CountResult }): JSX.Element | null {
  if (method.value === "plain") {
    return (
      <p class="hint">
        Plain search visits the instances one by one, so it has no multipliers to show.
      </p>
    );
  }
  if (result.roots.length === 0) return null;
  return (
    <section class="roots" aria-labelledby="roots-heading">
      <div class="row spread">
        <h2 id="roots-heading">Multipliers at {counted(result.roots.length, "root")}</h2>
        <SaveButton what="the roots" name={csvName("roots")} content={() => rootsCsv(result)} />
      </div>
      <RootsTable result={result} />
    </section>
  );
}
