// The card that shows the reader's doubts about the open file.
import type { JSX } from "preact";
import { current } from "../../shared/state/network.js";
import { IconButton } from "../../shared/ui/controls.js";
import { dismissDoubts } from "./dialogs.js";
import { Rivals } from "./rivals.js";
import { source } from "./source.js";

/** Stands above the drawing, so that each reading can be judged by its picture too. */
export function DoubtCard(): JSX.Element | null {
  const original = current.value?.original;
  if (!source.value || !original?.report) return null;
  return (
    <section class="import-doubt-card" aria-labelledby="import-doubt-title">
      <div class="row spread">
        <h2 id="import-doubt-title">Is this the network that you meant?</h2>
        <IconButton icon="close" label="Dismiss the doubt" onClick={dismissDoubts} />
      </div>
      <Rivals
        reading={source.value}
        data={original.data}
        report={original.report}
        onKeep={dismissDoubts}
      />
    </section>
  );
}
