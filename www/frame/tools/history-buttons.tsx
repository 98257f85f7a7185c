// Undo, Redo and Done, which both tools have.
import type { JSX } from "preact";
import { future } from "../../shared/state/history.js";
import { canUndo, redo, undo } from "../../shared/state/revise.js";
import { openTool } from "../../shared/state/screen.js";
import { IconButton } from "../../shared/ui/controls.js";

export function HistoryButtons(): JSX.Element {
  return (
    <>
      <IconButton icon="undo" label="Undo" disabled={!canUndo.value} onClick={undo} />
      <IconButton icon="redo" label="Redo" disabled={future.value.length === 0} onClick={redo} />
      <button
        type="button"
        class="button small"
        onClick={() => {
          openTool.value = null;
        }}
      >
        Done
      </button>
    </>
  );
}
