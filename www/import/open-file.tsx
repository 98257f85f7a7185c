import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { load } from "../engine/index.js";
import { openSavedFile } from "../share/saved-file.js";
import { openNetwork } from "../state/network.js";
import { Icon } from "../ui/icon.js";

async function openFile(file: File | undefined): Promise<void> {
  if (!file || (await openSavedFile(file))) return;
  void openNetwork({ title: file.name }, (signal) => load(file, { name: file.name, signal }));
}

/** The file picker. While it is shown, a file can also be dropped anywhere on the page. */
export function OpenFile(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("dragover", (event) => event.preventDefault(), { signal });
    addEventListener(
      "drop",
      (event) => {
        event.preventDefault();
        openFile(event.dataTransfer?.files[0]);
      },
      { signal },
    );
    return () => listening.abort();
  }, []);
  return (
    <>
      <button type="button" class="button" onClick={() => picker.current?.click()}>
        <Icon name="open" />
        Open a file
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        aria-label="Network file"
        onChange={({ currentTarget }) => {
          openFile(currentTarget.files?.[0]);
          currentTarget.value = "";
        }}
      />
      <p class="hint">Or drop one here. Nothing leaves your browser.</p>
    </>
  );
}
