// The words over and under the drawing.
import type { JSX } from "preact";
import { highlight, peeledLayers, selection, sizing } from "../state/marks.js";
import { closePreview, preview } from "../state/network.js";
import { IconButton } from "../ui/controls.js";
import { counted, grouped } from "../ui/format.js";
import { hovered } from "./gestures.js";
import { displayName } from "./labels.js";
import type { Scene } from "./scene.js";
import { isMarkable, scene, view } from "./state.js";
import { dotScale, screenX, screenY } from "./view.js";

function describe(shown: Scene, vertex: number): string {
  const { coreness, layer } = shown.open.structure;
  const facts = [
    `degree ${grouped(shown.neighbours[vertex].length)}`,
    `coreness ${coreness[vertex]}`,
    `layer ${layer[vertex]}`,
  ];
  const below = shown.treeAt(vertex).length - 1;
  if (below > 0) facts.push(`${counted(below, "vertex", "vertices")} in its tree`);
  return facts.join(" · ");
}

export function Tooltip(): JSX.Element | null {
  const vertex = hovered.value;
  if (vertex === undefined) return null;
  const [shown, now] = [scene.value, view.value];
  if (!shown || !now || !(vertex in shown.neighbours)) return null;
  const [x, y] = [screenX(now, shown.x[vertex]), screenY(now, shown.y[vertex])];
  const gap = shown.radius[vertex] * dotScale(now) + 10;
  const above = y > 90;
  // Sliding by the same share as its place across the stage keeps it inside at both sides.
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
    <div class="chip">
      <strong class="clipped">{props.title}</strong>
      {props.detail && <span class="hint clipped">{props.detail}</span>}
      <IconButton icon="close" label={props.clear} onClick={props.onClear} />
    </div>
  );
}

/** Says why the drawing looks as it does, each reason with its way back. */
export function Chips(): JSX.Element {
  const shown = isMarkable.value ? scene.value : undefined;
  const vertex = selection.value;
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
      {entries.map(({ label, size, color, ringed }) => (
        <li key={label}>
          <span class={ringed ? "swatch ringed" : "swatch"} style={{ background: color }} />
          {label} <b>{grouped(size)}</b>
        </li>
      ))}
      {isMarkable.value && sizing.value && <li>{sizing.value.label}</li>}
    </ul>
  );
}
