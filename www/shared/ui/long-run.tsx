import type { JSX } from "preact";
import type { Progress } from "../../engine/index.js";
import { download } from "../files/download.js";
import { toGraphml } from "../files/graphml.js";
import { COUNTED_FILE, commandFor } from "../state/command.js";
import { induced } from "../state/count.js";
import { query } from "../state/query.js";
import { duration } from "./format.js";
import "./long-run.css";

const LONG_SECONDS = 60;

export { shellWord } from "../state/command.js";

/** The command that asks the page's question, with the counted network as a file where it needs that. */
export function OfferedCommand({ template }: { template: string }): JSX.Element {
  const open = query();
  const { text, needsFile } = commandFor(open, template, induced.value);
  const save = (): void => download(COUNTED_FILE, toGraphml(open.network.data, open.structure));
  return (
    <div class="offered-command">
      <code data-testid="command">{text}</code>
      {needsFile && (
        <button type="button" class="button small" onClick={save}>
          Save the counted network for this command
        </button>
      )}
    </div>
  );
}

/** An early word that the work will take long, with the ways out. Empty for short work. */
export function LongRunWarning(props: {
  progress: Progress | undefined;
  /** The same work as a command, with the word FILE for the network and its flags. */
  command: string;
  smaller?: { text: string; choose(): void };
}): JSX.Element | null {
  const { progress, command, smaller } = props;
  const left = progress?.secondsLeft ?? 0;
  if (left < LONG_SECONDS) return null;
  return (
    <div class="card stack long-run">
      <p>
        <strong role="alert">This will take long:</strong> about {duration(left)} more, at the pace
        so far. It goes on while you use the other tabs. The command line is quicker:
      </p>
      <OfferedCommand template={command} />
      {smaller && (
        <button type="button" class="button small" onClick={smaller.choose}>
          {smaller.text}
        </button>
      )}
    </div>
  );
}
