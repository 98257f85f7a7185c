import { useEffect, useState } from "preact/hooks";
import { openFiles, pastedFile } from "./source.js";

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  const isTyping = target instanceof Element && target.closest("input, textarea, dialog");
  if (!clipboardData || isTyping) return;
  // A spreadsheet copies its cells both as text and as a picture; a file manager copies a file's
  // name beside the file.
  const files = [...clipboardData.files].filter(({ type }) => !type.startsWith("image/"));
  const text = clipboardData.getData("text/plain");
  if (files.length > 0) void openFiles(files);
  else if (text.trim()) void openFiles([pastedFile(text)]);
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
