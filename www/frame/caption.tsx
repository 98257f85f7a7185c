// The line above the drawing, which says what to look at.
import type { JSX } from "preact";
import { layoutKind } from "../shared/drawing/state.js";
import { findExample } from "../shared/examples/catalogue.js";
import type { LayoutKind } from "../shared/layout/client.js";
import { motif } from "../shared/state/motif.js";
import { drawn } from "../shared/state/network.js";

const HOW_TO_READ: Record<LayoutKind, string> = {
  core: "The deepest core is in the middle, and each tree fans out from its root.",
  force: "Vertices that are close in the network are close in the picture.",
  layers: "Sources are on top, and arrows run down as far as cycles allow.",
  rows: "Each mode has a row, in an order that keeps crossings few.",
  stored: "The vertices stand where the file puts them.",
};

/** One line on what to look at: an example's point while that is on show, or else the layout's. */
export function Caption(): JSX.Element {
  const open = drawn.value;
  const example = findExample(open?.example?.id);
  const firstView = example?.firstView;
  const isOnShow =
    firstView?.layout === layoutKind.value &&
    firstView.motif === motif.value?.text &&
    open?.recipe.edits.length === 0 &&
    open.info.vertices === open.original.data.names.length;
  const howToRead = open?.info.vertices ? HOW_TO_READ[layoutKind.value] : "";
  return (
    <p class="caption" data-testid="caption">
      {example?.about} {isOnShow ? firstView.lookAt : howToRead}
    </p>
  );
}
