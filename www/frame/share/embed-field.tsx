// The HTML that puts this screen into another page.
import type { JSX } from "preact";
import { lessonsOpen } from "../../shared/state/screen.js";
import { embedCode } from "./embedding.js";

/** The HTML that puts the open lesson, or else the drawing with its count, into another page. */
export function EmbedField({ fragment }: { fragment: string }): JSX.Element {
  const embedding = lessonsOpen.value ? "lesson" : "figure";
  return (
    <details>
      <summary>Embed this {embedding} in a course page</summary>
      <textarea
        readOnly
        rows={3}
        aria-label="HTML to embed"
        value={embedCode(embedding, fragment)}
        onFocus={({ currentTarget }) => currentTarget.select()}
        style={{ width: "100%", marginTop: "0.5rem", wordBreak: "break-all" }}
      />
    </details>
  );
}
