// One term with its picture and its meaning, and the card that shows it beside the word.
import TERMS from "manual:terms";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../../shared/ui/controls.js";
import { helpPage, openTerm } from "../../shared/ui/help-term.js";
import { ManualText } from "./manual-text.js";
import { TERM_PICTURES } from "./term-pictures.js";

/** Pixels between the card and the word, or the window's edge. */
const GAP = 8;

export function TermEntry({ names, html }: (typeof TERMS)[number]): JSX.Element {
  return (
    <div class="term-entry">
      <div class="term-picture">{TERM_PICTURES[names[0]]}</div>
      <div>
        <dfn>{names.join(", ")}</dfn>
        <ManualText html={html} />
      </div>
    </div>
  );
}

/** Puts the card below the word if there is room, and otherwise above it. */
function placeBeside(word: HTMLElement, card: HTMLElement): void {
  const { left, top, bottom } = word.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = card;
  const { clientWidth, clientHeight } = document.documentElement;
  const fitsBelow = bottom + height + 2 * GAP <= clientHeight;
  card.style.left = `${Math.max(GAP, Math.min(left, clientWidth - width - GAP))}px`;
  card.style.top = `${fitsBelow ? bottom + GAP : Math.max(GAP, top - height - GAP)}px`;
}

function forget(): void {
  openTerm.value = undefined;
}

/** It is a modal dialog, so that Escape shuts it and the focus goes back to the word. */
export function TermCard(): JSX.Element {
  const card = useRef<HTMLDialogElement>(null);
  const { term = "", word } = openTerm.value ?? {};
  const entry = TERMS.find(({ names }) => names.includes(term));
  const close = (): void => card.current?.close();
  useLayoutEffect(() => {
    if (!card.current || !word) return;
    card.current.showModal();
    placeBeside(word, card.current);
  }, [word]);
  // The help takes the card’s place, and the card is not to come back after it.
  useLayoutEffect(() => forget, []);
  if (!entry) throw new Error(`the manual does not define “${term}”`);
  return (
    <dialog
      ref={card}
      class="term-card"
      aria-label={`The meaning of ${term}`}
      onClose={forget}
      // A click on the backdrop has the dialog itself as its target.
      onClickCapture={({ target }) => {
        if (target === card.current) close();
      }}
    >
      <div>
        <TermEntry {...entry} />
        <IconButton icon="close" label="Close" onClick={close} />
        <button
          type="button"
          class="link hint"
          onClick={() => {
            helpPage.value = { id: "terms" };
          }}
        >
          All terms
        </button>
      </div>
    </dialog>
  );
}
