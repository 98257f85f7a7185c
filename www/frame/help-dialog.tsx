// The help, and the card with one term's meaning. Their code and text are fetched on first use.
import type { JSX } from "preact";
import { Dialog } from "../shared/ui/controls.js";
import { helpPage, openTerm } from "../shared/ui/help-term.js";
import { Help, TermCard } from "../views/index.js";
import { besidePage } from "./share/one-file.js";

export function HelpDialog(): JSX.Element | null {
  if (!helpPage.value) return openTerm.value ? <TermCard /> : null;
  return (
    <Dialog
      title="Help"
      onClose={() => {
        helpPage.value = undefined;
      }}
    >
      <Help />
      <a class="hint" href={besidePage("licences.txt")} target="_blank" rel="noopener">
        Licences
      </a>
    </Dialog>
  );
}
