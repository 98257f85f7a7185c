// The page inside a course's own: the drawing with its count, or one lesson, and nothing else.

import type { JSX } from "preact";
import { DrawingPanel } from "../../shared/drawing/drawing-panel.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { counting } from "../../shared/state/count.js";
import { motif, motifTitle } from "../../shared/state/motif.js";
import { current } from "../../shared/state/network.js";
import { notice } from "../../shared/state/notices.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { copiesWord } from "../../shared/ui/format.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { OneLesson } from "../../views/index.js";
import { HelpDialog } from "../help-dialog.js";
import { embedded, explorerAddress } from "../share/embedding.js";
import "./compact.css";

function Caption(): JSX.Element | null {
  const open = current.value;
  const chosen = motif.value;
  const result = counting.result.value;
  if (!open || !chosen) return null;
  return (
    <>
      <MotifPicture motif={chosen} size={36} label="" />
      <TaskStatus task={counting} label="Counting" />
      {result && (
        <p>
          <strong data-testid="total">
            <BigNumber value={result.count} />
          </strong>{" "}
          {copiesWord(result.count, result.induced)} of the {motifTitle(chosen)}
          {!result.induced && ", induced or not,"} in {open.title}
        </p>
      )}
    </>
  );
}

export function Compact(): JSX.Element {
  const problem = notice.value?.kind === "error" && notice.value.text;
  return (
    <main class="compact">
      {embedded === "figure" && <DrawingPanel />}
      {embedded === "lesson" && current.value && motif.value && (
        <section class="compact-lesson" aria-label="Lesson">
          <OneLesson />
        </section>
      )}
      <HelpDialog />
      <footer>
        {problem ? (
          <p class="error" role="alert">
            {problem}
          </p>
        ) : (
          embedded === "figure" && <Caption />
        )}
        <a href={explorerAddress() + location.hash} target="_blank" rel="noopener">
          Open in coremotif
        </a>
      </footer>
    </main>
  );
}
