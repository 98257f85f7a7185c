// Lesson 2: the reader peels a network, layer by layer, down to its cores.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { peeledLayers } from "../../shared/state/marks.js";
import type { OpenNetwork } from "../../shared/state/network.js";
import { isInteger, orNull, saved } from "../../shared/state/saved.js";
import { lessonNetwork } from "../../shared/state/screen.js";
import { verticesWhere } from "../../shared/state/use-marks.js";
import { grouped } from "../../shared/ui/format.js";
import { PeelSlider } from "../profile/onion.js";
import { Lesson } from "./lesson.js";
import { useGoal } from "./progress.js";
import { FIGURE_1, LessonDrawing, useLessonNetwork } from "./subject.js";

/** Null until the reader peels. Older links have their layers in the explorer's own setting. */
const layers = saved("lessons.peeled", null, orNull(isInteger(0, 2 ** 32)));

function partsOf({ structure: { coreness, root } }: OpenNetwork) {
  return [
    { name: "1-shell", look: "shell", vertices: verticesWhere(coreness, (k) => k < 2) },
    { name: "2-core", look: "core", vertices: verticesWhere(coreness, (k) => k >= 2) },
    {
      name: "Roots",
      look: "root",
      vertices: verticesWhere(coreness, (k, vertex) => k >= 2 && root[vertex] === vertex),
    },
  ];
}

function Figure({ open }: { open: OpenNetwork }): JSX.Element {
  const parts = useMemo(() => partsOf(open), [open]);
  const [lit, setLit] = useState<string>();
  const peeled = layers.value ?? (lessonNetwork.value === null ? peeledLayers.value : 0);
  const shellLayers = open.info.onion.filter(({ coreness }) => coreness < 2).length;
  useGoal(layers.value === shellLayers);
  if (open.info.vertices === 0) return <p class="muted">This network has nothing to peel.</p>;
  return (
    <>
      <LessonDrawing
        open={open}
        peeledLayers={lit ? 0 : peeled}
        lit={parts.find(({ name }) => name === lit)?.vertices}
      />
      <div class="lesson-controls">
        <PeelSlider
          info={open.info}
          value={peeled}
          onChange={(value) => {
            layers.value = value;
            setLit(undefined);
          }}
        />
        <fieldset class="lesson-parts" aria-label="Light a part">
          {parts.map(({ name, look, vertices }) => (
            <button
              key={name}
              type="button"
              class="button"
              disabled={vertices.length === 0}
              aria-pressed={name === lit}
              onClick={() => setLit(name === lit ? undefined : name)}
            >
              <span class={`swatch swatch-${look}`} />
              {name} <strong>{grouped(vertices.length)}</strong>
            </button>
          ))}
        </fieldset>
      </div>
    </>
  );
}

export function PeelingLesson(): JSX.Element {
  const open = useLessonNetwork(FIGURE_1);
  return (
    <Lesson
      text={
        <>
          <p>
            Pluck every leaf. That makes new leaves, so pluck again until there are none. What came
            off is the <dfn>1-shell</dfn>, and it is nothing but trees.
          </p>
          <p>
            What stays is the <dfn>2-core</dfn>, where all the cycles are. A core vertex that holds
            a tree is a <dfn>root</dfn>. Go on with vertices of degree 2 to reach the 3-core, and so
            on. A vertex’s <dfn>coreness</dfn> is the deepest core it is in.
          </p>
        </>
      }
      tryIt="Peel one layer at a time, until just the 2-core is left."
      answer="No leaf is left: each vertex that stays has two neighbours that stay."
    >
      {open && <Figure open={open} />}
    </Lesson>
  );
}
