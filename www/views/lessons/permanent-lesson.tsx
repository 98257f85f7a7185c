// Lesson 4: a multiplier is the permanent of a small matrix, which the reader can check copy by copy.
import { Fragment, type JSX } from "preact";
import { useState } from "preact/hooks";
import type { Derivation } from "../../engine/index.js";
import { Forest } from "../../shared/graph/forest.js";
import { ShapePicture } from "../../shared/pictures/shape-picture.js";
import { bound } from "../../shared/state/bound.js";
import { isInteger, isList, isOneOf, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { Slider } from "../../shared/ui/controls.js";
import { Equation, Matrix } from "../hubs/derivation.js";
import { type FoldedTree, TreeFigure } from "../hubs/tree-figure.js";
import { Lesson } from "./lesson.js";
import { leavesOf, ringOf, useLatestResult, withPractice } from "./practice.js";
import { useGoal } from "./progress.js";

const CHILDREN = ["x", "y", "z"];
const MOST_LEAVES = 4;
const ROOT = "root";

/** Each shape, and its edges below a vertex r. */
const SHAPES = [
  { name: "Two different branches", shape: "((()())(()))", edges: "r-a,a-b,a-c,r-d,d-e" },
  { name: "Two alike branches", shape: "((())(()))", edges: "r-a,a-b,r-c,c-d" },
  { name: "A branch and a leaf", shape: "((()())())", edges: "r-a,a-b,a-c,r-d" },
];

/** With a triangle at the root of both trees, the motif's instances are the shape's copies. */
function derive(leaves: readonly number[], { shape, edges }: (typeof SHAPES)[number]) {
  const host = [
    ...ringOf([ROOT, "p", "q"]),
    ...CHILDREN.flatMap((child, at) => [[ROOT, child] as const, ...leavesOf(child, leaves[at])]),
  ];
  return withPractice(host, async (network) => ({
    names: network.data.names,
    forest: new Forest(await network.structure()),
    derivation: await network.derive(ROOT, shape),
    copies: (await network.instances(`r-p,p-q,q-r,${edges}`, { limit: 1000 })).instances
      .map((copy) => copy.sort())
      .sort(),
  }));
}

/** The matrix with nothing folded, and its columns in the order of the tree. */
function unfolded(derivation: Derivation): Derivation {
  const { rows, columns } = derivation;
  const repeated = <T,>(items: readonly T[]): T[] =>
    items.flatMap((item, row) => new Array<T>(rows[row].times).fill(item));
  return {
    ...derivation,
    rows: repeated(rows).map(({ shape }) => ({ shape, times: 1 })),
    columns: columns
      .flatMap(({ vertices, cells }) =>
        vertices.map((vertex) => ({ vertices: [vertex], cells: repeated(cells) })),
      )
      .sort((a, b) => a.vertices[0] - b.vertices[0]),
  };
}

/** The permanent's terms that are not 0, each as the column that it gives to each row. */
function termsOf({ rows, columns }: Derivation): number[][] {
  let terms: number[][] = [[]];
  for (const row of rows.keys()) {
    const usable = [...columns.keys()].filter((column) => columns[column].cells[row] > 0n);
    terms = terms.flatMap((term) =>
      usable.filter((column) => !term.includes(column)).map((column) => [...term, column]),
    );
  }
  return terms;
}

function Worked({ worked }: { worked: Awaited<ReturnType<typeof derive>> }): JSX.Element {
  const { names, forest, copies } = worked;
  const derivation = unfolded(worked.derivation);
  const { rows, columns } = derivation;
  const [cursor, setCursor] = useState({ copies, at: -1 });
  const at = cursor.copies === copies ? cursor.at : -1;
  const inCopy = (vertex: number): boolean => copies[at]?.includes(names[vertex]);
  const subtree = (id: number): FoldedTree => ({
    id,
    times: 1,
    children: forest.children(id).map(subtree),
  });
  const shapeInCopy = (vertex: number): string =>
    `(${forest.children(vertex).filter(inCopy).map(shapeInCopy).join("")})`;
  const terms = termsOf(derivation);
  const lit = terms.filter((term) =>
    term.every((column, row) => shapeInCopy(columns[column].vertices[0]) === rows[row].shape),
  );
  useGoal(at >= 0 && derivation.symmetry > 1n);
  return (
    <>
      <div class="permanent-pair">
        <div>
          <TreeFigure
            tree={subtree(names.indexOf(ROOT))}
            label="The tree at a root"
            width={330}
            height={150}
            radius={8}
            look={({ id }, depth) => ({
              color: depth === 0 ? "var(--core)" : undefined,
              ringed: depth === 0,
              name: depth === 1 ? names[id] : undefined,
              faded: at >= 0 && !inCopy(id),
            })}
          />
          <button
            type="button"
            class="button small"
            disabled={copies.length === 0}
            onClick={() => setCursor({ copies, at: (at + 1) % copies.length })}
          >
            {at < 0 ? "Show the copies" : `Copy ${at + 1} of ${copies.length} ›`}
          </button>
        </div>
        <Matrix
          {...{ derivation, forest, names }}
          isMarked={(row, column) => lit[0]?.[row] === column}
        />
      </div>
      <p class="permanent-sum" data-testid="terms">
        <span class="muted">permanent =</span> {terms.length === 0 && "0"}
        {terms.map((term, index) => {
          const product = term.map((column, row) => columns[column].cells[row]).join("·");
          return (
            <Fragment key={term.join()}>
              {index > 0 && " + "}
              {lit.includes(term) ? <mark>{product}</mark> : product}
            </Fragment>
          );
        })}
      </p>
      <Equation derivation={derivation} />
    </>
  );
}

const grown = saved(
  "lessons.permanent.leaves",
  [3, 2, 1],
  isList(isInteger(0, MOST_LEAVES), CHILDREN.length),
);
const hung = saved(
  "lessons.permanent.shape",
  SHAPES[0].shape,
  isOneOf(...SHAPES.map(({ shape }) => shape)),
);

export function PermanentLesson(): JSX.Element {
  const { value: leaves, onChange: setLeaves } = bound(grown);
  const chosen = SHAPES.find(({ shape }) => shape === hung.value) ?? SHAPES[0];
  const worked = useLatestResult(useTask(() => derive(leaves, chosen), [leaves, chosen]));
  return (
    <Lesson
      text={
        <>
          <p>
            In how many ways does a shape hang from a root? That is its <dfn>multiplier</dfn>. Make
            a table of how often each branch of the shape (a row) fits under each child of the root
            (a column).
          </p>
          <p>
            Give each row a column of its own, multiply those cells, and add up over all such
            choices. That sum is the <dfn>permanent</dfn>. The Hubs tab shows it for any network.
          </p>
        </>
      }
      tryIt="Choose the shape with two alike branches, and show its copies."
      answer="Each copy lights two terms, since its alike branches can swap. So we divide by 2."
    >
      <div class="lesson-sliders">
        <fieldset class="lesson-chips" aria-label="Shape">
          {SHAPES.map((choice) => (
            <button
              key={choice.name}
              type="button"
              class="button"
              aria-label={choice.name}
              title={choice.name}
              aria-pressed={choice === chosen}
              onClick={() => bound(hung).onChange(choice.shape)}
            >
              <ShapePicture shape={choice.shape} height={32} />
            </button>
          ))}
        </fieldset>
        {CHILDREN.map((child, at) => (
          <Slider
            key={child}
            label={`Leaves at ${child}`}
            value={leaves[at]}
            min={0}
            max={MOST_LEAVES}
            onChange={(value) => setLeaves(leaves.with(at, value))}
          />
        ))}
      </div>
      {worked && <Worked worked={worked} />}
    </Lesson>
  );
}
