// Shows the command line that asks the same question as the page.
import type { JSX } from "preact";
import { download } from "../files/download.js";
import { toGraphml } from "../files/graphml.js";
import { induced } from "../state/count.js";
import { query } from "../state/query.js";
import "./command.css";
import { COUNTED_FILE, commandFor } from "./command.js";

/** The command that asks the page's question, with the counted network as a file where it needs that. */
export function OfferedCommand({ template }: { template: string }): JSX.Element {
  const open = query();
  const { text, needsFile } = commandFor(open, template, induced.value);
  const save = (): void => download(COUNTED_FILE, toGraphml(open.network.data, open.structure));
  return (
    <div class="offered-command">
      <code data-testid="command">
        {text
          .split(/( )(?=--)/)
          .map((part, at) => (part === " " ? part : <span key={at}>{part}</span>))}
      </code>
      {needsFile && (
        <button type="button" class="button small" onClick={save}>
          Save the counted network for this command
        </button>
      )}
    </div>
  );
}
