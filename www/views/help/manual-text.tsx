// A piece of the manual, whose links turn the help's pages and leave the address alone.
import type { JSX } from "preact";
import { helpPage } from "../../shared/ui/help-term.js";
import "./help.css";

function followLink(event: MouseEvent): void {
  const href = (event.target as Element).closest("a")?.getAttribute("href");
  if (!href) return;
  event.preventDefault();
  const [id, anchor] = href.slice("#".length).split("/");
  helpPage.value = { id, anchor };
}

export function ManualText({ html }: { html: string }): JSX.Element {
  return (
    <div class="manual" onClickCapture={followLink} dangerouslySetInnerHTML={{ __html: html }} />
  );
}
