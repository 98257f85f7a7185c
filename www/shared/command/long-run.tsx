// The warning that work will take long, with the command that does it sooner.
import type { JSX } from "preact";
import type { Progress } from "../../engine/index.js";
import { duration } from "../ui/format.js";
import { OfferedCommand } from "./offered-command.js";

const LONG_SECONDS = 60;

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
