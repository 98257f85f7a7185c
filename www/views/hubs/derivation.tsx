// How a multiplier comes about: the matrix W, its permanent, and the binomial of the leaves.
import type { JSX } from "preact";
import type { Derivation } from "../../engine/index.js";
import type { Forest } from "../../shared/graph/forest.js";
import { parseLabel } from "../../shared/pictures/shape.js";
import { ShapePicture } from "../../shared/pictures/shape-picture.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { Binomial, Term, Terms } from "./equation.js";
import { foldTree } from "./fold-tree.js";
import { type FoldedTree, TreeFigure } from "./tree-figure.js";

/** The headings share this many pictures, but each has at least one. */
const PICTURES = 7;
const MOST_IN_A_HEADING = 3;

interface MatrixProps {
  derivation: Derivation;
  forest: Forest;
  names: readonly string[];
  induced?: boolean;
  /** Whether a cell, by the indices of its row and column, stands out. */
  isMarked?(row: number, column: number): boolean;
  /** Makes the cells buttons. */
  onOpen?(vertex: number, shape: string): void;
}

function leafBlocks({ leaves, leafKinds = [leaves] }: Derivation): Derivation["leaves"][] {
  return leafKinds.filter(({ needed }) => needed > 0);
}

/** Whether a child can stand for a leaf. A copy that is not induced may leave some of its edges out. */
function fits(leaf: string, child: string, induced: boolean): boolean {
  const [wanted, offered] = [leaf, child].map(parseLabel);
  const [needs, has] = [wanted, offered].map((label) =>
    (label?.links ?? [])
      .filter(({ directed, type }) => directed || type)
      .map((link) => JSON.stringify(link)),
  );
  const isCovered =
    needs.every((link) => has.includes(link)) && (!induced || needs.length === has.length);
  return isCovered && wanted?.type === offered?.type;
}

function withLink(subtree: FoldedTree): FoldedTree {
  return subtree.label?.links.length ? { id: -1, times: 1, children: [subtree] } : subtree;
}

function ColumnHeading(props: MatrixProps & { vertices: readonly number[] }): JSX.Element {
  const { vertices, forest, names } = props;
  const kinds = forest.alike(vertices).sort((a, b) => b.length - a.length);
  const share = Math.floor(PICTURES / props.derivation.columns.length);
  const room = Math.max(1, Math.min(MOST_IN_A_HEADING, share));
  const listed = vertices.slice(0, 12).map((vertex) => names[vertex]);
  return (
    <th scope="col" title={listed.join(", ") + (listed.length < vertices.length ? ", …" : "")}>
      <span class="matrix-pictures">
        {kinds.slice(0, room).map(([vertex]) => (
          <TreeFigure
            key={vertex}
            tree={withLink(foldTree(forest, vertex, 5, 3))}
            label={`The tree below ${names[vertex]}`}
            width={64}
            height={32}
            radius={2.8}
          />
        ))}
        {kinds.length > room && "…"}
      </span>
      <span class="clipped">
        {vertices.length > 1 ? `×${grouped(vertices.length)}` : names[vertices[0]]}
      </span>
    </th>
  );
}

/** A typed child is drawn under its parent, since its link is part of what it is. */
function RowHeading({
  shape,
  times,
  label,
}: {
  shape: string;
  times: number;
  label?: string;
}): JSX.Element {
  return (
    <th scope="row">
      <span class="matrix-pictures">
        <ShapePicture
          shape={label ? `(${label}${shape})` : shape}
          width={64}
          height={label ? 40 : 32}
          inCore={false}
        />
        {times > 1 && `×${times}`}
      </span>
    </th>
  );
}

