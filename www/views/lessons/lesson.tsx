import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { chooseMotif, type Motif, motifTitle, readMotif } from "../../shared/state/motif.js";
import { reportError } from "../../shared/state/notices.js";
import { query } from "../../shared/state/query.js";

/** What every lesson has: a few sentences, something to try, and a figure to try it on. */
export function Lesson(props: {
  text: ComponentChildren;
  tryIt: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="lesson">
      <div class="lesson-text">
        {props.text}
        <p class="lesson-try">
          <strong>Try it.</strong> {props.tryIt}
        </p>
      </div>
      <div class="lesson-figure card">{props.children}</div>
    </div>
  );
}

/** Buttons that make one of a few telling motifs the current one. */
export function MotifChips({ texts }: { texts: readonly string[] }): JSX.Element {
  const [motifs, setMotifs] = useState<Motif[]>([]);
  useEffect(() => void Promise.all(texts.map(readMotif)).then(setMotifs, reportError), []);
  const { graph6 } = query().motif;
  return (
    <fieldset class="lesson-chips" aria-label="Motifs to try">
      {motifs.map((motif) => (
        <button
          key={motif.text}
          type="button"
          class="button"
          title={motifTitle(motif)}
          aria-pressed={motif.graph6 === graph6}
          onClick={() => chooseMotif(motif.text)}
        >
          <MotifPicture motif={motif} size={26} label={motifTitle(motif)} />
        </button>
      ))}
    </fieldset>
  );
}

/** The props that make an SVG element a toggle for pointer and keyboard. */
export function toggleProps(label: string, pressed: boolean, toggle: () => void) {
  return {
    class: "lesson-toggle",
    role: "button",
    tabindex: 0,
    "aria-label": label,
    "aria-pressed": pressed,
    onClick: toggle,
    onKeyDown(event: KeyboardEvent): void {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      toggle();
    },
  } as const;
}
