// Lesson 7: perfect matchings as copies of one tree in another, which makes counting those #P-complete.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { matchingsAsSubtrees, type Reduction } from "../../engine/index.js";
import { parseShape, type Shape } from "../../shared/pictures/shape.js";
import { bound } from "../../shared/state/bound.js";
import { isBoolean, isList, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { Segmented } from "../../shared/ui/controls.js";
import { counted } from "../../shared/ui/format.js";
import { Term, Terms } from "../hubs/equation.js";
import { type FoldedTree, TreeFigure } from "../hubs/tree-figure.js";
import { Lesson, toggleProps } from "./lesson.js";
import { useLatestResult } from "./practice.js";
import { useGoal } from "./progress.js";

type Adjacency = boolean[][];
type Pair = readonly [left: number, right: number];

const LEFT_COLORS = ["var(--core)", "var(--deep)", "var(--boundary)", "var(--shell)"];
const RIGHT_NAMES = "ABCD";

/** Each left vertex starts with the right vertices level with it and next to it. */
const band = (size: number): Adjacency =>
  Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => Math.abs(i - j) < 2),
  );

/** The branches under one root. Every vertex of a branch has the branch's index as its id. */
function joined(branches: readonly string[]): FoldedTree {
  const subtree = ({ children }: Shape, id: number): FoldedTree => ({
    id,
    times: 1,
    children: children.map((child) => subtree(child, id)),
  });
  const children = branches.map((branch, id) => subtree(parseShape(branch, Infinity), id));
  return { id: -1, times: 1, children };
}

/** The vertices of one copy of `pattern` in `host`. Siblings in a branch of T are alike, so the first fit will do. */
function copyOf(pattern: FoldedTree, host: FoldedTree): FoldedTree[] | undefined {
  const [wanted] = pattern.children;
  const fits = wanted ? host.children.map((child) => copyOf(wanted, child)).filter(Boolean) : [];
  if (fits.length < pattern.children.length) return undefined;
  return [host, ...fits.slice(0, pattern.children.length).flatMap((fit) => fit ?? [])];
}

function Bipartite(props: {
  adjacent: Adjacency;
  onChange(next: Adjacency): void;
  onPoint(pair: Pair): void;
}): JSX.Element {
  const { adjacent, onChange, onPoint } = props;
  const y = (index: number): number => 14 + (index * 122) / (adjacent.length - 1);
  return (
    <fieldset class="lesson-board bipartite" aria-label="A bipartite graph">
      <svg viewBox="0 0 150 150" role="none">
        {adjacent.flatMap((row, i) =>
          row.map((on, j) => {
            const toggle = (): void => onChange(adjacent.with(i, row.with(j, !on)));
            const point = (): void => onPoint([i, j]);
            const d = `M14 ${y(i)}L136 ${y(j)}`;
            const along = 0.27;
            const slope = y(j) - y(i);
            return (
              <g
                key={d}
                {...toggleProps(`Edge ${i + 1} to ${RIGHT_NAMES[j]}`, on, toggle)}
                {...{ onPointerEnter: point, onFocus: point }}
              >
                <path d={d} stroke="transparent" stroke-width={7} />
                <path
                  d={d}
                  stroke={on ? LEFT_COLORS[i] : "var(--line-strong)"}
                  stroke-width={on ? 2.5 : 1}
                  stroke-dasharray={on ? undefined : "3 3"}
                />
                <circle
                  cx={14 + 122 * along}
                  cy={y(i) + slope * along}
                  r={4.2}
                  fill={on ? LEFT_COLORS[i] : "var(--card)"}
                  stroke={on ? LEFT_COLORS[i] : "var(--edge)"}
                />
              </g>
            );
          }),
        )}
        {adjacent.flatMap((_, index) =>
          (
            [
              [14, LEFT_COLORS[index], index + 1],
              [136, "var(--line-strong)", RIGHT_NAMES[index]],
            ] as const
          ).map(([x, color, name]) => (
            <g key={name} transform={`translate(${x} ${y(index)})`}>
              <circle r={11} fill="var(--card)" stroke={color} stroke-width={3} />
              <text y={4.5}>{name}</text>
            </g>
          )),
        )}
      </svg>
    </fieldset>
  );
}

