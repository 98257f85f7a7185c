// The one message on screen, which is an error or a note.
import { signal } from "@preact/signals";

export interface Notice {
  kind: "error" | "info";
  text: string;
}

const INFO_MILLISECONDS = 5000;
/** A long message stays for as long as it takes to read. */
const MILLISECONDS_A_LETTER = 80;

/** The engine's advice names options and flags. Here the page's own controls take their place. */
const IN_CONTROLS: [RegExp, string][] = [
  [
    /read it as directed, with the option .* --directed/,
    "tick “Directed” under the network’s name",
  ],
  [/load it with directed: true/, "tick “Directed” under the network’s name"],
  [/use the method auto( or subtrees)?/, "choose “Auto” under “How it was counted”"],
];

/** The one message on screen. An error stays until it is dismissed or replaced. */
export const notice = signal<Notice | undefined>(undefined);

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const crashed = "code" in error && error.code === "crash";
  let { message } = error;
  for (const [advice, inControls] of IN_CONTROLS) message = message.replace(advice, inControls);
  return crashed ? `${message} Your network is still open.` : message;
}

/** Shows an error. `context` says what was being tried, as in "Could not read a.csv". */
export function reportError(error: unknown, context?: string): void {
  const message = messageOf(error);
  notice.value = { kind: "error", text: context ? `${context}: ${message}` : message };
}

export function inform(text: string): void {
  const shown: Notice = { kind: "info", text };
  notice.value = shown;
  setTimeout(
    () => {
      if (notice.peek() === shown) notice.value = undefined;
    },
    Math.max(INFO_MILLISECONDS, MILLISECONDS_A_LETTER * text.length),
  );
}
