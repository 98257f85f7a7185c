// The buttons that open or paste a network, and the summary of how it was read.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { current } from "../../shared/state/network.js";
import { Icon } from "../../shared/ui/icon.js";
import { lazy } from "../../shared/ui/lazy.js";
import { askToOpen, dialog, isInDoubt } from "./dialogs.js";
import { FORMAT_NAMES } from "./format-names.js";
import "./open-file.css";
import { openFiles, refusal, source } from "./source.js";
import { useDropAndPaste } from "./use-drop-and-paste.js";

const PasteDialog = lazy(async () => (await import("./paste-dialog.js")).PasteDialog);
const ReadingDialog = lazy(async () => (await import("./reading-dialog.js")).ReadingDialog);
const DoubtCard = lazy(async () => (await import("./doubt-card.js")).DoubtCard);

/** The reader's doubts about the network on screen, unless the dialog shows them. */
export function Doubts(): JSX.Element | null {
  return isInDoubt.value && dialog.value !== "reading" ? <DoubtCard /> : null;
}

function showReading(): void {
  dialog.value = "reading";
}

/** What was made of the file, and the way to the details. */
function Summary(): JSX.Element | null {
  const open = current.value;
  const report = source.value && open?.original.report;
  if (refusal.value) {
    return (
      <div class="import-summary import-doubt">
        <p class="clipped">Could not open {refusal.value.file.name}</p>
        <button type="button" class="link" aria-haspopup="dialog" onClick={showReading}>
          Choose how to read it
        </button>
      </div>
    );
  }
  if (!open || (!report && open.warnings.length === 0)) return null;
  const hasDoubt = Boolean(report?.doubts.length);
  return (
    <div class={`import-summary ${hasDoubt ? "import-doubt" : ""}`} data-testid="import-summary">
      <p class="import-notes">
        {report && <strong>{FORMAT_NAMES[report.format]}. </strong>}
        {open.warnings.join(" ") || "Nothing was changed."}
      </p>
      <button type="button" class="link" aria-haspopup="dialog" onClick={showReading}>
        {hasDoubt ? "Check how it was read" : "How it was read"}
      </button>
    </div>
  );
}

/** The ways to bring a network. While this is shown, one can be dropped or pasted anywhere. */
export function OpenFile(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const isDragging = useDropAndPaste();
  return (
    <>
      <div class="import-buttons">
        <button type="button" class="button" onClick={() => picker.current?.click()}>
          <Icon name="open" />
          Open a file
        </button>
        <button type="button" class="button" aria-haspopup="dialog" onClick={() => askToOpen()}>
          Paste
        </button>
      </div>
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        aria-label="Network file"
        onChange={({ currentTarget }) => {
          void openFiles(currentTarget.files ?? []);
          currentTarget.value = "";
        }}
      />
      <p class="hint">
        Or drop one here, with any table of its vertices. Nothing leaves your browser.
      </p>
      <Summary />
      {dialog.value === "paste" && <PasteDialog />}
      {dialog.value === "reading" && <ReadingDialog />}
      {isDragging && (
        <div class="import-drop">
          <strong>Drop the file to open it</strong>
          It is read on this computer, and sent nowhere.
        </div>
      )}
    </>
  );
}
