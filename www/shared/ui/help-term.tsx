// The ways into the help, which itself is fetched only when one of them is taken.
import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";

/** The page of the help that is open, by its name in docs/, and the heading that a link led to. */
export const helpPage = signal<{ id: string; anchor?: string } | undefined>(undefined);

/** The term whose meaning is on show, and the word that was chosen to open it. */
export const openTerm = signal<{ term: string; word: HTMLElement } | undefined>(undefined);

/** A term of art that opens its meaning. `term` is its name in docs/terms.md. */
export function HelpTerm(props: { term: string; children?: ComponentChildren }): JSX.Element {
  const { term, children = term } = props;
  return (
    <button
      type="button"
      class="help-term"
      aria-haspopup="dialog"
      onClick={({ currentTarget }) => {
        openTerm.value = { term, word: currentTarget };
      }}
    >
      {children}
    </button>
  );
}
