// One hub in detail: its tree, the shapes that can hang there, and each one's multiplier.
import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { findHanging, type Hub, type ShapeCount } from "../../engine/index.js";
import { visit } from "../../shared/drawing/gestures.js";
import { instancesOf } from "../../shared/files/roots.js";
import { Forest } from "../../shared/graph/forest.js";
import { branchLabels } from "../../shared/pictures/branch-labels.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { isShape } from "../../shared/pictures/shape.js";
import { ShapePicture } from "../../shared/pictures/shape-picture.js";
import { induced } from "../../shared/state/count.js";
import { selection } from "../../shared/state/marks.js";
import { motifTitle } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { isInteger, isList, isPair, isString, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { useMarks } from "../../shared/state/use-marks.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { counted, grouped, percent, readable } from "../../shared/ui/format.js";
import { HelpTerm } from "../../shared/ui/help-term.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { pixelsPerRem, useSize } from "../../shared/ui/use-size.js";
import { nameText, VertexName } from "../../shared/ui/vertex-name.js";
import { Equation, Explanation, Matrix } from "./derivation.js";
import { HubTree, useHubTree } from "./hub-tree.js";

export const KIND_TEXT: Record<Hub["kind"], string> = {
  root: "root",
  inner: "inner",
  top: "tree top",
};

const chosenShape = saved("hubs.shape", "", isString);
/** The way down through the cells, from the hub and its shape on. */
const levels = saved("hubs.levels", [], isList(isPair(isInteger(0, 2 ** 32), isShape), 0, 32));

const MOST_NAMES = 200;

/** The names that a folded tree has no room for, level by level. */
function Names({ vertices }: { vertices: readonly number[] }): JSX.Element {
  const { names } = query().network.data;
  return (
    <details class="hint">
      <summary>The {counted(vertices.length, "vertex", "vertices")} below it, by name</summary>
      <p class="hub-names" data-testid="tree-names">
        {vertices.slice(0, MOST_NAMES).map((vertex) => (
          <button key={vertex} type="button" class="clipped" onClick={() => visit(vertex)}>
            <VertexName name={names[vertex]} longest={18} />
          </button>
        ))}
        {vertices.length > MOST_NAMES && `and ${grouped(vertices.length - MOST_NAMES)} more`}
      </p>
    </details>
  );
}

type Level = [vertex: number, shape: string];

/** Whether a kept way starts at `first` and still leads down this network's tree. */
function leadsDown(path: readonly Level[], first: Level, forest: Forest): boolean {
  return (
    path.at(0)?.join() === first.join() &&
    path.slice(1).every(([vertex], above) => forest.children(path[above][0]).includes(vertex))
  );
}

/** The multiplier of a shape at a vertex, derived, and the way down through the cells. */
function Levels({ first, forest }: { first: Level; forest: Forest }): JSX.Element {
  const { network, structure } = query();
  const { names } = network.data;
  const path = leadsDown(levels.value, first, forest) ? levels.value : [first];
  const trail = useRef<HTMLElement>(null);
  const [vertex, shape] = path[path.length - 1];
  const task = useTask(
    () => network.derive(names[vertex], shape, { induced: induced.peek() }),
    [vertex, shape, induced.value],
  );
  const derivation = task.result.value;
  const go = (next: Level[]): void => {
    levels.value = next;
    // The button that was pressed is about to go, and the keyboard must not lose its place.
    trail.current?.focus({ preventScroll: true });
  };
  return (
    <div class="stack hub-levels">
      <nav class="row" ref={trail} tabIndex={-1} aria-label="Levels">
        <h3>Copies of</h3>
        {path.map(([at, part], depth) => (
          <button
            key={at}
            type="button"
            class="button quiet hub-level"
            aria-current={depth === path.length - 1}
            onClick={() => go(path.slice(0, depth + 1))}
          >
            <ShapePicture shape={part} height={36} coreness={structure.coreness[at]} />
            <span class="clipped">at {nameText(names[at], 16)}</span>
          </button>
        ))}
      </nav>
      {task.status.value === "failed" && <TaskStatus task={task} label="Deriving" />}
      {derivation && (
        <>
          <div class="hub-derivation">
            <Matrix
              {...{ derivation, forest, names }}
              induced={induced.value}
              onOpen={(vertex, shape) => go([...path, [vertex, shape]])}
            />
            <Equation derivation={derivation} />
          </div>
          <p class="hint">
            Rows are the shape’s children and columns those of {nameText(names[vertex], 20)}; equal
            ones are folded. A cell counts the copies of its row in its column
            {derivation.rows.length > 0 ? ": open it to see why." : "."}
          </p>
          <Explanation derivation={derivation} />
        </>
      )}
    </div>
  );
}

function ShapeChoice(props: {
  shapes: readonly ShapeCount[];
  shape: string;
  coreness: number;
}): JSX.Element {
  const { shapes, shape, coreness } = props;
  return (
    <fieldset class="hub-shapes">
      <legend class="hint">
        What can hang here, with its <HelpTerm term="multiplier" /> × <HelpTerm term="placements" />
      </legend>
      {shapes.map((choice) => (
        <button
          key={choice.shape}
          type="button"
          class="button"
          aria-pressed={choice.shape === shape}
          onClick={() => {
            chosenShape.value = choice.shape;
          }}
        >
          <ShapePicture shape={choice.shape} height={35} foldAbove={3} coreness={coreness} />
          <span>
            <strong>
              <BigNumber value={choice.multiplier} maxDigits={7} />
            </strong>{" "}
            × <BigNumber value={choice.placements} maxDigits={7} />
          </span>
        </button>
      ))}
    </fieldset>
  );
}

/** Why one hub holds the instances that it does. */
export function Inspector({ hub, total }: { hub: Hub; total: bigint }): JSX.Element {
  const { network, structure, motif } = query();
  const forest = useMemo(
    () => new Forest(structure, branchLabels(network.data, structure, motif)),
    [structure, motif],
  );
  const treeBox = useRef<HTMLElement>(null);
  const treeWidth = Math.max(120, (16 * useSize(treeBox).width) / pixelsPerRem());
  const tree = useHubTree(forest, hub.vertex, treeWidth);
  const isCut = tree.vertices.some(({ subtree }) => subtree.cut);
  const isFolded = tree.vertices.some(({ subtree }) => subtree.times > 1);
  const isSelected = selection.value === hub.vertex;
  // A selected hub is lit with its tree already, so then the hub alone is marked.
  useMarks(
    () => ({ halo: isSelected ? [hub.vertex] : forest.treeAt(hub.vertex) }),
    [forest, hub.vertex, isSelected],
  );
  const throughHub = hub.shapes.reduce((sum, shape) => sum + instancesOf(shape), 0n);
  const busiest = [...hub.shapes].sort((a, b) =>
    Number(b.multiplier * b.placements - a.multiplier * a.placements),
  );
  const shape = (busiest.find(({ shape }) => shape === chosenShape.value) ?? busiest.at(0))?.shape;
  const hanging = useTask(shape ? () => findHanging(motif.text, shape) : undefined, [
    motif.text,
    shape,
  ]).result.value;
  return (
    <section class="card stack" aria-label="Hub inspector">
      <div class="hub-heading">
        <h2 class="clipped">
          <mark>
            <VertexName name={hub.hub} longest={18} />
          </mark>{" "}
          <span class="hint">{KIND_TEXT[hub.kind]}</span>
        </h2>
        <div>
          <p data-testid="hub-instances">
            <span class="hint">Instances in this tree</span>
            <strong>
              <BigNumber value={hub.instances} />
            </strong>{" "}
            <span class="hint">({percent(hub.instances, total)})</span>
          </p>
          <p data-testid="hub-without" title="The count if everything below this hub were cut off">
            <span class="hint">Without this tree</span>
            <strong>
              <BigNumber value={hub.without} />
            </strong>
          </p>
        </div>
      </div>
      {throughHub > 0n && throughHub < hub.instances && (
        <p class="hint" data-testid="hub-split">
          {nameText(hub.hub, 20)} itself is in {readable(throughHub)} of these
          {hub.kind === "root" && ", the sum of its rows in Count"}. That leaves{" "}
          {readable(hub.instances - throughHub)} wholly below it.
        </p>
      )}
      <div class="hub-pair">
        <figure ref={treeBox}>
          <HubTree tree={tree} label={`The tree below ${hub.hub}`} />
          <figcaption class="hint">
            {isCut ? "Part of its tree" : "Its tree"}: {counted(hub.treeSize, "vertex", "vertices")}{" "}
            below it
          </figcaption>
        </figure>
        <figure data-testid="hanging" data-vertices={hanging?.vertices.length}>
          <MotifPicture
            motif={motif}
            size={84}
            marked={hanging && [hanging.at, ...hanging.vertices]}
            root={hanging?.at}
          />
          <figcaption class="hint">
            {hanging ? "The part that hangs" : `The ${motifTitle(motif)}`}
          </figcaption>
        </figure>
      </div>
      {(isCut || isFolded) && <Names vertices={forest.treeAt(hub.vertex).slice(1)} />}
      {shape ? (
        <>
          <ShapeChoice shapes={busiest} coreness={structure.coreness[hub.vertex]} shape={shape} />
          <Levels key={`${hub.vertex} ${shape}`} first={[hub.vertex, shape]} forest={forest} />
        </>
      ) : (
        <p class="muted">
          {hub.instances > 0n
            ? "Its instances lie wholly below it, so nothing hangs here."
            : `No instance of the ${motifTitle(motif)} reaches into this tree.`}
          {Math.min(...motif.coreness) > 1 && " A motif without a leaf always lies in the 2-core."}
        </p>
      )}
    </section>
  );
}
