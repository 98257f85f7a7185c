// The small button that saves a table.
import type { JSX } from "preact";
import { Icon } from "../ui/icon.js";
import { download } from "./download.js";

/** A button that saves `what` as a file, labelled with the file's extension. */
export function SaveButton(props: { what: string; name: string; content(): string }): JSX.Element {
  const { what, name, content } = props;
  const format = name.slice(name.lastIndexOf(".") + 1).toUpperCase();
  return (
    <button
      type="button"
      class="button quiet small"
      aria-label={`Save ${what} as ${format}`}
      onClick={() => download(name, content())}
    >
      <Icon name="download" /> {format}
    </button>
  );
}
