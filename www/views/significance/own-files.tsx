// The controls for the user's own networks: the picker, and the list of what became of each file.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { query } from "../../shared/state/query.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { Icon } from "../../shared/ui/icon.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import type { CheckedFile } from "./against.js";
import { admitted, checking, choice, chooseFiles, filesFor, isCounted } from "./own-networks.js";
import { LEAST_SAMPLES } from "./verdict.js";

export function FilePicker(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const hasFiles = filesFor(query()).length > 0;
  return (
    <>
      <button
        type="button"
        class="button significance-files"
        onClick={() => picker.current?.click()}
      >
        <Icon name="open" /> {hasFiles ? "Choose other files" : "Choose files"}
      </button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        aria-label="Your networks, a file each"
        onChange={({ currentTarget }) => {
          const chosen = [...(currentTarget.files ?? [])];
          if (chosen.length > 0) chooseFiles(chosen);
          currentTarget.value = "";
        }}
      />
    </>
  );
}

function NoFiles(): JSX.Element {
  const earlier = choice.value;
  return (
    <>
      <p class="muted">
        Choose networks that keep whatever matters to you, such as distances or groups. They are
        read with this one’s directions, types and conditions, and it takes {LEAST_SAMPLES} or more
        to find anything.
      </p>
      {earlier && (
        <p class="hint">
          You chose {counted(earlier.files.length, "file")} for {earlier.original.title}.{" "}
          <button type="button" class="link" onClick={() => chooseFiles(earlier.files)}>
            Test this network against the same
          </button>
        </p>
      )}
    </>
  );
}

function OddFile({ checked }: { checked: CheckedFile }): JSX.Element {
  const { file, outline, problem } = checked;
  const isIn = isCounted(checked);
  const toggle = (): void => {
    admitted.value = isIn ? admitted.value.filter((it) => it !== file) : [...admitted.value, file];
  };
  const action = isIn ? "Leave out" : "Count anyway";
  return (
    <li>
      <span>
        <strong>{file.name}</strong> is {isIn ? "counted" : outline ? "left out" : "refused"}.{" "}
        {problem}
      </span>
      {outline && (
        <button
          type="button"
          class="button small"
          aria-label={`${action}: ${file.name}`}
          onClick={toggle}
        >
          {action}
        </button>
      )}
    </li>
  );
}

export function FileList(): JSX.Element {
  if (filesFor(query()).length === 0) return <NoFiles />;
  const checked = checking.result.value;
  if (!checked) return <TaskStatus task={checking} label="Reading your networks" />;
  const used = checked.filter(isCounted);
  const odd = checked.filter(({ problem }) => problem);
  return (
    <div class="stack" data-testid="own-files">
      <details class="hint">
        <summary>
          {grouped(used.length)} of {counted(checked.length, "file")} counted
        </summary>
        <ul class="significance-list" aria-label="Files that are counted">
          {used.map(({ file, outline }, at) => (
            <li key={at}>
              <span>{file.name}</span>
              {counted(outline?.vertices ?? 0, "vertex", "vertices")},{" "}
              {counted(outline?.edges ?? 0, "edge")}
            </li>
          ))}
        </ul>
      </details>
      <ul class="significance-list" aria-label="Files with a problem">
        {odd.map((it, at) => (
          <OddFile key={at} checked={it} />
        ))}
      </ul>
    </div>
  );
}
