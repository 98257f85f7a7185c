// A hub's tree, growing to the right. Each name stands above the level stretch of edge that leads
// to its vertex, where nothing else is drawn, so no name can cross an edge or another name.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { palette } from "../../shared/drawing/palette.js";
import { textWidth } from "../../shared/drawing/pen.js";
import type { Forest } from "../../shared/graph/forest.js";
import { Branch, Dot, outlineOf } from "../../shared/pictures/marks.js";
import { corenessColor } from "../../shared/pictures/small-graph.js";
import { query } from "../../shared/state/query.js";
import { grouped } from "../../shared/ui/format.js";
import { nameText } from "../../shared/ui/vertex-name.js";
import { foldTree } from "./fold-tree.js";
import type { FoldedTree } from "./tree-figure.js";

const ROW = 22;
const RADIUS = 4.5;
const FONT_SIZE = 10.5;
const LONGEST_NAME = 10;
const MOST_ROWS = 10;
const MOST_LEVELS = 6;
/** From a vertex to the upright that its children branch from. */
const STEM = 9;
/** The room right of the last level, for the stub that marks what is left out. */
const STUB = 18;

interface Placed {
  subtree: FoldedTree;
  parent?: Placed;
  depth: number;
  row: number;
  text: string;
}

/** Leaves go one to a row, and each parent level with the middle of its children. */
function place(tree: FoldedTree, nameOf: (vertex: number) => string): Placed[] {
  const all: Placed[] = [];
  let rows = 0;
  const visit = (subtree: FoldedTree, parent: Placed | undefined, isShared: boolean): Placed => {
    // Below a vertex that stands for several, a name would be that of only one of them.
    const name = isShared || !parent ? "" : nameOf(subtree.id);
    const text = subtree.times > 1 ? `×${grouped(subtree.times)}` : name;
    const own: Placed = { subtree, parent, depth: parent ? parent.depth + 1 : 0, row: 0, text };
    all.push(own);
    const below = subtree.children.map((child) => visit(child, own, isShared || subtree.times > 1));
    own.row = below.length > 0 ? (below[0].row + below[below.length - 1].row) / 2 : rows++;
    return own;
  };
  visit(tree, undefined, false);
  return all;
}

/** As many levels as fit `width`, with the place of each across. */
function fitTree(forest: Forest, hub: number, width: number) {
  const { names } = query().network.data;
  const look = { size: FONT_SIZE, weight: 600, color: "", font: palette.value.font };
  for (let levels = MOST_LEVELS; ; levels--) {
    const subtree = foldTree(forest, hub, MOST_ROWS, levels);
    const vertices = place(subtree, (vertex) => nameText(names[vertex], LONGEST_NAME));
    const needs = [2 * RADIUS];
    for (const { depth, text } of vertices.slice(1)) {
      const need = STEM + Math.max(16, textWidth(text, look)) + RADIUS + 7;
      needs[depth] = Math.max(needs[depth] ?? 0, need);
    }
    const spare = width - STUB - needs.reduce((a, b) => a + b);
    if (spare < 0 && levels > 1) continue;
    const slack = Math.max(0, Math.min(24, spare / needs.length));
    const across = [needs[0]];
    for (const need of needs.slice(1)) across.push(across[across.length - 1] + need + slack);
    return { vertices, across };
  }
}

export function useHubTree(forest: Forest, hub: number, width: number): ReturnType<typeof fitTree> {
  return useMemo(() => fitTree(forest, hub, width), [forest, hub, width]);
}

export function HubTree(props: { tree: ReturnType<typeof fitTree>; label: string }): JSX.Element {
  const { vertices, across } = props.tree;
  const coreness = query().structure.coreness[vertices[0].subtree.id];
  const width = across[across.length - 1] + STUB;
  const height = ROW * (Math.max(...vertices.map(({ row }) => row)) + 1) + 4;
  const discOf = ({ depth, row }: Placed) => ({
    x: across[depth],
    y: ROW * row + 17,
    radius: RADIUS,
  });
  return (
    <svg
      class="hub-tree"
      role="img"
      aria-label={props.label}
      viewBox={`0 0 ${width} ${height}`}
      font-size={FONT_SIZE}
      style={{ width: `${width / 16}rem` }}
    >
      {vertices.map((vertex) => {
        const { subtree, parent, text } = vertex;
        const disc = discOf(vertex);
        const from = parent && discOf(parent);
        const stub = subtree.children.length > 0 ? `v${ROW / 2}` : `h${STUB - 2}`;
        return (
          <g key={subtree.id}>
            {subtree.cut && <path class="cut" d={`M${disc.x} ${disc.y}${stub}`} />}
            {from && (
              <>
                <path class="stem" d={`M${from.x} ${from.y}h${STEM}`} />
                <path class="stem" d={`M${from.x + STEM} ${from.y}V${disc.y}`} />
                <Branch
                  label={subtree.label}
                  ends={[{ x: from.x + STEM, y: disc.y, radius: 0 }, disc]}
                  width={1.3}
                  head={7}
                />
              </>
            )}
            {text && (
              <text
                class={subtree.times > 1 ? "times" : undefined}
                x={disc.x - RADIUS - 2}
                y={disc.y - 6.5}
              >
                {text}
              </text>
            )}
          </g>
        );
      })}
      {vertices.flatMap((vertex) => {
        const { subtree, parent } = vertex;
        const isRoot = !parent && coreness > 1;
        const disc = discOf(vertex);
        // A small pile stands for alike siblings.
        return (subtree.times > 1 ? [5, 2.5, 0] : [0]).map((offset) => (
          <Dot
            key={`${subtree.id} ${offset}`}
            x={disc.x + offset}
            y={disc.y}
            radius={parent ? RADIUS : 1.3 * RADIUS}
            outline={outlineOf(subtree.label?.type)}
            fill={isRoot ? corenessColor(coreness) : "var(--shell)"}
            stroke={isRoot ? "var(--text)" : "var(--card)"}
            strokeWidth={isRoot ? 1.6 : 0.8}
          />
        ));
      })}
    </svg>
  );
}
