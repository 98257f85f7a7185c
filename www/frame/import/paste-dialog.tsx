// The dialog in which a network is typed or pasted.
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../shared/state/notices.js";
import { Dialog } from "../../shared/ui/controls.js";
import "./dialogs.css";
import { closeDialog, pastedText } from "./dialogs.js";
import { openText } from "./source.js";

export function PasteDialog(): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const [text, setText] = useState(pastedText.peek());
  const [problem, setProblem] = useState<string>();
  useEffect(() => field.current?.focus(), []);
  const open = async (): Promise<void> => {
    if (await openText(text, (error) => setProblem(messageOf(error)))) closeDialog();
  };
  return (
    <Dialog title="Paste a network" onClose={closeDialog}>
      <label class="field">
        <span class="field-label">
          An edge a line, cells from a spreadsheet, or any network file's text
        </span>
        <textarea
          ref={field}
          class="import-text"
          rows={10}
          spellcheck={false}
          placeholder={"Ada, Bo\nBo, Cy\nCy, Ada"}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </label>
      {problem && (
        <p class="error" role="alert">
          Could not read it: {problem}
        </p>
      )}
      <div class="row spread">
        <p class="hint">Nothing leaves your browser.</p>
        <button type="button" class="button primary" disabled={!text.trim()} onClick={open}>
          Open
        </button>
      </div>
    </Dialog>
  );
}
