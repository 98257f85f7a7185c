// Listens for files and text that are dropped or pasted anywhere on the page.
import { useEffect, useState } from "preact/hooks";
import { current } from "../../shared/state/network.js";
import { reportError } from "../../shared/state/notices.js";
import { isSavedSession } from "../share/saved-file.js";
import { askToOpen } from "./dialogs.js";
import { openFiles, openText } from "./source.js";

/** A stray Ctrl+V must not replace work, so it is asked about where the text is one line or there are edits. */
function paste(text: string): void {
  const isOneLine = !/[\r\n]/.test(text.trim()) && !isSavedSession(text);
  if (isOneLine || current.peek()?.recipe.edits.length) askToOpen(text);
  else void openText(text, (error) => reportError(error, "Could not open Pasted text"));
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  const isTyping = target instanceof Element && target.closest("input, textarea, dialog");
  if (!clipboardData || isTyping) return;
  // A spreadsheet copies its cells both as text and as a picture; a file manager copies a file's
  // name beside the file.
  const files = [...clipboardData.files].filter(({ type }) => !type.startsWith("image/"));
  const text = clipboardData.getData("text/plain");
  if (files.length > 0) void openFiles(files);
  else if (text.trim()) paste(text);
}

/** Opens whatever is dropped or pasted on the page. True while a file is dragged over it. */
export function useDropAndPaste(): boolean {
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onFiles = (
      type: `drag${"enter" | "over" | "leave"}` | "drop",
      act?: (files: FileList) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        act?.(event.dataTransfer.files);
      };
      addEventListener(type, listener, { signal });
    };
    // Entering and leaving fire for every element on the way, so they are counted.
    onFiles("dragenter", () => setDepth((depth) => depth + 1));
    onFiles("dragleave", () => setDepth((depth) => Math.max(0, depth - 1)));
    onFiles("dragover");
    onFiles("drop", (files) => {
      setDepth(0);
      void openFiles(files);
    });
    document.addEventListener("paste", onPaste, { signal });
    return () => listening.abort();
  }, []);
  return depth > 0;
}
