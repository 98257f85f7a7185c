// Lesson 1: the reader finds every 3-vertex path of a small network by hand.
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { isList, isOneOf, isString, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { Board, FoundSlots, keyOf, type Place, toggled, verdictColor } from "./board.js";
import { Lesson } from "./lesson.js";
import { type NamedEdge, useLatestResult, withPractice } from "./practice.js";
import { useGoal } from "./progress.js";

const PLACES: Record<string, Place> = {
  1: [26, 24],
  2: [26, 112],
  3: [104, 68],
  4: [186, 68],
  5: [258, 24],
  6: [258, 112],
};
const EDGES = ["12", "13", "23", "34", "45", "46"].map(([a, b]): NamedEdge => [a, b]);
const PATH = {
  vertices: 3,
  edges: [
    [0, 1],
    [1, 2],
  ],
} as const;

const picks = saved(
  "lessons.instance.picked",
  [],
  isList(isOneOf(...Object.keys(PLACES)), 0, PATH.vertices),
);
/** The instances found before the vertices that are picked now. */
const foundBefore = saved("lessons.instance.found", [], isList(isString, 0, Infinity));

function judge(picked: readonly string[], isInstance: boolean, isNew: boolean): string {
  if (picked.length < PATH.vertices) return `Pick ${PATH.vertices - picked.length} more.`;
  if (isInstance && isNew) return "Yes: two edges, and none between the ends.";
  if (isInstance) return "You have that one. In any order, it is the same set.";
  return EDGES.filter((edge) => edge.every((end) => picked.includes(end))).length > 2
    ? "No: the third edge comes along too, and makes a triangle."
    : "No: these three are not connected.";
}

function findInstances(): Promise<string[]> {
  return withPractice(EDGES, async (network) =>
    (await network.instances("path:3", { limit: 100 })).instances.map(keyOf),
  );
}

function Puzzle({ instances }: { instances: string[] }): JSX.Element {
  const picked = picks.value;
  const earlier = foundBefore.value.filter((key) => instances.includes(key));
  const isInstance = instances.includes(keyOf(picked));
  const isNew = isInstance && !earlier.includes(keyOf(picked));
  const found = isNew ? [...earlier, keyOf(picked)] : earlier;
  const color = verdictColor(picked.length === PATH.vertices, isInstance);
  useGoal(found.length === instances.length);

  function toggle(name: string): void {
    batch(() => {
      picks.value = toggled(picked, name, PATH.vertices);
      foundBefore.value = found;
    });
  }

  return (
    <div class="puzzle">
      <Board
        width={284}
        height={136}
        radius={15}
        places={PLACES}
        edges={EDGES}
        picked={picked}
        color={color}
        onToggle={toggle}
      />
      <p role="status" data-testid="verdict">
        {isNew && found.length === instances.length ? (
          <strong>That is all of them: the count is {instances.length}.</strong>
        ) : (
          judge(picked, isInstance, isNew)
        )}
      </p>
      <FoundSlots found={found} of={instances.length}>
        <MotifPicture motif={PATH} size={26} label="The 3-vertex path" />
      </FoundSlots>
    </div>
  );
}

export function InstanceLesson(): JSX.Element {
  const instances = useLatestResult(useTask(findInstances, []));
  return (
    <Lesson
      text={
        <>
          <p>
            A <dfn>motif</dfn> is a small pattern. An <dfn>instance</dfn> of it is a set of vertices
            that, with <em>all</em> the edges between them, has exactly that pattern.
          </p>
          <p>
            You choose the vertices and the edges come along: that is what <dfn>induced</dfn> means.
            And a set counts once, however many ways the motif can be laid on it.
          </p>
        </>
      }
      tryIt="Find every 3-vertex path by picking three vertices at a time. What about 1, 2 and 3?"
      answer="The set 1, 2, 3 holds a path, but it induces a triangle, so it is not among them."
    >
      {instances && <Puzzle instances={instances} />}
    </Lesson>
  );
}