/** T and S, with the copy of one branch of T in one branch of S coloured in. */
function Trees({ reduction, pair }: { reduction: Reduction; pair: Pair }): JSX.Element {
  const pattern = joined(reduction.patternChildren);
  const host = joined(reduction.hostChildren);
  const [left, right] = pair.map((index) => Math.min(index, pattern.children.length - 1));
  const copy = copyOf(pattern.children[left], host.children[right]) ?? [];
  const size = { width: 370, height: 140, radius: pattern.children.length > 3 ? 4 : 5 };
  return (
    <div class="hardness-side">
      <TreeFigure
        tree={pattern}
        label="The tree T"
        {...size}
        look={({ id }, depth) => ({
          color: LEFT_COLORS[id] ?? "var(--edge)",
          name: ["T", `${id + 1}`][depth],
        })}
      />
      <TreeFigure
        tree={host}
        label="The tree S"
        {...size}
        look={(vertex, depth) => ({
          color: copy.includes(vertex) ? LEFT_COLORS[left] : "var(--line-strong)",
          name: ["S", RIGHT_NAMES[vertex.id]][depth],
        })}
      />
      <p class="hint" data-testid="fit">
        Branch {left + 1} fits branch {RIGHT_NAMES[right]} in{" "}
        {counted(reduction.copies[left][right], "way")}.
      </p>
    </div>
  );
}

function isAdjacency(value: unknown): value is Adjacency {
  return (
    Array.isArray(value) && isList(isList(isBoolean, value.length), 2, RIGHT_NAMES.length)(value)
  );
}

const bipartite = saved("lessons.hardness.edges", band(3), isAdjacency);

export function HardnessLesson(): JSX.Element {
  const { value: adjacent, onChange: setAdjacent } = bound(bipartite);
  const [pair, setPair] = useState<Pair>([1, 1]);
  const reduction = useLatestResult(useTask(() => matchingsAsSubtrees(adjacent), [adjacent]));
  useGoal(reduction?.matchings === 0n);
  return (
    <Lesson
      text={
        <>
          <p>
            A <dfn>perfect matching</dfn> pairs each number with its own letter, along edges.
            Counting them is <dfn>#P-complete</dfn>: nobody expects a quick way.
          </p>
          <p>
            The trees are built so that branch 1 of <i>T</i> fits branch A of <i>S</i> once if the
            edge 1–A is there, and otherwise not at all. So each copy of <i>T</i> in <i>S</i> is a
            matching, and counting subtrees is as hard. We are quick only because motifs are small.
          </p>
        </>
      }
      tryIt="Point at an edge to see its branch in S. Switch edges until no matching is left."
      answer="The copies went with the matchings: the two numbers never differ."
    >
      <div class="hardness">
        <div class="hardness-side">
          <Segmented
            label="Vertices on each side"
            value={adjacent.length}
            options={[2, 3, 4].map((size) => [size, `${size}×${size}`])}
            onChange={(size) => setAdjacent(band(size))}
          />
          <Bipartite adjacent={adjacent} onChange={setAdjacent} onPoint={setPair} />
        </div>
        {reduction && <Trees reduction={reduction} pair={pair} />}
      </div>
      {reduction && (
        <Terms aria-live="polite">
          <Term caption="perfect matchings" tone="result" testId="matchings">
            <BigNumber value={reduction.matchings} />
          </Term>
          <Term sign="=" caption="copies of T in S" tone="result" testId="subtrees">
            <BigNumber value={reduction.subtrees} />
          </Term>
        </Terms>
      )}
    </Lesson>
  );
}
