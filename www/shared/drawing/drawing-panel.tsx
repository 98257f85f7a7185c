// The drawing with all that stands around it: search, layouts, style, legend and zoom.
import { batch } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { type LayoutKind, layoutsFor } from "../layout/client.js";
import { alone, camera, moves } from "../state/marks.js";
import type { OpenNetwork } from "../state/network.js";
import { IconButton, Segmented } from "../ui/controls.js";
import { counted, grouped } from "../ui/format.js";
import { fitAll, zoomBy } from "./camera.js";
import { Chips, Legend, Tooltip } from "./captions.js";
import { ZOOM_STEP } from "./gestures.js";
import { Search } from "./search.js";
import { layoutChoice } from "./settings.js";
import {
  arranging,
  isDrawable,
  isUpToDate,
  layoutKind,
  MAX_EDGES,
  MAX_VERTICES,
  networkToDraw,
  onEditClick,
} from "./state.js";
import { edgesText } from "./summaries.js";
import "./drawing-panel.css";
import { StyleMenu } from "./style-menu.js";
import { lacksWebGl, Surface } from "./surface.js";
import { useKeepInView } from "./use-keep-in-view.js";

const LAYOUT_NAMES: Record<LayoutKind, string> = {
  core: "Core–periphery",
  force: "Force",
  layers: "Layers",
  rows: "Two rows",
  stored: "From file",
};

function chooseLayout(kind: LayoutKind): void {
  batch(() => {
    layoutChoice.value = kind;
    camera.value = null;
  });
}

function Message({ open }: { open: OpenNetwork | undefined }): JSX.Element | null {
  if (!open) return null;
  if (open.info.vertices === 0) {
    return (
      <p class="drawing-message drawing-empty">
        {onEditClick.value ? "Click anywhere to add a vertex." : "This network has no vertices."}
      </p>
    );
  }
  if (!isDrawable(open)) {
    return (
      <p class="drawing-message">
        <strong>Too large to draw, but it is still counted.</strong>
        The drawing takes up to {grouped(MAX_VERTICES)} vertices and {grouped(MAX_EDGES)} edges.
      </p>
    );
  }
  if (arranging.status.value === "running") {
    return isUpToDate.value ? (
      <p class="drawing-refining hint">Refining the layout…</p>
    ) : (
      <p class="drawing-message patient">Laying out…</p>
    );
  }
  if (arranging.status.value !== "failed") return null;
  return (
    <p class="drawing-message" role="alert">
      The layout failed: {arranging.error.value}.
      <button type="button" class="button small" onClick={() => arranging.retry()}>
        Try again
      </button>
    </p>
  );
}

function Tools({ children }: { children: ComponentChildren }): JSX.Element {
  const kind = layoutKind.value;
  const others = moves.value.filter(([layout]) => layout !== kind && layout !== alone(kind));
  return (
    <div class="drawing-tools">
      {others.length < moves.value.length && (
        <button
          type="button"
          class="button quiet small"
          onClick={() => {
            moves.value = others;
          }}
        >
          Undo drags
        </button>
      )}
      {children}
      <IconButton icon="plus" label="Zoom in" onClick={() => zoomBy(ZOOM_STEP)} />
      <IconButton icon="minus" label="Zoom out" onClick={() => zoomBy(1 / ZOOM_STEP)} />
      <IconButton icon="fit" label="Fit the drawing" onClick={fitAll} />
    </div>
  );
}

/** The picture alone. It fills the nearest positioned element. */
export function Drawing(): JSX.Element {
  const open = networkToDraw.value;
  const sizes =
    open && `${counted(open.info.vertices, "vertex", "vertices")} and ${edgesText(open)}`;
  return (
    <>
      <Surface label={`Drawing of ${sizes ?? "the network"}.`} />
      <Tooltip />
      <Message open={open} />
    </>
  );
}

/** `caption` stands over the picture, and `tools` beside the buttons that zoom. */
export function DrawingPanel(props: {
  caption?: ComponentChildren;
  tools?: ComponentChildren;
}): JSX.Element {
  const data = networkToDraw.value?.network.data;
  const slot = useRef<HTMLDivElement>(null);
  const [isAfloat, putBack] = useKeepInView(slot);
  return (
    <section class="drawing-panel" aria-label="Drawing">
      <div class="drawing-bar">
        <Search />
        <Segmented
          label="Layout"
          value={layoutKind.value}
          options={(data ? layoutsFor(data) : []).map((kind) => [kind, LAYOUT_NAMES[kind]])}
          onChange={chooseLayout}
        />
        <StyleMenu data={data} />
      </div>
      {props.caption}
      <div class="drawing-view" ref={slot}>
        <div class={isAfloat ? "drawing-picture afloat" : "drawing-picture"}>
          <Drawing />
          <Chips />
          {isAfloat && (
            <button type="button" class="button small" onClick={putBack}>
              Hide the drawing
            </button>
          )}
        </div>
      </div>
      {lacksWebGl.value && (
        <p class="drawing-note hint" role="status">
          This browser has no fast WebGL, so the picture is redrawn only when it stops moving.
        </p>
      )}
      <div class="drawing-bar drawing-foot">
        <Legend />
        <Tools>{props.tools}</Tools>
      </div>
    </section>
  );
}
