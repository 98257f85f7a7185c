import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { peeledLayers } from "../../shared/state/marks.js";
import { query } from "../../shared/state/query.js";
import { useHighlight, verticesWhere } from "../../shared/state/use-highlight.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { OnionSpectrum, PeelSlider } from "../profile/onion.js";
import { Lesson } from "./lesson.js";

function Parts(): JSX.Element {
  const { info, structure } = query();
  const [lit, setLit] = useState(-1);
  const parts = [
    { name: "1-shell", look: "shell", size: info.shellSize, has: (coreness) => coreness < 2 },
    {
      name: "2-core",
      look: "core",
      size: info.vertices - info.shellSize,
      has: (coreness) => coreness >= 2,
    },
    {
      name: "Roots",
      look: "root",
      size: info.roots,
      has: (coreness, vertex) => coreness >= 2 && structure.root[vertex] === vertex,
    },
  ] satisfies { has(coreness: number, vertex: number): boolean; [field: string]: unknown }[];
  const part = parts[lit];
  useHighlight(
    () =>
      part && {
        vertices: verticesWhere(structure.coreness, part.has),
        label: `${part.name}: ${counted(part.size, "vertex", "vertices")}`,
      },
    [structure, lit],
    () => setLit(-1),
  );
  useEffect(() => setLit(-1), [peeledLayers.value]);
  return (
    <div class="lesson-parts">
      {parts.map(({ name, look, size }, index) => (
        <button
          key={name}
          type="button"
          class="button"
          disabled={size === 0}
          aria-pressed={index === lit}
          onClick={() => setLit(index === lit ? -1 : index)}
        >
          <span class={`swatch swatch-${look}`} />
          {name} <strong>{grouped(size)}</strong>
        </button>
      ))}
    </div>
  );
}

export function PeelingLesson(): JSX.Element {
  const { info } = query();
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
      tryIt="Peel the drawing one layer at a time. How many layers until only the 2-core is left?"
    >
      {info.onion.length > 0 ? (
        <>
          <PeelSlider />
          <OnionSpectrum height={152} />
          <Parts />
        </>
      ) : (
        <p class="muted">This network is empty. Open another one to have something to peel.</p>
      )}
    </Lesson>
  );
}
