import { signal } from "@preact/signals";

export interface Notice {
  kind: "error" | "info";
  text: string;
}

const INFO_MILLISECONDS = 5000;

/** The one message on screen. An error stays until it is dismissed or replaced. */
export const notice = signal<Notice | undefined>(undefined);

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const crashed = "code" in error && error.code === "crash";
  return crashed ? `${error.message} Your network is still open.` : error.message;
}

/** Shows an error. `context` says what was being tried, as in "Could not read a.csv". */
export function reportError(error: unknown, context?: string): void {
  const message = messageOf(error);
  notice.value = { kind: "error", text: context ? `${context}: ${message}` : message };
}

export function inform(text: string): void {
  const shown: Notice = { kind: "info", text };
  notice.value = shown;
  setTimeout(() => {
    if (notice.peek() === shown) notice.value = undefined;
  }, INFO_MILLISECONDS);
}
