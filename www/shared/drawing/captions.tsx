// The words over and under the drawing.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { typeAt, vertexTypes } from "../graph/attributes.js";
import { EdgeKey, VertexKey } from "../pictures/marks.js";
import { induced, total } from "../state/count.js";
import { highlight, peeledLayers, selection } from "../state/marks.js";
import { motif, motifTitle } from "../state/motif.js";
import { closePreview, current, preview } from "../state/network.js";
import { narrowingSteps } from "../state/question.js";
import { beforeChange, countEverything } from "../state/revise.js";
import { IconButton } from "../ui/controls.js";
import { counted, grouped, readable } from "../ui/format.js";
import { HelpTerm } from "../ui/help-term.js";
import { hovered } from "./gestures.js";
import { displayName } from "./labels.js";
import type { Scene } from "./scene.js";
import { isMarkable, scene, view } from "./state.js";
import { corenessChanges, partSize } from "./summaries.js";
import { dotScale, screenX, screenY } from "./view.js";

function describe({ open, neighbours, forest }: Scene, vertex: number): string {
  const { coreness, layer, parent } = open.structure;
  const { data } = open.network;
  const facts = [typeAt(vertexTypes(data), vertex), `degree ${grouped(neighbours[vertex].length)}`];
  if (data.directed) {
    const ends = [new Set<number>(), new Set<number>()];
    data.edges.forEach((end, at) => {
      if (end === vertex) ends[at % 2].add(data.edges[at ^ 1]);
    });
    facts[1] += ` (${grouped(ends[0].size)} out, ${grouped(ends[1].size)} in)`;
  }
  facts.push(`coreness ${coreness[vertex]}`, `layer ${layer[vertex]}`);
  const below = forest.below[vertex];
  if (below > 0) {
    const treeDegree = forest.children(vertex).length + Number(parent[vertex] >= 0);
    facts.push(`${counted(below, "vertex", "vertices")} in its tree`);
    if (treeDegree < neighbours[vertex].length) facts.push(`tree degree ${grouped(treeDegree)}`);
  }
  return facts.filter(Boolean).join(" · ");
}

export function Tooltip(): JSX.Element | null {
  const vertex = hovered.value;
  if (vertex === undefined) return null;
  const shown = scene.value;
  const now = view.value;
  if (!shown || !now || !(vertex in shown.neighbours)) return null;
  const [x, y] = [screenX(now, shown.x[vertex]), screenY(now, shown.y[vertex])];
  const gap = shown.radius[vertex] * dotScale(now) + 10;
  const above = y > 90;
  // Sliding by the same share as its place across the drawing keeps it inside at both sides.
  const translate = `${(-100 * x) / now.width}% ${above ? "-100%" : "0"}`;
  return (
    <div
      class="tooltip"
      role="tooltip"
      style={{ left: `${x}px`, top: `${above ? y - gap : y + gap}px`, translate }}
    >
      <strong class="clipped">{displayName(shown, vertex)}</strong>
      <span class="hint">{describe(shown, vertex)}</span>
    </div>
  );
}

function Chip(props: {
  title: string;
  detail?: string;
  clear: string;
  onClear(): void;
}): JSX.Element {
  return (
    <div class="chip" title={props.detail}>
      <strong class="clipped">{props.title}</strong>
      {props.detail && <span class="hint clipped">{props.detail}</span>}
      <IconButton icon="close" label={props.clear} onClick={props.onClear} />
    </div>
  );
}

/** The count before the latest change and after it, and who crossed a core's border. */
function ChangeChip(): JSX.Element | null {
  const before = beforeChange.value;
  const changes = useMemo(() => (before ? corenessChanges(before.open, before.now) : []), [before]);
  if (!before?.motif || before.now !== current.value || before.motif !== motif.value) return null;
  const [from, to] = [before.total, total.value].map((count) =>
    count === undefined ? "…" : readable(count),
  );
  const what = `${induced.value ? "Instances" : "Copies"} of the ${motifTitle(before.motif)}`;
  const change = before.total === total.value ? `still ${to}` : `from ${from} to ${to}`;
  const counts = before.total === undefined ? [] : [`${what}: ${change}`];
  const [first, ...rest] = [...counts, ...changes];
  if (!first) return null;
  return (
    <Chip
      title={first}
      detail={rest.join("; ")}
      clear="Dismiss the change"
      onClear={() => {
        beforeChange.value = undefined;
      }}
    />
  );
}

/** Says why the drawing looks as it does, each reason with its way back. */
export function Chips(): JSX.Element {
  const shown = isMarkable.value ? scene.value : undefined;
  const vertex = selection.value;
  const open = current.value;
  const steps = open ? narrowingSteps(open) : [];
  return (
    <div class="chips" aria-live="polite" data-testid="marks">
      {preview.value && (
        <Chip
          title={preview.value.title}
          detail="The counts are still for your network"
          clear="Back to your network"
          onClear={closePreview}
        />
      )}
      {open && steps.length > 0 && (
        <Chip
          title={`Counting only: ${steps.join("; ")}`}
          detail={partSize(open)}
          clear="Count the whole network"
          onClear={countEverything}
        />
      )}
      {!preview.value && <ChangeChip />}
      {shown && highlight.value && (
        <Chip
          title={highlight.value.label}
          clear="Clear the highlight"
          onClear={() => {
            highlight.value = undefined;
          }}
        />
      )}
      {shown && !highlight.value && vertex !== null && vertex in shown.neighbours && (
        <Chip
          title={displayName(shown, vertex)}
          detail={describe(shown, vertex)}
          clear="Clear the selection"
          onClear={() => {
            selection.value = null;
          }}
        />
      )}
      {shown && peeledLayers.value > 0 && (
        <Chip
          title={`${counted(peeledLayers.value, "layer")} peeled`}
          clear="Put the layers back"
          onClear={() => {
            peeledLayers.value = 0;
          }}
        />
      )}
    </div>
  );
}

export function Legend(): JSX.Element {
  const entries = scene.value?.legend ?? [];
  return (
    <ul class={entries.length > 8 ? "legend long" : "legend"} aria-label="Legend">
      {entries.map(({ label, term, size, color, ringed, outline, edge }, at) => (
        <li key={at}>
          {edge && <EdgeKey {...edge} />}
          {outline && <VertexKey outline={outline} color={color} />}
          {!edge && !outline && (
            <span class={ringed ? "swatch ringed" : "swatch"} style={{ background: color }} />
          )}
          <span class="clipped">{term ? <HelpTerm term={term}>{label}</HelpTerm> : label}</span>{" "}
          <b>{grouped(size)}</b>
        </li>
      ))}
      {scene.value?.notes.map((note) => (
        <li key={note}>{note}</li>
      ))}
    </ul>
  );
}