/** W: a row for each child of the shape, a column for each child of the vertex; equal ones fold. */
export function Matrix(props: MatrixProps): JSX.Element {
  const { derivation, forest, names, induced = true, isMarked, onOpen } = props;
  const { rows } = derivation;
  // The engine folds columns without regard to the rows of leaves, which in a typed shape tell more apart.
  const columns = derivation.columns.flatMap(({ vertices, cells }) => {
    const byLabel = new Map<string, number[]>();
    for (const vertex of vertices) {
      const label = forest.labelOf(vertex);
      const alike = byLabel.get(label);
      if (alike) alike.push(vertex);
      else byLabel.set(label, [vertex]);
    }
    return [...byLabel.values()].map((alike) => ({ vertices: alike, cells }));
  });
  return (
    <div class="matrix">
      <table aria-label="The matrix W">
        <thead>
          <tr>
            <td class="matrix-name">W</td>
            {columns.map(({ vertices }) => (
              <ColumnHeading key={vertices[0]} {...props} vertices={vertices} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              <RowHeading {...row} />
              {columns.map(({ vertices: [vertex], cells }, column) => {
                const number = <BigNumber value={cells[index]} maxDigits={7} />;
                return (
                  <td key={vertex} class={cells[index] === 0n ? "muted" : undefined}>
                    {onOpen && cells[index] > 0n ? (
                      <button
                        type="button"
                        class="link"
                        aria-label={`${cells[index]}: open the level below, at ${names[vertex]}`}
                        onClick={() => onOpen(vertex, row.shape)}
                      >
                        {number}
                      </button>
                    ) : isMarked?.(index, column) ? (
                      <mark>{number}</mark>
                    ) : (
                      number
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
          {leafBlocks(derivation).map(({ needed, label }) => (
            <tr key={label} class="matrix-leaves">
              <RowHeading shape="()" times={needed} label={label} />
              {columns.map(({ vertices: [vertex] }) => (
                <td key={vertex}>
                  {Number(!label || fits(label, forest.labelOf(vertex), induced))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** permanent ÷ symmetry × the leaves' binomial = multiplier. */
export function Equation({ derivation }: { derivation: Derivation }): JSX.Element {
  const { multiplier, permanent, symmetry } = derivation;
  return (
    <Terms>
      <Term caption="permanent" testId="permanent">
        <BigNumber value={permanent} />
      </Term>
      <Term sign="÷" caption="symmetry" testId="symmetry">
        <BigNumber value={symmetry} />
      </Term>
      {leafBlocks(derivation).map(({ available, needed, label }) => (
        <Term key={label} sign="×" caption="leaves" tone="leaves">
          <Binomial from={available} choose={needed} />
        </Term>
      ))}
      <Term sign="=" caption="multiplier" tone="result" testId="multiplier">
        <BigNumber value={multiplier} />
      </Term>
    </Terms>
  );
}

/** The equation's terms in words. */
export function Explanation({ derivation }: { derivation: Derivation }): JSX.Element {
  const { rows, symmetry, leaves } = derivation;
  return (
    <ul class="explanation hint">
      <li>
        <strong>Permanent.</strong>{" "}
        {rows.length > 0
          ? "Give each branch a child of its own, multiply those cells, and add up over every way to do so."
          : "The shape has no branches, only leaves, so there is nothing to match: 1."}
      </li>
      {symmetry > 1n && (
        <li>
          <strong>Symmetry.</strong> Swapping alike branches gives the same copy, so the permanent
          has each copy {grouped(symmetry)} times.
        </li>
      )}
      {leaves.needed > 0 && derivation.leafKinds && (
        <li data-testid="leaf-sentence">
          <strong>Leaves.</strong> A leaf fits any free child with its own link and type, so each
          kind of leaf has a binomial: <BigNumber value={leaves.ways} maxDigits={15} />{" "}
          {leaves.ways === 1n ? "way" : "ways"} in all.
        </li>
      )}
      {leaves.needed > 0 && !derivation.leafKinds && (
        <li data-testid="leaf-sentence">
          <strong>Leaves.</strong> A leaf fits any child, hence the tinted block of ones. Choosing{" "}
          {leaves.needed} of the {counted(leaves.available, "free child", "free children")} can be
          done in <BigNumber value={leaves.ways} maxDigits={15} />{" "}
          {leaves.ways === 1n ? "way" : "ways"}.
        </li>
      )}
    </ul>
  );
}
