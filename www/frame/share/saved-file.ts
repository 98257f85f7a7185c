// Opens the files that the explorer itself has saved.
import { chooseMotif } from "../../shared/state/motif.js";
import { reportError } from "../../shared/state/notices.js";
import { checkSession } from "./format.js";
import { filesOf, screenIn } from "./one-file.js";
import { restoreSession } from "./session.js";

export type OpenFiles = (files: File[]) => Promise<void>;

export function isSavedSession(text: string): boolean {
  return /^\s*\{\s*"coremotif"\s*:\s*\d/.test(text);
}

/** Opens what a saved explorer holds: a session, or files as if they were dropped. */
export async function openScreen(what: string, json: string, openFiles: OpenFiles): Promise<void> {
  try {
    const screen = JSON.parse(json);
    if (!screen?.files) {
      await restoreSession(what, async () => checkSession(screen));
      return;
    }
    await openFiles(filesOf(screen));
    if (screen.motif) await chooseMotif(screen.motif);
  } catch (error) {
    reportError(error, `Could not open ${what}, which is damaged`);
  }
}

/** Opens a file that the explorer saved, as JSON or HTML. False, with nothing done, for any other. */
export async function openSavedFile(file: File, openFiles: OpenFiles): Promise<boolean> {
  const start = await file
    .slice(0, 64)
    .text()
    .catch(() => "");
  let json = "";
  if (isSavedSession(start)) json = await file.text();
  else if (/^\s*<!doctype html/i.test(start)) json = screenIn(await file.text());
  if (json) await openScreen(file.name, json, openFiles);
  return json !== "";
}
