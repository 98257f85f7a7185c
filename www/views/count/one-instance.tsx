// One instance, marked unasked, with the sentence that ties the count to a root and its multiplier.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { CountResult, RootCount, ShapeCount } from "../../engine/index.js";
import { select } from "../../shared/drawing/gestures.js";
import { marksInstance } from "../../shared/drawing/settings.js";
import {
  arranging,
  isMarkable,
  isUpToDate,
  onEditClick,
  scene,
} from "../../shared/drawing/state.js";
import { instancesOf } from "../../shared/files/roots.js";
import { parseShape, type Shape } from "../../shared/pictures/shape.js";
import { ShapePicture } from "../../shared/pictures/shape-picture.js";
import { highlight, peeledLayers, selection, sizes, widths } from "../../shared/state/marks.js";
import { query } from "../../shared/state/query.js";
import { type TaskRun, useTask } from "../../shared/state/task.js";
import { useMarks } from "../../shared/state/use-marks.js";
import { readable } from "../../shared/ui/format.js";
import { HelpTerm } from "../../shared/ui/help-term.js";
import { nameText } from "../../shared/ui/vertex-name.js";
import { numbersIn } from "../instances/use-sample.js";
import { clearest } from "./clearest.js";

const DRAWS = 12;
const MOST_NAMES = 6;

interface Candidates {
  instances: number[][];
  /** The root whose tree they all reach into, and what hangs there. */
  hanging?: { at: RootCount; row: ShapeCount };
}

const bracketed = (children: string[]): string => `(${children.sort().join("")})`;
const withoutLabels = ({ children }: Shape): string => bracketed(children.map(withoutLabels));

/** Some instances at the busiest root if a good part of the count is on the boundary, or else any. */
async function findCandidates(result: CountResult, run: TaskRun): Promise<Candidates> {
  const { network, motif, structure } = query();
  const at = 4n * result.boundary >= result.count ? result.roots.at(0) : undefined;
  const options = { ...run, induced: result.induced, root: at?.root, limit: DRAWS, seed: 1 };
  const drawn = (await network.instances(motif.text, options)).instances.map((names) =>
    names.flatMap((name) => numbersIn(network).get(name) ?? []),
  );
  if (!at) return { instances: drawn };
  const shapeIn = (vertices: number[], top = at.vertex): string =>
    bracketed(
      vertices.filter((it) => structure.parent[it] === top).map((it) => shapeIn(vertices, it)),
    );
  const atRoot = drawn.filter((vertices) => vertices.includes(at.vertex));
  for (const shape of atRoot.map((vertices) => shapeIn(vertices))) {
    const rows = at.shapes.filter(
      (row) => withoutLabels(parseShape(row.shape, Infinity)) === shape,
    );
    // Rows that differ only in their directions or types cannot be told apart here.
    if (rows.length !== 1) continue;
    const instances = atRoot.filter((vertices) => shapeIn(vertices) === shape);
    return { instances, hanging: { at, row: rows[0] } };
  }
  return { instances: drawn };
}

/** The first of them until the layout stands, and then the one that shows best in it. */
function useClearest(instances: number[][] | undefined): number[] | undefined {
  const isLaidOut = isMarkable.value && isUpToDate.value && arranging.status.value === "done";
  return useMemo(() => {
    const drawn = isLaidOut ? scene.peek() : undefined;
    return drawn && instances ? clearest(drawn, instances) : instances?.[0];
  }, [instances, isLaidOut]);
}

export function OneInstance({ result }: { result: CountResult }): JSX.Element | null {
  const { network, structure } = query();
  const isWanted = marksInstance.value;
  const found = useTask(isWanted ? (run) => findCandidates(result, run) : undefined, [
    result,
    isWanted,
  ]).result.value;
  const vertices = useClearest(found?.instances);
  const hasOtherMark = selection.value !== null || highlight.value !== undefined;
  const isDrawingInUse = Boolean(
    sizes.value || widths.value || peeledLayers.value || onEditClick.value,
  );
  const isMarked = !hasOtherMark && !isDrawingInUse;
  useMarks(() => isMarked && { halo: vertices }, [vertices, isMarked]);
  if (!found || !vertices) return null;

  let subject = <mark>The one in yellow</mark>;
  if (isDrawingInUse) subject = <>One of them</>;
  else if (hasOtherMark) {
    subject = (
      <button type="button" class="link" title="Mark it again" onClick={() => select(undefined)}>
        One of them
      </button>
    );
  }
  if (!found.hanging) {
    const names = vertices.map((vertex) => nameText(network.data.names[vertex], 20));
    const rest = names.length > MOST_NAMES ? [`${names.length - MOST_NAMES} more`] : [];
    return (
      <p class="one-instance" data-testid="one-instance">
        {subject} is on{" "}
        {new Intl.ListFormat("en-GB").format([...names.slice(0, MOST_NAMES), ...rest])}.
      </p>
    );
  }
  const { at, row } = found.hanging;
  return (
    <p class="one-instance" data-testid="one-instance">
      {subject} hangs{" "}
      <ShapePicture
        shape={row.shape}
        height={26}
        foldAbove={3}
        coreness={structure.coreness[at.vertex]}
      />{" "}
      from the <HelpTerm term="root" /> <strong>{nameText(at.root, 20)}</strong>, whose tree has{" "}
      <strong>{readable(row.multiplier)}</strong> of those (the <HelpTerm term="multiplier" />
      ); with {readable(row.placements)}{" "}
      <HelpTerm term="placements">{row.placements === 1n ? "way" : "ways"}</HelpTerm> to place the
      rest, that makes <strong>{readable(instancesOf(row))}</strong> of the {readable(result.count)}
      .
    </p>
  );
}
